package io.torsio.documents.recording;

import static io.torsio.services.request.RecordingRequest.TORQUE_CHANNEL;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.torsio.documents.Refusals;
import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads recordings from text. */
final class Recordings {
  private Recordings() {}

  /** The options are keys and values in turn. The rated torque is 2 Nm, and the lead 10 mm. */
  static Trace read(String text, String... options) throws IOException {
    return read(text.getBytes(UTF_8), Language.ENGLISH, options);
  }

  static Trace read(byte[] bytes, Language language, String... options) throws IOException {
    Map<String, String> given = new HashMap<>(Map.of(TORQUE_CHANNEL, "Torque"));
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    try (TraceFile file = open(bytes, given)) {
      return file.read(given, new AxisFigures(2, 10), language);
    }
  }

  static TraceFile open(String text) throws IOException {
    return open(text.getBytes(UTF_8), Map.of());
  }

  static String sample(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Recordings.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  /** A line for each, in English. */
  static String remarks(Trace trace) {
    return trace.remarks().stream().map(Refusals::line).collect(Collectors.joining("\n"));
  }

  private static TraceFile open(byte[] bytes, Map<String, String> options) throws IOException {
    return TraceFile.open(
        new RecordingRequest(InputFile.of("drive.csv", bytes), null, options),
        RecordingsModule.builtIn());
  }
}
