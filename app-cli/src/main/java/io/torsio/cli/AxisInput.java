package io.torsio.cli;

import io.torsio.documents.sheet.Choice;
import io.torsio.documents.sheet.SavedCalculation;
import io.torsio.documents.trace.Trace;
import io.torsio.documents.trace.TraceFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An application from {@code --input}, the field flags and {@code --trace}, and the couplings to
 * try on it. Arguments win over what a sheet has kept.
 */
record AxisInput(Draft draft, Choice choice) {
  private static final int LARGEST_PDF_MIB = 16;

  /** These options, and those that say where the application comes from. */
  static List<Option> options(Option... own) {
    List<Option> options = new ArrayList<>(List.of(own));
    options.addAll(List.of(Option.INPUT, Option.TRACE));
    options.addAll(Option.CHANNELS);
    options.addAll(List.of(Option.SHEET, Option.UNITS, Option.CATALOG));
    return options;
  }

  static AxisInput read(Invocation in) throws IOException {
    Ranking ranking = in.ranking();
    SavedCalculation saved = SavedCalculation.NONE;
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
        saved = SavedCalculation.read(in.source(file.get()), bytes(in, file.get()), draft);
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(in.withFlags(draft.refuse(e.faults())).faultsSoFar());
    }
    in.withFlags(draft);
    if (!saved.equals(SavedCalculation.NONE)) {
      in.messages().warnings(saved.warnings(in.torsio().catalog()));
    }
    if (recording.isPresent()) {
      try (TraceFile trace = open(in, recording.get())) {
        Trace read = readTrace(in, trace, draft);
        in.messages().warnings(read.remarks());
        draft.recording(read.recording());
      }
    }
    Arguments arguments = in.arguments();
    Choice kept = saved.choice();
    return new AxisInput(
        draft,
        new Choice(
            arguments.words().isEmpty() ? kept.code() : String.join(" ", arguments.words()),
            arguments.has(Option.FAMILY) ? in.familyCodes() : kept.families(),
            arguments.has(Option.RANK) ? ranking : kept.ranking()));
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

  private static byte[] bytes(Invocation in, String file) throws IOException {
    try (InputStream stream = in.open(file)) {
      return stream.readNBytes(LARGEST_PDF_MIB << 20);
    }
  }
}
