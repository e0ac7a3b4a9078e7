package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;

/** The steps and assumptions of a calculation, as it goes. Not thread-safe. */
final class Working {
  final Values given;
  final List<Step> steps = new ArrayList<>();
  final List<Finding> assumptions = new ArrayList<>();

  Working(Values given) {
    this.given = given;
  }

  static double square(Quantity quantity) {
    return quantity.value() * quantity.value();
  }

  <Q extends Quantity> Q assumed(Field<Q> field, Q otherwise) {
    if (!given.has(field)) {
      note(field, "note.assumed", field.label(), otherwise);
    }
    return given.get(field, otherwise);
  }

  void note(Field<?> field, String key, Object... arguments) {
    assumptions.add(Finding.of(field.key(), key, arguments));
  }

  <Q extends Quantity> Q step(String id, Q value, String template, Quantity... operands) {
    steps.add(new Step(id, Formula.of(value, template, operands)));
    return value;
  }
}
