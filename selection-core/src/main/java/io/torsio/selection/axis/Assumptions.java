package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;

/** What a derivation takes for granted where the axis is silent. Not thread-safe. */
final class Assumptions {
  final List<Finding> made = new ArrayList<>();
  private final Values stated;

  Assumptions(Values stated) {
    this.stated = stated;
  }

  /** The field's value, or else the usual one, which is then noted. */
  <Q extends Quantity> Q valueOr(Field<Q> field, Q usual) {
    if (!stated.has(field)) {
      note(field, "note.assumed", field.label(), usual);
    }
    return stated.get(field, usual);
  }

  void note(Field<?> field, String key, Object... arguments) {
    made.add(Finding.of(field.key(), key, arguments));
  }
}
