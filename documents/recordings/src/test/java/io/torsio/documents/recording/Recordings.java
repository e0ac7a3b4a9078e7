package io.torsio.documents.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.torsio.files.InputFile;
import io.torsio.quantity.Torque;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads recordings from text. */
final class Recordings {
  private Recordings() {}

  /** The options are keys and values in turn. The rated torque is 2 Nm. */
  static Trace read(String text, String... options) throws IOException {
    Map<String, String> given = new HashMap<>(Map.of(RecordingRequest.TORQUE_CHANNEL, "Torque"));
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    try (TraceFile file = open(text)) {
      return file.read(given, new Torque(2));
    }
  }

  static TraceFile open(String text) throws IOException {
    return TraceFile.open(
        InputFile.of("drive.csv", text.getBytes(UTF_8)),
        null,
        Set.of(new ScopeFormat(), new PlainFormat()));
  }
}
