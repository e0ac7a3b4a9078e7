package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.FieldReader;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one column of a table of axes is.
 *
 * @param name as the result writes it, which reads the same again
 * @param reader of a field's values
 * @param hasUnit whether its heading gave one
 */
record Column(Role role, String name, @Nullable FieldReader reader, boolean hasUnit) {
  enum Role {
    FIELD,
    QUANTITY,
    /** It has each row's unit of the values before it. */
    UNIT,
    EARLIER_RESULT,
    CARRIED
  }

  static Column of(Role role, String name) {
    return new Column(role, name, null, false);
  }

  /** The places of the columns that pass a test. */
  static IntStream where(List<Column> columns, Predicate<Column> test) {
    return IntStream.range(0, columns.size()).filter(at -> test.test(columns.get(at)));
  }

  /** −1 if no column is that field's. */
  static int placeOf(List<Column> columns, Field<?> field) {
    return where(columns, column -> column.is(field)).findFirst().orElse(-1);
  }

  static boolean has(List<Column> columns, Field<?> field) {
    return columns.stream().anyMatch(column -> column.is(field));
  }

  /** The same column, with its values read by that decimal mark. */
  Column inTable(char mark) {
    return reader == null || mark == 0
        ? this
        : new Column(role, name, reader.inTable(mark), hasUnit);
  }

  boolean is(Field<?> field) {
    return reader != null && reader.field().equals(field);
  }

  /** Whether the calculation uses it, and not just the labels. */
  boolean hasValues() {
    return reader != null && reader.field().kind() != Field.Kind.TEXT;
  }

  boolean hasNumbers() {
    return reader != null && reader.field().kind() == Field.Kind.QUANTITY;
  }

  boolean takes(String unit) {
    return reader != null && Headings.fits(unit, reader.field());
  }
}
