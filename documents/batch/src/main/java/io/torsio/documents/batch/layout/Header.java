package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.HeaderCell;
import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows that head a table's columns: a group, a name, a symbol, a unit, a second language.
 *
 * @param fields those that its columns name
 * @param mapped how many columns the user has named
 * @param unitRows the numbers of its rows of units
 */
record Header(List<Row> rows, Row main, Set<Field<?>> fields, int mapped, Set<Long> unitRows) {
  /** The other ways to a peak. */
  static final List<Field<?>> RATINGS =
      List.of(Fields.MOTOR, Fields.POWER, Fields.HOLDING_TORQUE, Fields.RATED_TORQUE);

  private static final int MOST_ABOVE = 2;
  private static final int MOST_BELOW = 4;

  /** Before its columns are read. */
  private Header(List<Row> rows, Row main) {
    this(
        rows,
        main,
        Set.of(),
        0,
        rows.stream()
            .filter(row -> !row.equals(main) && hasUnits(row))
            .map(Row::number)
            .collect(Collectors.toSet()));
  }

  /**
   * The one that names most, and of equal ones the first. If none names anything, the first row
   * stands in.
   */
  static Header find(List<Row> top, Reading reading) {
    Headings headings = reading.headings();
    ColumnMap map = reading.map();
    Header best = new Header(top.subList(0, 1), top.get(0));
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      // A later row of the best header is none of its own, and nor is an axis.
      if (!best.fields.isEmpty() && best.rows.contains(row)) {
        continue;
      }
      if (2 * Cells.ownTexts(row).filter(Cells::isNumber).count() < Cells.own(row).count()
          && Cells.ownTexts(row).anyMatch(text -> map.names(text) || headings.speaksOfAField(text))
          && !isOfATitleBlock(row, reading)
          && !isLabelled(row)
          && !isATitle(row, map, headings)) {
        Header header = around(top, i, headings, map);
        best = header.rank() > best.rank() && !best.hasAsAxis(header, headings) ? header : best;
      }
    }
    return best;
  }

  /** A first axis with a remark such as "speed" would else join this header, numbers and all. */
  private boolean hasAsAxis(Header later, Headings headings) {
    return sizes(fields)
        && later.rows.contains(main)
        && Cells.own(later.main)
            .filter(column -> Cells.isNumber(later.main.text(column)))
            .anyMatch(column -> headings.read(above(column)).isPresent());
  }

  static boolean sizes(Collection<Field<?>> fields) {
    return sizesSurely(fields) || !Collections.disjoint(fields, RATINGS);
  }

  /** A cover sheet may name a motor too. */
  static boolean sizesSurely(Collection<Field<?>> fields) {
    return fields.contains(Fields.PEAK_TORQUE)
        || fields.contains(Fields.MECHANISM)
        || fields.contains(Fields.RECORDED_PEAK_TORQUE);
  }

  /**
   * A title block names fields too, but has no column to size an axis by. Names alone count as one.
   */
  int rank() {
    boolean values =
        mapped > 0 || fields.stream().anyMatch(field -> field.kind() != Field.Kind.TEXT);
    return (sizesSurely(fields) ? 2 * Grid.SAMPLE_ROWS : sizes(fields) ? Grid.SAMPLE_ROWS : 0)
        + (values ? fields.size() + mapped : Math.min(1, fields.size()));
  }

  /**
   * From top to bottom. In text, where nothing is merged, a group stands over the empty cells to
   * its right.
   */
  List<HeaderCell> above(int column) {
    List<HeaderCell> cells = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int from = column;
      boolean spreads =
          row.marks().fromLeft().isEmpty()
              && !isUnitRow(row)
              && rows.subList(i + 1, rows.size()).stream()
                  .anyMatch(below -> below.isOwn(column) && !isUnitRow(below));
      while (spreads && from > 0 && row.text(from).isEmpty()) {
        from--;
      }
      boolean shared =
          from < column
              || row.marks().fromLeft().contains(column)
              || row.marks().fromLeft().contains(column + 1)
              || (spreads && row.text(column + 1).isEmpty() && column + 1 < width());
      if (!row.text(from).isEmpty() && (i == 0 || !row.marks().fromAbove().contains(from))) {
        cells.add(new HeaderCell(row.text(from), shared, isUnitRow(row)));
      }
    }
    return cells;
  }

  /** The names in the column's own cells. */
  String name(int column) {
    return rows.stream()
        .filter(row -> !isUnitRow(row))
        .map(row -> Row.asText(row.cell(column)))
        .filter(text -> !text.isBlank())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** The cells above the last row that stand alone or hold a condition, such as "at 60 °C". */
  TitleBlock groups() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Row row : rows.subList(0, rows.size() - 1)) {
      boolean alone = Cells.own(row).count() == 1 && width() > 1;
      Cells.own(row)
          .filter(column -> (alone && column == 0) || isCondition(row.text(column)))
          .forEach(column -> texts.put(Cells.place(row, column), row.text(column)));
    }
    return new TitleBlock(List.of(), texts);
  }

  /** It has a number with a unit, and that is no power of ten. */
  private static boolean isCondition(String text) {
    return Cells.hasQuantity(text)
        && !Cells.isNumber(text)
        && Headings.unitsIn(List.of(HeaderCell.of(text))).isEmpty()
        && Heading.readingsOf(text).stream()
            .filter(heading -> QuantityReader.isUnit(heading.unit()))
            .allMatch(heading -> heading.name().matches("(?s).*[0-9]"));
  }

  long lastNumber() {
    return rows.get(rows.size() - 1).number();
  }

  boolean isUnitRow(Row row) {
    return unitRows.contains(row.number());
  }

  /** A row of symbols has letters that are units too. */
  static boolean hasUnits(Row row) {
    List<String> texts =
        Cells.ownTexts(row).map(Heading::unitOf).filter(text -> !text.isEmpty()).toList();
    List<String> units =
        texts.stream()
            .filter(text -> QuantityReader.isUnit(text) && !Cells.isNumber(text))
            .toList();
    return texts.isEmpty()
        || (2 * units.size() >= texts.size()
            && (units.size() == texts.size()
                || units.stream().anyMatch(unit -> unit.length() > 1)));
  }

  private int width() {
    return rows.stream().mapToInt(Row::filledWidth).max().orElse(0);
  }

  private static Header around(List<Row> top, int main, Headings headings, ColumnMap map) {
    int first = main;
    while (first > 0
        && main - first < MOST_ABOVE
        && top.get(first - 1).number() + 1 == top.get(first).number()
        && isGroupRow(top.get(first - 1), top.get(first), headings)) {
      first--;
    }
    int last = main;
    for (int i = main + 1;
        i < top.size()
            && i - main <= MOST_BELOW
            && hasNoValue(top.get(i))
            && joins(top.get(i - 1), top.get(i), headings);
        i++) {
      last = continues(top.get(i), headings) ? i : last;
    }
    Header header = new Header(top.subList(first, last + 1), top.get(main));
    Set<Field<?>> fields = new HashSet<>();
    int mapped = 0;
    for (int column = 0; column < header.width(); column++) {
      String target = map.target(header, column).orElse(null);
      mapped += target == null ? 0 : 1;
      (target == null ? headings.read(header.above(column)) : headings.read(target))
          .ifPresent(meaning -> fields.add(meaning.field()));
    }
    return new Header(header.rows, header.main, fields, mapped, header.unitRows);
  }

  /**
   * An empty row ends a title block. Only a row of units, or one below plain headings, belongs to
   * what is above it.
   */
  private static boolean joins(Row above, Row below, Headings headings) {
    long headed = Cells.ownTexts(above).filter(headings::speaksOfAField).count();
    return above.number() + 1 == below.number()
        || hasUnits(below)
        || (headed > 1
            && 2 * headed >= Cells.own(above).count()
            && !isLabelled(above)
            && !TitleBlock.givesAValue(above, headings));
  }

  /** "Load type | impact" has no number, and would else be the top of the header below it. */
  private static boolean isOfATitleBlock(Row row, Reading reading) {
    TitleBlock block = TitleBlock.of(List.of(row), reading.headings());
    return !block.entries().isEmpty()
        && block.texts().size() < 3
        && (block.entries().stream().anyMatch(entry -> entry.isReadable(reading))
            || (block.texts().isEmpty()
                && block.entries().stream()
                    .allMatch(entry -> entry.meaning().field().kind() == Field.Kind.TEXT)));
  }

  /** A text alone that has a field's word but names none. */
  private static boolean isATitle(Row row, ColumnMap map, Headings headings) {
    return Cells.own(row).count() == 1
        && row.text(0).matches("(?s).*[\\s:][0-9].*")
        && !map.names(row.text(0))
        && headings.read(row.text(0)).isEmpty();
  }

  /** It starts like "Duty: | heavy". */
  static boolean isLabelled(Row row) {
    int[] own = Cells.own(row).toArray();
    return own.length % 2 == 0
        && own.length > 0
        && row.text(own[0]).endsWith(":")
        && !row.text(own[1]).endsWith(":");
  }

  private static boolean hasNoValue(Row row) {
    return row.fault() == null && Cells.ownTexts(row).noneMatch(Cells::isNumber);
  }

  /** A title stands alone in the first column, and a title block gives values. */
  private static boolean isGroupRow(Row row, Row below, Headings headings) {
    return hasNoValue(row)
        && !TitleBlock.givesAValue(row, headings)
        && !isLabelled(row)
        && (!below.marks().fromAbove().isEmpty()
            || Cells.ownAfter(row, 0).mapToObj(row::text).anyMatch(headings::speaksOfAField)
            || hasUnits(row)
            || isHalfOfAName(row, below, headings));
  }

  private static boolean isHalfOfAName(Row row, Row below, Headings headings) {
    return headings.read(below.text(0)).isEmpty()
        && headings.speaksOfAField(below.text(0))
        && headings
            .read(List.of(HeaderCell.of(row.text(0)), HeaderCell.of(below.text(0))))
            .isPresent();
  }

  /** An axis that lacks its numbers has a name and perhaps a choice, but no row of such words. */
  private static boolean continues(Row row, Headings headings) {
    List<String> texts = Cells.ownAfter(row, 0).mapToObj(row::text).filter(Cells::isGiven).toList();
    long words =
        texts.stream()
            .filter(
                text ->
                    headings.speaksOfAField(text)
                        || (Headings.isSymbol(text) && !text.matches("\\p{Ll}{2,3}|\\p{Lu}{3}")))
            .count();
    return (hasUnits(row)
            && (row.text(0).isEmpty()
                || !texts.isEmpty()
                || Cells.own(row).count() == 1
                || !Cells.isGiven(row.text(0))))
        || (words > 0
            && 2 * words >= texts.size()
            && (words > 1 || !row.isOwn(0) || headings.speaksOfAField(row.text(0))));
  }

  /**
   * What the user has said that a column is. Unless that gives a unit, it is the one in the
   * column's own heading.
   */
  Meaning mapped(int column, Meaning meaning) {
    List<String> units = new ArrayList<>(meaning.units());
    for (HeaderCell cell :
        meaning.units().isEmpty() && meaning.field().kind() == Field.Kind.QUANTITY
            ? above(column)
            : List.<HeaderCell>of()) {
      List<Heading> readings = Heading.readingsOf(cell.text());
      String bracketed =
          cell.isUnit() ? Heading.unitOf(cell.text()) : readings.get(readings.size() - 1).unit();
      Stream.concat(
              Stream.of(bracketed).filter(unit -> !unit.isEmpty() && !cell.shared()),
              Stream.concat(
                      Stream.of(Heading.unitOf(cell.text())), readings.stream().map(Heading::unit))
                  .filter(unit -> Headings.fits(unit, meaning.field())))
          .findFirst()
          .ifPresent(units::add);
    }
    return new Meaning(meaning.field(), name(column), units, true, false);
  }
}
