package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.CatalogText;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.view.catalog.OrderCodeView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Decodes an order code. */
@Command(
    customSynopsis = "torsio code CODE",
    footer = {"  torsio code \"GSP 30 F20 F30\"", "  torsio code gsp30mf20 --format json"})
public final class CodeCommand implements Action {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  @Mixin Common.View view = new Common.View();
  private final Catalogs catalogs;

  @Inject
  CodeCommand(Catalogs catalogs) {
    this.catalogs = catalogs;
  }

  @Override
  public int run(Invocation in) throws IOException {
    in.refuseFaults();
    OrderCodeView read = catalogs.decode(String.join(" ", code), in.shown());
    in.print(read, screen -> new CatalogText(screen, in.texts()).code(read));
    return DONE;
  }
}
