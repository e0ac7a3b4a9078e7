package io.torsio.cli;

import io.torsio.documents.json.ApplicationJson;
import io.torsio.documents.sheet.SheetAttachment;
import io.torsio.documents.trace.Trace;
import io.torsio.documents.trace.TraceFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers an application from {@code --input}, the field flags and {@code --trace}. */
final class AxisInput {
  private static final int LARGEST_PDF_MIB = 16;

  private AxisInput() {}

  /** These options, and those that say where the application comes from. */
  static List<Option> options(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(Option.INPUT, Option.TRACE));
    options.addAll(Option.CHANNELS);
    options.addAll(List.of(Option.SHEET, Option.UNITS, Option.CATALOG));
    return options;
  }

  static Draft read(Invocation in) throws IOException {
    Draft draft = in.emptyDraft();
    Optional<String> file = in.arguments().get(Option.INPUT);
    Optional<String> recording = in.arguments().get(Option.TRACE);
    for (Option option :
        Stream.concat(Option.CHANNELS.stream(), Stream.of(Option.SHEET)).toList()) {
      if (recording.isEmpty() && in.arguments().has(option)) {
        in.arguments().refuse(Finding.of(option.key(), "cli.needs-trace"));
      }
    }
    try {
      if (file.isPresent()) {
        ApplicationJson.read(in.source(file.get()), applicationFile(in, file.get()), draft);
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(in.withFlags(draft.refuse(e.faults())).faultsSoFar());
    }
    in.withFlags(draft);
    if (recording.isPresent()) {
      try (TraceFile trace = open(in, recording.get())) {
        Trace read = readTrace(in, trace, draft);
        in.messages().warnings(read.remarks());
        draft.recording(read.recording());
      }
    }
    return draft;
  }

  static TraceFile open(Invocation in, String file) throws IOException {
    return TraceFile.open(
        in.source(file), in.open(file), in.arguments().get(Option.SHEET).orElse(null));
  }

  /** A recording can be long, so the draft's faults are reported before it is read. */
  static Trace readTrace(Invocation in, TraceFile file, Draft draft) throws IOException {
    InvalidInputException.throwIfAny(draft.faultsSoFar());
    return file.read(
        key -> in.arguments().get(Option.of(key, "")).orElse(null),
        draft.value(Fields.RATED_TORQUE).orElse(null));
  }

  private static byte[] applicationFile(Invocation in, String file) throws IOException {
    try (InputStream stream = in.open(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_PDF_MIB << 20);
      boolean pdf =
          new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1)
              .equals("%PDF");
      return pdf ? SheetAttachment.read(in.source(file), bytes) : bytes;
    }
  }
}
