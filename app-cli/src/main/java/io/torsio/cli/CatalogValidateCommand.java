package io.torsio.cli;

import io.torsio.documents.json.Json;
import io.torsio.documents.json.ResultJson;
import io.torsio.services.Families;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reports every fault and likely slip of family files, as loading them would. */
final class CatalogValidateCommand implements Command {

  @Override
  public String name() {
    return "catalog validate";
  }

  @Override
  public String synopsis() {
    return "FILE…";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.FORMAT, Option.CATALOG);
  }

  @Override
  public int mostWords() {
    return Integer.MAX_VALUE;
  }

  @Override
  public List<String> examples() {
    return List.of("my-family.json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    in.arguments().firstWord("FILE");
    in.refuseFaults();
    List<String> files = new ArrayList<>(in.arguments().all(Option.CATALOG));
    files.addAll(in.arguments().words());
    Families families = Families.load(in.plugins(), in.console().environment().familyFiles(files));
    boolean valid = families.faults().isEmpty();
    in.messages().errors(families.faults());
    in.messages().warnings(families.warnings());
    output.print(
        texts ->
            Json.object(
                "valid",
                valid,
                "errors",
                new ResultJson(texts).findings(families.faults()),
                "warnings",
                new ResultJson(texts).findings(families.warnings())),
        screen ->
            screen.unbroken(
                in.texts()
                    .get(
                        valid ? "cli.valid" : "cli.not-valid",
                        families.faults().size(),
                        families.warnings().size())));
    return valid ? DONE : BAD_INPUT;
  }
}
