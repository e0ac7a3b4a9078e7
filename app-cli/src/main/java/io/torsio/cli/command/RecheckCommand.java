package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.machine.RecheckRequest;
import io.torsio.documents.machine.RecheckView;
import io.torsio.documents.machine.Rechecks;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tells whether saved sheets and results still hold. */
@Command(
    customSynopsis = "torsio recheck PATH... [FIELDS]",
    footer = {
      "  torsio recheck projects/",
      "  torsio recheck x-axis.pdf result.xlsx --catalog revised.json"
    })
public final class RecheckCommand implements Action.OnAxis {
  @Parameters(paramLabel = "PATH", arity = "1..*")
  List<String> paths = new ArrayList<>();

  @Option(names = "--map", paramLabel = "COLUMN=FIELD")
  List<String> map = new ArrayList<>();

  @Mixin ShortlistOptions shortlist = new ShortlistOptions();
  @Mixin Common.View view = new Common.View();

  private final Rechecks rechecks;

  @Inject
  RecheckCommand(Rechecks rechecks) {
    this.rechecks = rechecks;
  }

  @Override
  public int run(Invocation in) throws IOException {
    List<RecheckView> files = new ArrayList<>();
    rechecks.run(
        new RecheckRequest(paths, map, in.axis(), shortlist.request(view.makers()), in.shown()),
        new Rechecks.Listener() {
          @Override
          public void checked(RecheckView file) throws IOException {
            files.add(file);
            if (!in.json()) {
              in.print(file, screen -> screen.unbroken(file.file() + ": " + file.message()));
            }
          }

          @Override
          public void passedOver(String file) {
            in.messages().note(in.texts().get("cli.passed-over", file));
          }
        });
    in.print(Map.of("files", files), screen -> {});
    return files.stream().anyMatch(RecheckView::hasLostACoupling)
        ? NONE_SUITABLE
        : files.stream().anyMatch(RecheckView::hasFailed) ? BAD_INPUT : DONE;
  }
}
