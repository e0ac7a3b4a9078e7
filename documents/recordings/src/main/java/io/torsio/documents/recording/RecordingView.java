package io.torsio.documents.recording;

import io.torsio.message.Finding;
import io.torsio.services.spi.Trace;
import io.torsio.services.view.drive.DutyView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A recording for someone who chooses its channels by looking at them.
 *
 * @param times the columns that may hold the time
 * @param chosen the channels that are read, by the names of their options
 * @param duty null until the torque's channel is known and can be read
 */
public record RecordingView(
    String file,
    List<Shape> channels,
    List<String> times,
    Map<String, String> chosen,
    @Nullable DutyView duty,
    List<Finding> faults) {
  /**
   * A channel's name with its unit, and its numbers as they stand in the file.
   *
   * @param curve by the number of the row; empty for a channel of texts, or past the first few
   */
  public record Shape(String name, List<Trace.Point> curve) {}
}
