package io.torsio.cli.command;

import io.torsio.cli.parse.Invocation;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.usecase.Selections;
import jakarta.inject.Inject;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Ranks every coupling. */
@Command(
    customSynopsis = "torsio select [FIELDS] [--input FILE]",
    footer = {
      "  torsio select --peak-torque 7.16 --motor-shaft 19 --load-shaft 12 --speed 3000 --radial 0.05",
      "  torsio select --peak-torque \"63 lb-in\" --motor-shaft \"5/8 in\" --units imperial",
      "  torsio select --motor SGM7J-08A --load-shaft 12",
      "  torsio select --power \"750 W\" --gearbox-ratio 5:1 --motor-shaft 20 --load-shaft 20",
      "  torsio select --peak-torque 120 --motor-shaft 38 --load-shaft 35 --radial 0.1 --maker all",
      "  torsio select --trace drive.csv --torque-channel Torque --motor-shaft 19 --format json"
    })
public final class SelectCommand extends SelectionCommand {
  @Mixin ShortlistOptions shortlist = new ShortlistOptions();

  private final Selections selections;

  @Inject
  SelectCommand(Selections selections) {
    this.selections = selections;
  }

  @Override
  public int run(Invocation in) throws IOException {
    return show(
        selections.select(
            new SelectRequest(
                axis.request(in), shortlist.request(view.makers()), detail(in), in.shown())),
        false,
        in);
  }
}
