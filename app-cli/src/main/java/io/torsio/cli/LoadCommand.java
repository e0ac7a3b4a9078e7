package io.torsio.cli;

import io.torsio.documents.json.ResultJson;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Load;
import io.torsio.services.wording.ResultWords;
import java.io.IOException;
import java.util.List;

/** Works out what a mechanism asks of the coupling. */
final class LoadCommand implements Command {

  @Override
  public String name() {
    return "load";
  }

  @Override
  public String synopsis() {
    return "--mechanism KIND [FIELDS] [--input FILE]";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.INPUT, Option.FORMAT, Option.UNITS, Option.CATALOG);
  }

  @Override
  public boolean takes(Field<?> field) {
    return true;
  }

  @Override
  public int mostWords() {
    return 0;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "--mechanism ball-screw --mass 500 --lead 10 --screw-diameter 40\n--screw-length \"1.4 m\" --velocity \"15 m/min\" --friction 0.2",
        "--input slide.json --format json");
  }

  @Override
  public int run(Invocation in) throws IOException {
    Invocation.Output output = in.output();
    Load load = AxisInput.read(in).draft().load();
    in.messages().warnings(load.warnings());
    output.print(
        texts -> new ResultJson(texts).load(load),
        screen -> {
          new WorkingText(screen, in.texts()).steps(load.steps());
          if (!load.assumptions().isEmpty()) {
            screen
                .blank()
                .paragraph(
                    in.texts().get("result.assumed") + ": ",
                    String.join(" ", new ResultWords(in.texts()).sentences(load.assumptions())));
          }
        });
    return DONE;
  }
}
