package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a list whose axes stand in columns, so that they stand in rows. */
final class Turning {
  /** A number and a group may stand before the names. */
  private static final int NAME_COLUMNS = 3;

  private Turning() {}

  /**
   * The list turned.
   *
   * @param titles the rows above it
   * @param rows numbered by their columns
   */
  record Turned(List<Row> titles, List<Row> rows) {}

  /** Empty unless a column names more fields than the header does, with one that sizes an axis. */
  static Optional<Turned> of(Grid grid, Header header, Headings headings) {
    List<Row> rows = grid.sample();
    int column = Math.min(NAME_COLUMNS, rows.stream().mapToInt(Row::filledWidth).max().orElse(0));
    Map<Field<?>, Row> best = Map.of();
    int names = 0;
    while (--column >= 0 && !(Header.sizes(header.fields()) && header.fields().size() > 1)) {
      Map<Field<?>, Row> named = named(rows, column, headings);
      if (Header.sizes(named.keySet()) && named.size() >= best.size()) {
        best = named;
        names = column;
      }
    }
    Row sizing =
        Stream.concat(
                Stream.of(Fields.PEAK_TORQUE, Fields.RECORDED_PEAK_TORQUE, Fields.MECHANISM),
                Header.RATINGS.stream())
            .map(best::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (sizing == null
        || (Header.sizesSurely(header.fields()) && !Header.sizesSurely(best.keySet()))
        || best.size() < header.fields().size()
        // A title block may give the torque for the list below it.
        || (header.fields().size() > 1 && header.main().number() > sizing.number())
        || sizing.filledWidth() <= names + 1
        || (best.size() == 1 && Cells.ownTexts(sizing).noneMatch(Cells::isNumber))) {
      return Optional.empty();
    }
    // The list starts with the axes' names, or else with the first row that reaches as far as they
    // do. Above an empty row, it must have a cell for every axis.
    int firstValue = names + 1;
    Row ids = best.get(Fields.ID);
    Row first =
        ids != null && ids.number() < sizing.number()
            ? ids
            : rows.stream()
                .filter(row -> row.ownWidth() >= sizing.ownWidth() && !Header.isLabelled(row))
                .filter(
                    row ->
                        sizing.number() - row.number() == rows.indexOf(sizing) - rows.indexOf(row)
                            || Cells.ownAfter(sizing, firstValue).allMatch(row::isOwn))
                .findFirst()
                .orElse(sizing);
    int start = rows.indexOf(first);
    return Optional.of(
        new Turned(
            rows.subList(0, start),
            turn(rows.subList(start, rows.size()), names, grid.hiddenColumns(), headings)));
  }

  private static Map<Field<?>, Row> named(List<Row> rows, int column, Headings headings) {
    Map<Field<?>, Row> named = new HashMap<>();
    for (Row row : rows) {
      if (!Cells.isNumber(row.text(column)) && row.isOwn(column)) {
        headings
            .read(row.text(column))
            .ifPresent(meaning -> named.putIfAbsent(meaning.field(), row));
      }
    }
    return named;
  }

  /** A row that is a text alone parts the list into sections, and is a column with no values. */
  private static List<Row> turn(List<Row> rows, int names, Set<Integer> hidden, Headings headings) {
    List<Row> turned = new ArrayList<>();
    int width = rows.stream().mapToInt(Row::ownWidth).max().orElse(0);
    // A column of units after the axes goes to the names.
    int units =
        IntStream.range(names + 2, width)
            .filter(
                at ->
                    headings.isUnitColumn(rows.get(0).text(at))
                        && rows.stream()
                            .anyMatch(row -> QuantityReader.isUnit(Heading.unitOf(row.text(at))))
                        && rows.stream().anyMatch(row -> Cells.isNumber(row.text(at - 1))))
            .findFirst()
            .orElse(-1);
    for (int column = 0; column < width; column++) {
      if (column == units) {
        continue;
      }
      List<Object> cells = new ArrayList<>();
      Set<Integer> fromLeft = new HashSet<>();
      for (Row row : rows) {
        if (row.marks().fromAbove().contains(column)) {
          fromLeft.add(cells.size());
        }
        boolean spreadName =
            row.marks().fromLeft().contains(column) && Cells.own(row).noneMatch(at -> at > names);
        String unit =
            column == names && units >= 0 && !cells.isEmpty()
                ? Heading.unitOf(row.text(units))
                : "";
        cells.add(
            spreadName
                ? ""
                : unit.isEmpty() ? row.cell(column) : row.text(column) + " [" + unit + "]");
      }
      Row top = rows.get(0);
      if (column == names
          && headings.read(top.text(names)).isEmpty()
          && !Cells.isNumber(top.text(top.ownWidth() - 1))) {
        cells.set(0, Fields.ID.key());
      }
      Row.Marks marks = new Row.Marks(hidden.contains(column), false, Set.of(), fromLeft);
      Row row = new Row(column + 1, cells, null, marks);
      if (row.filledWidth() > 0) {
        turned.add(row);
      }
    }
    return turned;
  }
}
