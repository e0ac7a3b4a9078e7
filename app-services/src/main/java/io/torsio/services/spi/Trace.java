package io.torsio.services.spi;

import io.torsio.message.Finding;
import io.torsio.quantity.Time;
import io.torsio.selection.axis.Recording;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a recording.
 *
 * @param timeChannel the column that gave the torque its times
 * @param sampleTime the interval that was stated in place of such a column
 * @param remarks what was assumed about the file, or left out of it
 * @param curve the torque over time, thinned for drawing
 * @param unread the other channels
 */
public record Trace(
    Recording recording,
    @Nullable String timeChannel,
    @Nullable Time sampleTime,
    List<Finding> remarks,
    List<Point> curve,
    List<String> unread) {
  /** The lowest and highest torque, in Nm, from a time until the next point's. */
  public record Point(double seconds, double low, double high) {}

  /** The remarks, and the recording's own warnings. */
  public List<Finding> warnings() {
    return Stream.concat(remarks.stream(), recording.warnings().stream()).toList();
  }
}
