package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.EquivalentsText;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Equivalents;
import io.torsio.services.view.catalog.EquivalentsView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the couplings that could take one's place. */
@Command(
    customSynopsis = "torsio equivalent CODE",
    footer = {
      "  torsio equivalent \"GSP 30 F20 F30\"",
      "  torsio equivalent \"GSMC 020\" --motor-shaft 19 --load-shaft 20 --format json"
    })
public final class EquivalentCommand implements Action {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  @Option(names = "--family", paramLabel = "CODE,CODE")
  List<String> families = new ArrayList<>();

  @Mixin Common.View view = new Common.View();
  private final Equivalents equivalents;

  @Inject
  EquivalentCommand(Equivalents equivalents) {
    this.equivalents = equivalents;
  }

  @Override
  public boolean takes(String field) {
    return EquivalentRequest.FIELDS.contains(field);
  }

  @Override
  public int run(Invocation in) throws IOException {
    EquivalentsView found =
        equivalents.find(
            new EquivalentRequest(
                new Shortlist(String.join(" ", code), families, view.makers(), null),
                in.axis(),
                in.shown()));
    in.messages().warningsOf(found.warnings());
    in.print(found, screen -> new EquivalentsText(screen, in.texts()).write(found));
    return found.all().isEmpty() ? NONE_SUITABLE : DONE;
  }
}
