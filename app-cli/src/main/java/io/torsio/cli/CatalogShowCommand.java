package io.torsio.cli;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.documents.json.CatalogJson;
import java.io.IOException;
import java.util.List;

/** Shows a family's figures and guidance, for all its sizes or one. */
final class CatalogShowCommand implements Command {

  @Override
  public String name() {
    return "catalog show";
  }

  @Override
  public String synopsis() {
    return "FAMILY [SIZE]";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.FORMAT, Option.UNITS, Option.CATALOG);
  }

  @Override
  public int mostWords() {
    return 2;
  }

  @Override
  public List<String> examples() {
    return List.of("GSP", "GSMC 20 --units imperial");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    in.arguments().firstWord("FAMILY");
    in.refuseFaults();
    // "GSP 30" in quotes is meant like GSP 30 without.
    String[] words = String.join(" ", in.arguments().words()).strip().split(" +", 2);
    Family family = in.torsio().family(words[0]);
    List<Coupling> sizes =
        words.length == 1 ? family.couplings() : List.of(in.torsio().coupling(family, words[1]));
    output.print(
        texts -> new CatalogJson(texts).family(family, sizes),
        screen -> new CatalogText(screen, in.texts()).show(family, sizes));
    return DONE;
  }
}
