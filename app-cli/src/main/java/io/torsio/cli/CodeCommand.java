package io.torsio.cli;

import io.torsio.cli.Screen.Cell;
import io.torsio.codes.OrderCode;
import io.torsio.documents.json.ResultJson;
import io.torsio.services.wording.CatalogWords;
import java.io.IOException;
import java.util.List;

/** Decodes an order code. */
final class CodeCommand implements Command {

  @Override
  public String name() {
    return "code";
  }

  @Override
  public String synopsis() {
    return "CODE";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.FORMAT, Option.UNITS, Option.CATALOG);
  }

  @Override
  public int mostWords() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<String> examples() {
    return List.of("\"GSP 30 F20 F30\"", "gsp30mf20 --format json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    in.refuseFaults();
    OrderCode code = in.torsio().decode(String.join(" ", in.arguments().words()));
    CatalogWords words = new CatalogWords(in.texts());
    output.print(
        texts -> new ResultJson(texts).code(code),
        screen -> {
          screen
              .heading(code.text())
              .paragraph("", words.meaning(code))
              .blank()
              .heading(in.texts().get("result.parts"));
          screen.table(
              code.parts().stream()
                  .map(
                      part ->
                          List.of(
                              Cell.of(part.quantity() + " × " + part.code().text()),
                              Cell.of(words.meaning(part.code()))))
                  .toList());
        });
    return DONE;
  }
}
