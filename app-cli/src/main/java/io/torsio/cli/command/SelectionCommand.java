package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.text.SelectionText;
import io.torsio.documents.text.WorkingText;
import io.torsio.services.request.Detail;
import io.torsio.services.view.selection.SelectionView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code select} and {@code check} share. */
abstract class SelectionCommand implements Action.OnAxis {
  @Mixin AxisOptions axis = new AxisOptions();
  @Mixin Common.View view = new Common.View();

  @Option(names = "--explain")
  boolean explain;

  @Option(names = "--detail", paramLabel = "summary|full")
  @Nullable String detail;

  /** Text shows what is worth a look, unless all is asked for. */
  Detail detail(Invocation in) {
    Detail asked = Detail.of(detail, in.json() ? Detail.FULL : Detail.SUMMARY);
    return in.json() || asked == Detail.FULL ? asked : Detail.AT_A_GLANCE;
  }

  /** A checked coupling gets its verdict, where a selection gets a recommendation. */
  int show(SelectionView selection, boolean checked, Invocation in) throws IOException {
    in.messages().warningsOf(selection.warnings());
    in.print(
        selection.in(detail(in)),
        screen -> {
          new SelectionText(screen, in.texts()).write(selection, checked);
          if (explain) {
            new WorkingText(screen, in.texts()).write(selection);
          }
        });
    return selection.recommended() == null ? NONE_SUITABLE : DONE;
  }
}
