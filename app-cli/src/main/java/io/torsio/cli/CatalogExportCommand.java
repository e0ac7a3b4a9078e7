package io.torsio.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Prints a family's file, as a start for a new one. */
final class CatalogExportCommand implements Command {

  @Override
  public String name() {
    return "catalog export";
  }

  @Override
  public String synopsis() {
    return "FAMILY";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.CATALOG);
  }

  @Override
  public int mostWords() {
    return 1;
  }

  @Override
  public List<String> examples() {
    return List.of("GSP > my-family.json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    String code = in.arguments().firstWord("FAMILY");
    in.refuseFaults();
    String text = in.families().fileOf(in.torsio().family(code).code()).orElseThrow().text();
    in.console().out().write(text.getBytes(StandardCharsets.UTF_8));
    return DONE;
  }
}
