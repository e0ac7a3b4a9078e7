package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.message.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** A table with a time column, and a column for each channel. */
public final class PlainFormat implements RecordingFormat.OfTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9.,:eE+ -]*");

  private static final Pattern SETTING =
      Pattern.compile("(?iu)scal[aei]|skal|factor|faktor|fattore|\\bgain|\\bunit|einheit");

  @Override
  public ToIntFunction<Row> headerScore() {
    // A time that is known only by its unit may be a setting above the header.
    return row ->
        !PlainLayout.hasTime(row)
            ? 0
            : names(row) < 2
                ? (startsWithNames(row) ? 1 : 0)
                : PlainLayout.namesTime(row) ? row.filledWidth() : 2;
  }

  @Override
  public Optional<Layout> layoutOf(String source, Table table) throws IOException {
    return PlainLayout.hasTime(table.header()) ? layout(source, table) : Optional.empty();
  }

  /** How many cells the row has, if none is a number. */
  public static int names(Row row) {
    return row.texts().stream().noneMatch(NUMBER.asMatchPredicate()) ? row.filledWidth() : 0;
  }

  /**
   * A number further right, such as the largest torque, may be a formula that someone has added.
   */
  private static boolean startsWithNames(Row row) {
    return PlainLayout.namesTime(row)
        && row.texts().stream()
                .filter(text -> !text.isEmpty())
                .takeWhile(NUMBER.asMatchPredicate().negate())
                .count()
            > 1;
  }

  /** For a header with no time column. A cell that starts with a bracket was cut off its name. */
  static int untimedScore(Row row) {
    return row.texts().stream().anyMatch(text -> text.matches("[\\[(].*")) ? 0 : names(row);
  }

  /** Empty if samples stand above the row of names, which then is no header. */
  static Optional<Layout> untimedLayout(String source, Table table) throws IOException {
    boolean samplesAbove =
        table.aboveHeader().stream()
            .anyMatch(row -> row.texts().stream().allMatch(NUMBER.asMatchPredicate()));
    return samplesAbove ? Optional.empty() : layout(source, table);
  }

  /** Empty if columns that are aligned by blanks were cut at each blank, and so have slipped. */
  private static Optional<Layout> layout(String source, Table table) throws IOException {
    Row header = table.header();
    if (table.separator() == ' ' && header.texts().contains("")) {
      return Optional.empty();
    }
    Layout plain = PlainLayout.of(header, table.width(), table::next);
    List<Finding> unused =
        table.aboveHeader().stream()
            .filter(row -> SETTING.matcher(row.text(0)).find())
            .map(row -> Finding.of(source, "trace.unused-scale", String.join(" ", row.texts())))
            .toList();
    return Optional.of(plain.with(unused));
  }
}
