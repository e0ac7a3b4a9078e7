package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import java.util.Optional;

/**
 * Motor and load as two masses on a spring. Each mass takes half the coupling's inertia, and the
 * spring is the coupling in series with the load's stiffness.
 */
record Dynamics(Inertia motor, Inertia load, TorsionalStiffness spring) {
  /** Needs both inertias. */
  static Dynamics of(Application axis, Coupling coupling) {
    Inertia half = new Inertia(coupling.inertia().value() / 2);
    TorsionalStiffness own = coupling.torsionalStiffness();
    return new Dynamics(
        axis.get(Fields.MOTOR_INERTIA).orElseThrow().plus(half),
        axis.get(Fields.LOAD_INERTIA).orElseThrow().plus(half),
        axis.get(Fields.LOAD_STIFFNESS)
            .map(load -> new TorsionalStiffness(1 / (1 / own.value() + 1 / load.value())))
            .orElse(own));
  }

  /** How far the coupling winds up under the motor's peak. */
  static Formula twist(Application axis, Coupling coupling) {
    Angle twist =
        new Angle(
            Math.toDegrees(axis.peakTorque().value() / coupling.torsionalStiffness().value()));
    return Formula.of(
        twist, "β = 180° · {T_AS}/(π · {C_T})", axis.peakTorque(), coupling.torsionalStiffness());
  }

  static Formula positionError(Application axis, Coupling coupling, Load load) {
    return load.positionError((Angle) twist(axis, coupling).value());
  }

  static Optional<Assessment.Spring> softerSpring(Application axis, Coupling coupling) {
    return axis.get(Fields.LOAD_STIFFNESS)
        .map(
            load ->
                load.value() < coupling.torsionalStiffness().value()
                    ? Assessment.Spring.LOAD
                    : Assessment.Spring.COUPLING);
  }

  /** The two masses swing against each other. */
  Formula resonance() {
    return Formula.of(
        frequency(1 / motor.value() + 1 / load.value()),
        "f_e = √({C} · (1/{J_1} + 1/{J_2}))/(2π)",
        spring,
        motor,
        load);
  }

  /** The load swings while the motor stands still. */
  Formula antiResonance() {
    return Formula.of(frequency(1 / load.value()), "f_a = √({C}/{J_2})/(2π)", spring, load);
  }

  private Frequency frequency(double inverseInertia) {
    return new Frequency(Math.sqrt(spring.value() * inverseInertia) / (2 * Math.PI));
  }
}
