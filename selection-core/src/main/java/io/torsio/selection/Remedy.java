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

  /**
   * Returns a value that meets the remedy: the bound itself, or just under it for {@code BELOW}.
   *
   * @since 1.2.0
   */
  public Quantity example() {
    return relation == Relation.BELOW ? value.dimension().of(value.value() * (1 - 1e-6)) : value;
  }
}
