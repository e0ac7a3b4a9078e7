package io.torsio.cli;

import io.torsio.catalog.Catalog;
import io.torsio.documents.json.CatalogJson;
import java.io.IOException;
import java.util.List;

/** Lists the families and their sizes. */
final class CatalogListCommand implements Command {

  @Override
  public String name() {
    return "catalog list";
  }

  @Override
  public String synopsis() {
    return "";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.FORMAT, Option.UNITS, Option.CATALOG);
  }

  @Override
  public int mostWords() {
    return 0;
  }

  @Override
  public List<String> examples() {
    return List.of("", "--catalog my-families --format json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    in.refuseFaults();
    Catalog catalog = in.torsio().catalog();
    output.print(
        texts -> new CatalogJson(texts).families(catalog),
        screen -> new CatalogText(screen, in.texts()).list(catalog));
    return DONE;
  }
}
