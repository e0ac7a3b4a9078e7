package io.torsio.selection.dynamics;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One of the two shafts that a coupling joins, and the fields that describe it. */
public enum ShaftEnd {
  MOTOR,
  LOAD;

  /** The id of one of its checks, such as {@code motor-hub}. */
  public String id(String check) {
    return (this == MOTOR ? "motor-" : "load-") + check;
  }

  public ShaftEnd opposite() {
    return this == MOTOR ? LOAD : MOTOR;
  }

  public Field<Length> diameter() {
    return this == MOTOR ? Fields.MOTOR_SHAFT : Fields.LOAD_SHAFT;
  }

  public Field<Length> length() {
    return this == MOTOR ? Fields.MOTOR_SHAFT_LENGTH : Fields.LOAD_SHAFT_LENGTH;
  }

  public Field<String> tolerance() {
    return this == MOTOR ? Fields.MOTOR_SHAFT_TOLERANCE : Fields.LOAD_SHAFT_TOLERANCE;
  }

  public Field<Boolean> keyway() {
    return this == MOTOR ? Fields.MOTOR_KEYWAY : Fields.LOAD_KEYWAY;
  }

  public Field<Torque> hubTorque() {
    return this == MOTOR ? Fields.MOTOR_HUB_TORQUE : Fields.LOAD_HUB_TORQUE;
  }

  /** Returns the shaft's length l in mm, or infinity if it is not given. */
  public double lengthOn(Application axis) {
    return axis.get(length()).map(Length::value).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * e: how far it reaches into the coupling. Without a gap it fills its hub as far as it can. With
   * one, the two shafts share L − E as equally as their lengths allow.
   */
  public Optional<Length> reach(Application axis, Coupling coupling) {
    Length gap = axis.get(Fields.SHAFT_GAP).orElse(null);
    Length whole = gap == null ? null : coupling.get(Figure.LENGTH).orElse(null);
    if (gap == null || whole == null) {
      return axis.get(length())
          .map(
              own ->
                  new Length(
                      Math.min(own.value(), coupling.get(Figure.HUB_LENGTH).orElse(own).value())));
    }
    double both = Math.max(0, whole.value() - gap.value());
    return Optional.of(
        new Length(Math.min(lengthOn(axis), Math.max(both / 2, both - opposite().lengthOn(axis)))));
  }

  /** What would make it reach that far: a longer shaft, a smaller gap, or both. */
  public Map<Field<Length>, Length> toReach(double needed, Application axis, Coupling coupling) {
    Map<Field<Length>, Length> changes = new LinkedHashMap<>();
    if (Tolerance.below(lengthOn(axis), needed)) {
      changes.put(length(), new Length(needed));
    }
    double widest =
        coupling.get(Figure.LENGTH).map(Length::value).orElse(0.0)
            - needed
            - Math.min(needed, opposite().lengthOn(axis));
    if (widest > 0
        && axis.get(Fields.SHAFT_GAP)
            .filter(gap -> Tolerance.below(widest, gap.value()))
            .isPresent()) {
      changes.put(Fields.SHAFT_GAP, new Length(widest));
    }
    return changes;
  }

  /**
   * The gap at which each shaft fills its hub as far as it can. Empty where L or L_M is not
   * printed.
   */
  public static Optional<Formula> idealGap(Application axis, Coupling coupling) {
    return coupling
        .get(Figure.LENGTH)
        .flatMap(
            whole ->
                coupling
                    .get(Figure.HUB_LENGTH)
                    .map(
                        hub -> {
                          Length motor = new Length(Math.min(MOTOR.lengthOn(axis), hub.value()));
                          Length load = new Length(Math.min(LOAD.lengthOn(axis), hub.value()));
                          return Formula.of(
                              new Length(whole.value() - motor.value() - load.value()),
                              "E_0 = {L} − {min(l_A; L_M)} − {min(l_L; L_M)}",
                              whole,
                              motor,
                              load);
                        }));
  }
}
