package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds values that look like a slip of unit, and others that are allowed but hard to believe. */
final class Warnings {
  static final double WIDEST_INERTIA_RATIO = 1000;

  /** In rad/s², ten times what the nimblest motor of the table reaches. */
  private static final double FASTEST_ROTOR = 4e6;

  private static final Length THINNEST_SHAFT = new Length(2);
  private static final Factor LOWEST_FACTOR = Factor.of(1.5);

  private static final List<Field<Length>> SHAFTS = List.of(Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT);
  private static final List<Field<Factor>> FACTORS =
      List.of(Fields.SERVICE_FACTOR, Fields.STIFFNESS_FACTOR);

  /** The fields in which a wrong unit can be spotted, sorted by key to order their warnings. */
  private static final List<Field<?>> MAY_SLIP =
      Fields.all().stream()
          .filter(field -> field.declared.slip.isPossible())
          .sorted(Comparator.comparing(Field::key))
          .toList();

  private Warnings() {}

  /** The values that would have been refused without their unit. */
  static List<Finding> outOfProportion(Values given, @Nullable MotorFigures motor) {
    Values around = Drive.withLikelyPeak(given, motor);
    List<Finding> warnings = new ArrayList<>();
    for (Field<?> field : MAY_SLIP) {
      if (given.find(field) instanceof Quantity quantity
          && field.declared.slip.shows().test(quantity.value(), around)) {
        warnings.add(Finding.of(field.key(), "note.out-of-proportion", field.label(), quantity));
      }
    }

    return warnings;
  }

  static List<Finding> of(
      Values given, @Nullable MotorFigures figures, Values values, Derivation derivation) {
    List<Finding> warnings = new ArrayList<>(derivation.warnings());
    if (derivation.load().isEmpty()) {
      warnings.addAll(outOfProportion(given, figures));
    }
    StartRate starts = values.find(Fields.STARTS_PER_HOUR);
    if (values.get(Fields.SPORADIC_PEAKS, false) && Transmission.isFrequent(starts)) {
      warnings.add(
          Finding.of(
              Fields.SPORADIC_PEAKS.key(), "note.not-sporadic", Transmission.MOST_SPORADIC_STARTS));
    }
    warnings.addAll(ofInertias(given, figures, values));
    for (Field<Length> field : SHAFTS) {
      Length shaft = values.get(field, THINNEST_SHAFT);
      if (Tolerance.below(shaft.value(), THINNEST_SHAFT.value())) {
        warnings.add(Finding.of(field.key(), "note.thin-shaft", field.label(), shaft));
      }
    }
    for (Field<Factor> field : FACTORS) {
      Factor factor = values.get(field, LOWEST_FACTOR);
      if (Tolerance.below(factor.value(), LOWEST_FACTOR.value())) {
        warnings.add(
            Finding.of(field.key(), "note.low-factor", field.label(), factor, LOWEST_FACTOR));
      }
    }
    return warnings;
  }

  static List<Finding> ofInertias(Values given, @Nullable MotorFigures figures, Values values) {
    List<Finding> warnings = new ArrayList<>();
    Inertia motor = values.find(Fields.MOTOR_INERTIA);
    Inertia load = values.find(Fields.LOAD_INERTIA);
    if (motor != null
        && load != null
        && Tolerance.below(
            WIDEST_INERTIA_RATIO,
            Math.max(motor.value() / load.value(), load.value() / motor.value()))) {
      warnings.add(Finding.of(Fields.LOAD_INERTIA.key(), "note.inertia-ratio", motor, load));
    }
    Inertia rotor = given.find(Fields.MOTOR_INERTIA);
    Torque rating = Drive.withLikelyPeak(given, figures).find(Fields.PEAK_TORQUE);
    if (rotor != null && rating != null && rating.value() > FASTEST_ROTOR * rotor.value()) {
      warnings.add(Finding.of(Fields.MOTOR_INERTIA.key(), "note.light-rotor", rotor, rating));
    }
    return warnings;
  }
}
