package io.torsio.selection.rule;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Optional;

/** T_br · S_θ ≤ T_Kmax: the coupling survives the holding brake closing at speed. */
final class Brake extends TorqueRule {
  private static final double GRAVITY = 9.80665;
  private static final Message RULING = Message.of("reason.brake-ruling");

  Brake() {
    super("brake", Owner.TORSIO, Topic.STOPS, Fields.BRAKE_TORQUE);
  }

  @Override
  public Check check(Trial trial) {
    return torque(trial)
        .map(torque -> carries(trial, torque, true).withRuling(RULING))
        .orElse(skipped());
  }

  @Override
  public List<Finding> assumptions(Trial trial) {
    return trial.axis().get(Fields.BRAKE_TORQUE).isPresent()
            && trial.axis().get(Fields.STEADY_TORQUE).isEmpty()
        ? List.of(Finding.of(Fields.STEADY_TORQUE.key(), "note.brake-without-load"))
        : List.of();
  }

  /** A weight hangs on the coupling even while the brake is closed. */
  @Override
  public List<Finding> warnings(Trial trial) {
    Torque weight = weight(trial.axis());
    if (weight.value() == 0) {
      return List.of();
    }
    Finding hangs = Finding.of(Fields.INCLINE.key(), "note.hanging-load");
    return atTheCoupling(trial.axis())
        .filter(brake -> Tolerance.below(brake.value(), weight.value()))
        .map(
            brake ->
                List.of(
                    hangs, Finding.of(Fields.BRAKE_TORQUE.key(), "note.weak-brake", brake, weight)))
        .orElse(List.of(hangs));
  }

  /** Returns T_br, if a brake is given. A sudden torque overshoots to twice its static share. */
  static Optional<Formula> torque(Trial trial) {
    Application axis = trial.axis();
    return atTheCoupling(axis)
        .map(
            brake -> {
              Torque steady = axis.get(Fields.STEADY_TORQUE).orElse(Torque.ZERO);
              if (axis.loadShare().isEmpty()) {
                return Formula.of(
                    new Torque(steady.value() + 2 * brake.value()),
                    "T_br = {T_st} + 2 · {T_B}",
                    steady,
                    brake);
              }
              Inertia half = new Inertia(trial.coupling().inertia().value() / 2);
              Inertia motor = axis.get(Fields.MOTOR_INERTIA).orElseThrow().plus(half);
              Inertia load = axis.get(Fields.LOAD_INERTIA).orElseThrow().plus(half);
              return Formula.of(
                  new Torque(
                      steady.value() + 2 * brake.value() * load.value() / motor.plus(load).value()),
                  "T_br = {T_st} + 2 · {T_B} · {J_2}/({J_1} + {J_2})",
                  steady,
                  brake,
                  load,
                  motor,
                  load);
            });
  }

  private static Optional<Torque> atTheCoupling(Application axis) {
    return axis.get(Fields.BRAKE_TORQUE)
        .map(brake -> brake.times(axis.get(Fields.GEARBOX_RATIO).orElse(Factor.ONE)));
  }

  /** The torque of what the axis lifts, less its counterweight. */
  private static Torque weight(Application axis) {
    double incline = axis.get(Fields.INCLINE).map(Quantity::value).orElse(0.0);
    if (incline == 0) {
      return Torque.ZERO;
    }
    double lifted =
        axis.get(Fields.MASS).orElseThrow().value() * Math.sin(Math.toRadians(incline))
            - axis.get(Fields.COUNTERWEIGHT).map(Quantity::value).orElse(0.0);
    return axis.load()
        .flatMap(load -> load.torqueOf(new Force(Math.abs(lifted) * GRAVITY)))
        .orElse(Torque.ZERO);
  }
}
