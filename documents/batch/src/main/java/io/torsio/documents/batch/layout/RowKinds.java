package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Lexicon;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a table's axes from its section headings, footnotes, totals and second lines. Immutable and
 * thread-safe.
 */
final class RowKinds {
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?s)(\\(?[0-9a-z]\\)|\\*+[0-9]?\\)?|[¹²³⁴-⁹]⁾?|#|//)(\\s.*|\\p{L}.*)?|.*:");

  private final Header header;
  private final List<Column> columns;
  private final Reading reading;
  private final int[] values;
  private final Totals totals;
  private final @Nullable EarlierRun earlier;
  private final Set<String> notes;
  private final int nameColumn;
  private final int caseColumn;

  enum Kind {
    AXIS,
    STRUCK,
    TOTAL,
    NOTE
  }

  RowKinds(
      Header header,
      List<Column> columns,
      List<Row> sample,
      @Nullable EarlierRun earlier,
      boolean hasCases,
      Reading reading) {
    nameColumn = Math.max(0, Column.placeOf(columns, Fields.ID));
    caseColumn = hasCases ? Column.placeOf(columns, Fields.CASE) : -1;
    this.earlier = earlier;
    this.header = header;
    this.columns = columns;
    this.reading = reading;
    values = Column.where(columns, Column::hasValues).toArray();
    Lexicon lexicon = reading.headings().lexicon();
    totals = new Totals(columns, sample, lexicon);
    notes = lexicon.list("heading.note");
  }

  /**
   * What a row is.
   *
   * @throws InvalidInputException if it starts a second table, or gives a value for some of the
   *     axes
   */
  Kind of(Row row) {
    int first = 0;
    while (first < row.cells().size() && !row.isOwn(first)) {
      first++;
    }

    if (first == row.cells().size() || numbersTheColumns(row)) {
      return Kind.NOTE;
    }
    if (isStruck(row, first) || (earlier != null && earlier.wasStruck(row))) {
      return Kind.STRUCK;
    }
    if (earlier != null && earlier.wasTotal(row)) {
      return Kind.TOTAL;
    }
    if (isCase(row)) {
      return Kind.AXIS;
    }
    if (totals.holds(row, first)) {
      for (int column : totals.givesValues(row, first) ? values : new int[0]) {
        if (column > first && Cells.isGiven(row.text(column))) {
          throw InvalidInputException.of(
              reading.source(),
              "batch.value-among-rows",
              Cells.place(row, column),
              row.text(column));
        }
      }
      return Kind.TOTAL;
    }
    int numbers = 0;
    for (int column : values) {
      if (column > first && row.isOwn(column) && Character.isDigit(row.text(column).charAt(0))) {
        numbers++;
      }
    }
    return numbers > 1 ? Kind.AXIS : withFewNumbers(row, first);
  }

  /** Whether a text is a footnote, or begins like a note. */
  boolean isRemark(String text) {
    return FOOTNOTE.matcher(text).matches()
        || notes.contains(Spelling.fold(Lexicon.firstToken(text)));
  }

  /** A case needs no values of its own, and may be called "Max" or "Worst case". */
  private boolean isCase(Row row) {
    if (caseColumn < 0
        || !row.isOwn(caseColumn)
        || row.marks().sums()
        || (row.isOwn(nameColumn) && totals.holds(row, nameColumn))) {
      return false;
    }
    int[] given = given(row);
    return given.length > 0
        ? !isHeading(row, given)
        : !row.marks().fromLeft().contains(caseColumn + 1)
            && !isRemark(row.text(caseColumn))
            && !(row.isOwn(nameColumn) && isRemark(row.text(nameColumn)))
            && (caseColumn > 0 || row.isOwn(nameColumn));
  }

  private int[] given(Row row) {
    return IntStream.of(values)
        .filter(column -> row.isOwn(column) && Cells.isGiven(row.text(column)))
        .toArray();
  }

  private Kind withFewNumbers(Row row, int first) {
    int[] own =
        Cells.own(row)
            .filter(
                column ->
                    column >= columns.size()
                        || columns.get(column).role() != Column.Role.EARLIER_RESULT)
            .toArray();
    int[] given = given(row);
    boolean numbers =
        IntStream.of(given)
            .mapToObj(row::text)
            .anyMatch(text -> Cells.isNumber(text) && !FOOTNOTE.matcher(text).matches());
    if (!numbers && isHeading(row, given)) {
      return Kind.NOTE;
    }
    if (own.length <= 3 && (given.length == 0 || values.length > own.length)) {
      refuseValueIn(row);
    }
    boolean inValues = first < columns.size() && columns.get(first).hasValues();
    String text = row.text(first);
    List<String> words = Lexicon.tokens(text);
    if ((FOOTNOTE.matcher(text).matches() && !numbers)
        || (!words.isEmpty()
            && notes.contains(Spelling.fold(words.get(0)))
            && (!isSized(row) || text.endsWith(":")))) {
      return Kind.NOTE;
    }
    if (row.marks().fromLeft().contains(first + 1) && own.length == 1 && !numbers) {
      return Kind.NOTE;
    }
    if (given.length > 0) {
      return own.length == 1 && inValues && !numbers && words.size() > 1 && values.length > 1
          ? Kind.NOTE
          : Kind.AXIS;
    }
    // Values merged down from the row above make an axis of a row that has a name of its own.
    boolean inherits = IntStream.of(values).anyMatch(row.marks().fromAbove()::contains);
    return row.isOwn(nameColumn)
            && (inherits || values.length == 0 || (own.length > 1 && !Cells.isNumber(text)))
        ? Kind.AXIS
        : Kind.NOTE;
  }

  /**
   * The header may be repeated as it is. Axes under another would be read in the first one's
   * columns and units.
   */
  private boolean isHeading(Row row, int[] given) {
    for (Row head : header.rows()) {
      if (given.length > 0
          && IntStream.of(values).allMatch(at -> head.text(at).equalsIgnoreCase(row.text(at)))) {
        return true;
      }
    }
    for (int at : given) {
      String text = row.text(at);
      if (columns.get(at).hasNumbers()
          && (columns.get(at).takes(Heading.unitOf(text))
              || (text.length() > 1 && reading.headings().read(text).isPresent()))) {
        throw InvalidInputException.of(reading.source(), "batch.second-table", row.number());
      }
    }
    return false;
  }

  private void refuseValueIn(Row row) {
    for (TitleBlock.Entry entry : TitleBlock.of(List.of(row), reading.headings()).entries()) {

      // An axis may be called "Radial" or "Lead 2".
      boolean name =
          !entry.shown().matches("(?s).*[:=].*")
              && entry.meaning().units().isEmpty()
              && !Cells.hasQuantity(entry.shown())
              && Lexicon.tokens(entry.meaning().name()).size() < 2;
      if (!name) {
        entry.refuseAmongRows(reading);
      }
    }
  }

  /** By its name alone, or by most of its cells. */
  private static boolean isStruck(Row row, int first) {
    int struck = 0;
    for (Object cell : row.cells()) {
      struck += cell instanceof Row.Struck ? 1 : 0;
    }
    return struck > 0
        && (2L * struck > Cells.own(row).count()
            || (struck == 1
                && row.cell(first) instanceof Row.Struck name
                && !Cells.isNumber(name.toString())));
  }

  /** Forms have such a row under their header. */
  private boolean numbersTheColumns(Row row) {
    return row.number() == header.lastNumber() + 1
        && row.filledWidth() > 3
        && IntStream.range(0, row.filledWidth())
            .allMatch(at -> row.text(at).equals(Integer.toString(at + 1)));
  }

  private boolean isSized(Row row) {
    return IntStream.of(values)
        .anyMatch(
            at ->
                (columns.get(at).is(Fields.PEAK_TORQUE) && Cells.isNumber(row.text(at)))
                    || (columns.get(at).is(Fields.MECHANISM) && row.isOwn(at)));
  }
}
