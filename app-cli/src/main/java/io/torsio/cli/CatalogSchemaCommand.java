package io.torsio.cli;

import io.torsio.catalog.file.FamilyFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Prints the JSON Schema of family files. */
final class CatalogSchemaCommand implements Command {

  @Override
  public String name() {
    return "catalog schema";
  }

  @Override
  public String synopsis() {
    return "";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public int mostWords() {
    return 0;
  }

  @Override
  public List<String> examples() {
    return List.of("> family.schema.json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    in.refuseFaults();
    in.console().out().write(FamilyFiles.schema().getBytes(StandardCharsets.UTF_8));
    return DONE;
  }
}
