package io.torsio.cli;

import io.torsio.cli.Screen.Cell;
import io.torsio.documents.trace.Trace;
import io.torsio.documents.trace.TraceFile;
import io.torsio.documents.trace.TraceJson;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.wording.ResultWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Gives a drive recording's duty, or lists its channels. */
final class TraceCommand implements Command {

  @Override
  public String name() {
    return "trace";
  }

  @Override
  public String synopsis() {
    return "FILE [--torque-channel NAME]";
  }

  @Override
  public List<Option> options() {
    List<Option> options = new ArrayList<>(Option.CHANNELS);
    options.addAll(List.of(Option.SHEET, Option.FORMAT, Option.UNITS));
    return options;
  }

  @Override
  public boolean takes(Field<?> field) {
    return field.equals(Fields.RATED_TORQUE);
  }

  @Override
  public int mostWords() {
    return 1;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "drive.csv",
        "drive.csv --torque-channel ActTorque --torque-unit % --rated-torque 2.39\n--speed-channel ActVelo");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    String name = in.arguments().firstWord("FILE");
    in.refuseFaults();
    try (TraceFile file = AxisInput.open(in, name)) {
      if (!in.arguments().has(Option.of(TraceFile.TORQUE_CHANNEL, ""))) {
        output.print(
            texts -> TraceJson.channels(file.channels()),
            screen ->
                screen
                    .heading(in.texts().get("trace.channels"))
                    .table(
                        file.channels().stream()
                            .map(
                                channel ->
                                    List.of(Cell.of(channel.name()), Cell.of(channel.unit())))
                            .toList())
                    .blank()
                    .paragraph("", in.texts().get("cli.choose-channel")));
        return DONE;
      }
      Trace trace = AxisInput.readTrace(in, file, in.withFlags(in.emptyDraft()));
      in.messages().warnings(trace.warnings());
      output.print(
          texts -> TraceJson.duty(trace, texts),
          screen ->
              screen.table(
                  new ResultWords(in.texts())
                      .duty(trace.recording()).entrySet().stream()
                          .map(
                              figure ->
                                  List.of(Cell.of(figure.getKey()), Cell.of(figure.getValue())))
                          .toList()));
    }
    return DONE;
  }
}
