package io.torsio.documents.trace;

import io.torsio.documents.json.Json;
import io.torsio.documents.json.ResultJson;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Recording;
import java.util.List;

/** The JSON of a recording. */
public final class TraceJson {
  private TraceJson() {}

  public static Json channels(List<Channel> channels) {
    return Json.object(
        "channels",
        channels.stream()
            .map(
                channel ->
                    Json.object(
                        "name",
                        channel.name(),
                        "unit",
                        channel.unit().isEmpty() ? null : channel.unit()))
            .toList());
  }

  public static Json duty(Trace trace, Texts texts) {
    Recording recording = trace.recording();
    return Json.object(
        "samples", recording.samples(),
        "duration", recording.duration(),
        "peakTorque", recording.peakTorque(),
        "rmsTorque", recording.rmsTorque(),
        "speed", recording.speed().orElse(null),
        "startsPerHour", recording.startsPerHour().orElse(null),
        "warnings", new ResultJson(texts).findings(trace.warnings()));
  }
}
