package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Factor;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.StepView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The chain from the motor to the load as it was understood, and the working up to the coupling.
 *
 * @param motor its maker and type, if it is from a table
 * @param source that table's document
 */
public record DriveView(
    String chain,
    @Nullable String motor,
    @Nullable String source,
    List<StepView> steps,
    @JsonIgnore String before,
    @JsonIgnore String coupling,
    @JsonIgnore String after,
    @JsonIgnore String supplied) {
  private static final String ARROW = " → ";

  /** Null for an axis that is given at the coupling. */
  static @Nullable DriveView of(Application axis, Texts texts) {
    MotorFigures motor = axis.motor().orElse(null);
    Mechanism mechanism = axis.get(Fields.MECHANISM).orElse(null);
    if (motor == null
        && mechanism == null
        && axis.driveSteps().isEmpty()
        && axis.get(Fields.GEARBOX_RATIO).isEmpty()
        && axis.get(Fields.HOLDING_TORQUE).isEmpty()) {
      return null;
    }
    String before =
        (motor != null
                ? motor.name()
                : texts.get(
                    axis.get(Fields.HOLDING_TORQUE).isPresent()
                        ? "result.chain.stepper"
                        : "result.chain.motor"))
            + gear(axis.get(Fields.GEARBOX_RATIO), "result.chain.gearbox", texts)
            + ARROW;
    String after =
        gear(
                axis.get(Fields.GEAR_RATIO).filter(ratio -> ratio.value() != 1),
                "result.chain.gear",
                texts)
            + ARROW
            + (mechanism == null
                ? texts.get("result.chain.load")
                : FieldView.value(Fields.MECHANISM, mechanism, texts));
    String coupling = texts.get("result.chain.coupling");
    String values =
        InputWords.inShort(
            axis.derived().stream().filter(each -> each.source() == Derived.Source.MOTOR).toList(),
            texts);
    return new DriveView(
        before + coupling + after,
        motor == null ? null : motor.name(),
        motor == null ? null : motor.source(),
        axis.driveSteps().stream().map(step -> StepView.of(step, texts)).toList(),
        before,
        coupling,
        after,
        motor == null || values.isEmpty()
            ? ""
            : texts.get("result.motor-gave", values, motor.source()));
  }

  private static String gear(Optional<Factor> ratio, String key, Texts texts) {
    return ratio
        .map(each -> ARROW + texts.get(key, texts.notation().number(each.value(), 4) + ":1"))
        .orElse("");
  }
}
