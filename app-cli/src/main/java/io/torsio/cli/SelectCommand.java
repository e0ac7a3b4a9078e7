package io.torsio.cli;

import io.torsio.documents.json.ResultJson;
import io.torsio.documents.sheet.Choice;
import io.torsio.message.Finding;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Field;
import java.io.IOException;
import java.util.List;

/** {@code select} ranks every coupling, and {@code check} does the same for one. */
final class SelectCommand implements Command {
  private final boolean checks;

  SelectCommand(boolean checks) {
    this.checks = checks;
  }

  @Override
  public String name() {
    return checks ? "check" : "select";
  }

  @Override
  public String synopsis() {
    return (checks ? "CODE " : "") + "[FIELDS] [--input FILE]";
  }

  @Override
  public List<Option> options() {
    return checks
        ? AxisInput.options(Option.EXPLAIN, Option.FORMAT)
        : AxisInput.options(Option.FAMILY, Option.RANK, Option.EXPLAIN, Option.FORMAT);
  }

  @Override
  public boolean takes(Field<?> field) {
    return true;
  }

  @Override
  public int mostWords() {
    return checks ? Integer.MAX_VALUE : 0;
  }

  @Override
  public List<String> examples() {
    return checks
        ? List.of(
            "\"GSP 30 F20 F30\" --peak-torque 14.7 --speed 3000",
            "\"GSMC 020\" --input axis.json --explain")
        : List.of(
            "--peak-torque 7.16 --motor-shaft 19 --load-shaft 12 --speed 3000 --radial 0.05",
            "--peak-torque \"63 lb-in\" --motor-shaft \"5/8 in\" --units imperial",
            "--trace drive.csv --torque-channel Torque --motor-shaft 19 --format json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    AxisInput input = AxisInput.read(in);
    Choice choice = input.choice();
    Selection selection =
        checks
            ? in.torsio().check(choice.code(), input.draft())
            : in.torsio().select(input.draft(), choice.families(), choice.ranking());
    if (!checks && !choice.code().isEmpty()) {
      in.messages().warning(Finding.of(Option.INPUT.key(), "sheet.about-one", choice.code()));
    }
    in.messages().warnings(selection.application().warnings());
    output.print(
        texts -> new ResultJson(texts).selection(selection, in.fields()),
        screen -> {
          new SelectionText(screen, in.texts()).write(selection, checks);
          if (in.arguments().has(Option.EXPLAIN)) {
            new WorkingText(screen, in.texts()).write(selection, in.fields().all());
          }
        });
    return selection.recommended().isPresent() ? DONE : NONE_SUITABLE;
  }
}
