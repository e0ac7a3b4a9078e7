package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Book;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * How a list's file was read, as far as reading got.
 *
 * @param sheets none for a text file
 * @param sheet the one that was read; empty if that is not known yet
 * @param decimalMark the one that its numbers are read by, or else 0
 */
public record OutlineView(
    List<String> sheets, String sheet, char decimalMark, List<Entry> columns) {
  /**
   * One of the file's columns. Those of an earlier result are left out.
   *
   * @param meaning a field's key, {@code quantity} or {@code unit}; empty for a column that is
   *     carried through
   * @param unit of its bare numbers
   */
  public record Entry(int index, String name, String sample, String meaning, String unit) {}

  static OutlineView of(
      Book book, String sheet, char decimalMark, List<Column> columns, List<Row> sample) {
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      FieldReader reader = column.reader();
      int index = at;
      // A value says more than a heading among the rows does.
      String value =
          sample.stream()
              .filter(row -> row.filledWidth() > 1)
              .map(row -> row.text(index))
              .filter(Cells::isGiven)
              .findFirst()
              .orElse("");
      String meaning =
          switch (column.role()) {
            case FIELD -> Objects.requireNonNull(reader).field().key();
            case QUANTITY -> Edits.QUANTITY;
            case UNIT -> "unit";
            case CARRIED, EARLIER_RESULT -> "";
          };
      if (column.role() != Column.Role.EARLIER_RESULT
          && !(column.name().isEmpty() && value.isEmpty())) {
        entries.add(
            new Entry(
                at,
                column.name().isEmpty() ? Row.letters(at) : column.name(),
                value,
                meaning,
                reader == null ? "" : reader.unit()));
      }
    }
    return new OutlineView(
        book.format() == TableFormat.XLSX
            ? book.sheets().stream().map(Book.Sheet::name).toList()
            : List.of(),
        sheet,
        decimalMark,
        entries);
  }
}
