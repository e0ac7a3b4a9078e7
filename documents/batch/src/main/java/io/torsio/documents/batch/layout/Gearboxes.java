package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Lexicon;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The gearboxes that a list names without a ratio that is read. A motor's torque means nothing for
 * a coupling until it is known on which side of the gearbox that sits. Immutable.
 */
final class Gearboxes {
  private static final Pattern RATIO = Pattern.compile("i ?= ?[0-9.,:]+|[0-9.,]+ ?: ?1");

  private final List<Column> columns;
  private final int[] carried;
  private final Set<Integer> named;

  private final Set<String> none;
  private final List<String> inTitles;

  Gearboxes(List<Column> columns, Lexicon lexicon, Remarks remarks) {
    this.columns = columns;
    carried =
        Column.where(columns, column -> column.role() == Column.Role.CARRIED)
            .filter(at -> !remarks.setAside.contains(at))
            .toArray();
    named =
        Column.where(columns, each -> each.name().equals("i") || lexicon.namesAGearbox(each.name()))
            .boxed()
            .collect(Collectors.toSet());
    none = lexicon.list("heading.no-gearbox");

    inTitles = remarks.gearboxes;
  }

  /**
   * A given peak is taken to be the coupling's, so only a row that starts from a rating is refused.
   */
  void check(Row row, Draft draft) {
    if (draft.has(Fields.GEARBOX_RATIO)
        || draft.has(Fields.GEAR_RATIO)
        || draft.has(Fields.PEAK_TORQUE)
        || Header.RATINGS.stream().noneMatch(draft::has)) {
      return;
    }
    for (int at : carried) {
      String text = row.text(at);
      String name = columns.get(at).name();
      if (Cells.isGiven(text)
          && (named.contains(at) || RATIO.matcher(text).matches())
          && !text.matches("1( ?: ?1)?")
          && !none.contains(Spelling.fold(text))) {
        draft.refuse(List.of(Finding.of(name, "batch.gearbox-column", text, name)));
        return;
      }
    }
    if (!inTitles.isEmpty()) {
      draft.refuse(
          List.of(Finding.of(Fields.GEARBOX_RATIO.key(), "batch.gearbox-title", inTitles.get(0))));
    }
  }
}
