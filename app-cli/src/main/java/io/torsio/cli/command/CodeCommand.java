package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.CatalogText;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.usecase.Codes;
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
    footer = {
      "  torsio code \"GSP 30 F20 F30\"",
      "  torsio code gsp30mf20 --format json",
      "  torsio code \"GSP 30\" --motor-shaft 20 --load-shaft 30"
    })
public final class CodeCommand implements Action {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  @Mixin Common.View view = new Common.View();
  private final Codes codes;

  @Inject
  CodeCommand(Codes codes) {
    this.codes = codes;
  }

  @Override
  public boolean takes(String field) {
    return EquivalentRequest.FIELDS.contains(field);
  }

  @Override
  public int run(Invocation in) throws IOException {
    OrderCodeView read = codes.decode(String.join(" ", code), in.axis(), in.shown());
    in.print(read, screen -> new CatalogText(screen, in.texts()).code(read));
    return DONE;
  }
}
