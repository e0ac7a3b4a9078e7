package io.torsio.selection.axis;

import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import org.jspecify.annotations.Nullable;

/**
 * T_T, the torque that the coupling really carries in service. A peak first speeds up its own
 * side's mass, and the rest passes; a steady torque passes whole.
 */
record Transmission(Values values, Torque motorPeak, Torque loadPeak) {
  /** With more starts an hour than this, peaks no longer count as sporadic. */
  static final int MOST_SPORADIC_STARTS = 20;

  static boolean isFrequent(@Nullable Quantity starts) {
    return starts != null && Tolerance.below(MOST_SPORADIC_STARTS, starts.value());
  }

  /** Null where nothing is known but the peaks. */
  @Nullable Formula torque() {
    Inertia motor = values.find(Fields.MOTOR_INERTIA);
    Inertia load = values.find(Fields.LOAD_INERTIA);
    Torque steady = values.find(Fields.STEADY_TORQUE);
    Torque recorded = values.find(Fields.RECORDED_PEAK_TORQUE);
    if (motor == null || load == null) {
      return steady == null && recorded == null ? null : wholePeak();
    }
    Formula torque = accelerating(motor, load);
    if (steady != null) {
      torque = larger(onTopOf(steady, motor, load), torque);
    }
    // A recording does not say which part of its peak went into the rotor.
    return recorded == null ? torque : larger(Formula.of(recorded, "T_rec"), torque);
  }

  private Formula wholePeak() {
    return Formula.of(motorPeak.max(loadPeak), "max({T_AS}; {T_LS})", motorPeak, loadPeak);
  }

  private Formula accelerating(Inertia motor, Inertia load) {
    double shares = Math.max(motorPeak.value() * load.value(), loadPeak.value() * motor.value());
    return Formula.of(
        new Torque(shares / motor.plus(load).value()),
        "max({T_AS} · {J_L}; {T_LS} · {J_A})/({J_A} + {J_L})",
        motorPeak,
        load,
        loadPeak,
        motor,
        motor,
        load);
  }

  /** What the motor has to spare is shared by the masses. Losses make the load feel heavier. */
  private Formula onTopOf(Torque steady, Inertia motor, Inertia load) {
    Factor efficiency =
        values.get(
            Fields.EFFICIENCY,
            values.has(Fields.MECHANISM) ? Mechanics.USUAL_EFFICIENCY : Factor.ONE);
    double share = load.value() / (efficiency.value() * motor.value() + load.value());
    return Formula.of(
        new Torque(steady.value() + Math.max(0, motorPeak.value() - steady.value()) * share),
        "{T_st} + ({T_AS} − {T_st}) · {J_L}/({η} · {J_A} + {J_L})",
        steady,
        motorPeak,
        steady,
        load,
        efficiency,
        motor,
        load);
  }

  private static Formula larger(Formula one, Formula other) {
    return Tolerance.below(one.value().value(), other.value().value()) ? other : one;
  }
}
