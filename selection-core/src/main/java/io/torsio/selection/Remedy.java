package io.torsio.selection;

import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;

/** A change to one field that would meet an objection: "load shaft at least 14 mm". */
public record Remedy(Field<?> field, Relation relation, Quantity value) {
  /** How the field must stand to the value. */
  public enum Relation {
    AT_LEAST,
    AT_MOST,
    BELOW
  }
}
