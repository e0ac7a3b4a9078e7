package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.FieldReader;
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
