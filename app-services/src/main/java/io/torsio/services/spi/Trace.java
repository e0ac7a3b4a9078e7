package io.torsio.services.spi;

import io.torsio.message.Finding;
import io.torsio.selection.axis.Recording;
import java.util.List;
import java.util.stream.Stream;

/**
 * What was read from a recording.
 *
 * @param remarks what was assumed about the file's units
 * @param curve the torque over time, thinned for drawing
 */
public record Trace(Recording recording, List<Finding> remarks, List<Point> curve) {
  /** The lowest and highest torque, in Nm, from a time until the next point's. */
  public record Point(double seconds, double low, double high) {}

  /** The remarks, and the recording's own warnings. */
  public List<Finding> warnings() {
    return Stream.concat(remarks.stream(), recording.warnings().stream()).toList();
  }
}
