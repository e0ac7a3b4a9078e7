package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.MotorText;
import io.torsio.services.usecase.MotorTable;
import io.torsio.services.view.drive.MotorView;
import io.torsio.services.view.drive.MotorsView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands under {@code motor}. */
public interface MotorCommands {
  /** Lists the motors that a text finds. */
  @Command(
      customSynopsis = "torsio motor list [TEXT]",
      footer = {
        "  torsio motor list siemens",
        "  torsio motor list --motors our-motors.xlsx --format json"
      })
  final class Listing implements Action {
    @Parameters(paramLabel = "TEXT", arity = "0..*")
    List<String> text = new ArrayList<>();

    @Mixin Common.View view = new Common.View();
    private final MotorTable motors;

    @Inject
    Listing(MotorTable motors) {
      this.motors = motors;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      MotorsView found = motors.list(String.join(" ", text), in.shown());
      in.print(found, screen -> new MotorText(screen, in.texts()).list(found));
      return DONE;
    }
  }

  /** Shows the motor with a type number. */
  @Command(
      customSynopsis = "torsio motor show TYPE",
      footer = {"  torsio motor show SGM7J-08A6A6C"})
  final class Show implements Action {
    @Parameters(paramLabel = "TYPE", arity = "1..*")
    List<String> type = new ArrayList<>();

    @Mixin Common.View view = new Common.View();
    private final MotorTable motors;

    @Inject
    Show(MotorTable motors) {
      this.motors = motors;
    }

    @Override
    public int run(Invocation in) throws IOException {
      in.refuseFaults();
      MotorView motor = motors.show(String.join(" ", type), in.shown());
      in.print(motor, screen -> new MotorText(screen, in.texts()).show(motor));
      return DONE;
    }
  }
}
