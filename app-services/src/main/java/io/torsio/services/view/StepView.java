package io.torsio.services.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Step;
import java.math.RoundingMode;

/**
 * A figure with its working.
 *
 * @param shown the value with the reader's unit
 */
public record StepView(
    String id,
    double value,
    String unit,
    String formula,
    @JsonIgnore String label,
    @JsonIgnore String shown) {
  /** What is allowed is rounded down, so that keeping to it is safe. */
  public static StepView of(Step step, Texts texts) {
    Notation notation = texts.notation();
    String shown =
        step.id().startsWith("allowed")
            ? notation.bound(step.value(), RoundingMode.FLOOR)
            : notation.figure(step.value());
    return new StepView(
        step.id(),
        step.value().value(),
        step.value().dimension().unit(),
        step.formula().operands().isEmpty() ? shown : step.formula().write(notation::quantity),
        texts.get(step.label()),
        shown);
  }

  public StepView labelled(String other) {
    return new StepView(id, value, unit, formula, other, shown);
  }
}
