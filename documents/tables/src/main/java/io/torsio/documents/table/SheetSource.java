package io.torsio.documents.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The sheets of a file in one format. */
interface SheetSource extends Closeable {
  List<Book.Sheet> list();

  /** From its first row. Text has one sheet, which can be read once. */
  Rows rows(Book.Sheet sheet) throws IOException;

  /** The texts of comments and text boxes, by their cells or else by a number. */
  default Map<String, String> comments() {
    return Map.of();
  }

  static SheetSource of(Rows rows) {
    return new SheetSource() {
      @Override
      public List<Book.Sheet> list() {
        return List.of(new Book.Sheet("", false));
      }

      @Override
      public Rows rows(Book.Sheet sheet) {
        return rows;
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }
}
