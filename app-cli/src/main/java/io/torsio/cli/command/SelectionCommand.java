package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.SelectionText;
import io.torsio.documents.text.WorkingText;
import io.torsio.services.view.SelectionView;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code select} and {@code check} share. */
abstract class SelectionCommand implements Action {
  @Mixin AxisOptions axis = new AxisOptions();
  @Mixin Common.View view = new Common.View();

  @Option(names = "--explain")
  boolean explain;

  @Override
  public boolean takes(String field) {
    return true;
  }

  /** A checked coupling gets its verdict, where a selection gets a recommendation. */
  int show(SelectionView selection, boolean checked, Invocation in) throws IOException {
    in.messages().warningsOf(selection.warnings());
    in.print(
        selection,
        screen -> {
          new SelectionText(screen, in.texts()).write(selection, checked);
          if (explain) {
            new WorkingText(screen, in.texts()).write(selection);
          }
        });
    return selection.recommended() == null ? NONE_SUITABLE : DONE;
  }
}
