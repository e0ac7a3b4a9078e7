package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.WorkingText;
import io.torsio.services.usecase.Selections;
import io.torsio.services.view.selection.LoadView;
import jakarta.inject.Inject;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Works out what a mechanism asks of the coupling. */
@Command(
    customSynopsis = "torsio load --mechanism KIND [FIELDS] [--input FILE]",
    footer = {
      "  torsio load --mechanism ball-screw --mass 500 --lead 10 --screw-diameter 40 \\%n      --screw-length \"1.4 m\" --velocity \"15 m/min\" --friction 0.2",
      "  torsio load --input slide.json --format json"
    })
public final class LoadCommand implements Action.OnAxis {
  @Option(names = "--input", paramLabel = "FILE")
  @Nullable String input;

  @Mixin Common.View view = new Common.View();
  private final Selections selections;

  @Inject
  LoadCommand(Selections selections) {
    this.selections = selections;
  }

  @Override
  public int run(Invocation in) throws IOException {
    AxisOptions axis = new AxisOptions();
    axis.input = input;
    LoadView load = selections.load(axis.request(in), in.shown());
    in.messages().warningsOf(load.warnings());
    in.print(load, screen -> new WorkingText(screen, in.texts()).write(load));
    return DONE;
  }
}
