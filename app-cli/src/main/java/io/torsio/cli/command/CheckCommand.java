package io.torsio.cli.command;

import io.torsio.cli.parse.Invocation;
import io.torsio.services.usecase.Selections;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Checks one coupling. */
@Command(
    customSynopsis = "torsio check CODE [FIELDS] [--input FILE]",
    footer = {
      "  torsio check \"GSP 30 F20 F30\" --peak-torque 14.7 --speed 3000",
      "  torsio check \"GSMC 020\" --input axis.json --explain"
    })
public final class CheckCommand extends SelectionCommand {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  private final Selections selections;

  @Inject
  CheckCommand(Selections selections) {
    this.selections = selections;
  }

  @Override
  public int run(Invocation in) throws IOException {
    return show(selections.check(String.join(" ", code), axis.request(in), in.shown()), true, in);
  }
}
