package io.torsio.selection.axis;

import io.torsio.quantity.Quantity;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.selection.mechanism.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The torque at the coupling over one move of a mechanism. The rotor's own share of a ramp does not
 * pass through it. Immutable.
 *
 * @param phases speeding up, running, braking and, if the cycle time is given, standing
 * @param isTimed false if the time at constant speed is not given, and taken as two ramps
 */
public record Cycle(List<Phase> phases, boolean isTimed) {
  /** A time of constant torque. */
  public record Phase(Time duration, Torque torque) {}

  public Cycle {
    phases = List.copyOf(phases);
  }

  /** Empty unless the axis has a mechanism and an acceleration time. */
  public static Optional<Cycle> of(Application axis) {
    Load load = axis.load().orElse(null);
    Time ramp = axis.get(Fields.ACCELERATION_TIME).orElse(null);
    if (load == null || ramp == null) {
      return Optional.empty();
    }
    double steady = axis.get(Fields.STEADY_TORQUE).orElseThrow().value();
    double inRamp = load.get(Working.IDLE_TORQUE).map(Quantity::value).orElse(steady);
    double inertial =
        axis.get(Fields.LOAD_INERTIA).orElseThrow().value()
            / axis.get(Fields.EFFICIENCY).orElse(Mechanics.USUAL_EFFICIENCY).value()
            * load.get(Working.ACCELERATION).orElseThrow().value();
    // A motor that is too weak for the ramp gives no more than it has.
    double most = axis.transmittedTorque().orElseThrow().value().value();
    Time move = axis.get(Fields.MOVE_TIME).orElse(new Time(4 * ramp.value()));
    List<Phase> phases = new ArrayList<>();
    phases.add(new Phase(ramp, new Torque(Math.min(most, inRamp + inertial))));
    phases.add(
        new Phase(new Time(Math.max(0, move.value() - 2 * ramp.value())), new Torque(steady)));
    phases.add(new Phase(ramp, new Torque(Math.max(-most, inRamp - inertial))));
    double rest = axis.get(Fields.CYCLE_TIME).orElse(move).value() - move.value();
    if (rest > 0) {
      phases.add(
          new Phase(new Time(rest), (Torque) load.get(Working.HOLDING_TORQUE).orElse(Torque.ZERO)));
    }
    return Optional.of(new Cycle(phases, axis.get(Fields.MOVE_TIME).isPresent()));
  }
}
