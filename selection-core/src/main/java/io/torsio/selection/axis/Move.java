package io.torsio.selection.axis;

import io.torsio.quantity.AngularAcceleration;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import org.jspecify.annotations.Nullable;

/**
 * A trapezoid: ramp up, run, ramp down, stand. A given speed, load inertia or steady torque counts
 * here too if it is the larger.
 */
record Move(Working working, Factor efficiency) {
  static final String ACCELERATION = "acceleration";
  static final String IDLE_TORQUE = "idleTorque";
  static final double RPM = 2 * Math.PI / 60;

  void workOut(Inertia inertia, @Nullable Speed derivedSpeed, Resistance resistance) {
    Values given = working.given;
    Time cycle = given.find(Fields.CYCLE_TIME);
    if (cycle != null) {
      working.step(
          Load.STARTS_PER_HOUR, new StartRate(3600 / cycle.value()), "z = 3600 s/{t_c}", cycle);
    }
    Time ramp = given.find(Fields.ACCELERATION_TIME);
    if (ramp == null) {
      return;
    }
    Speed speed = orGiven(Fields.SPEED, derivedSpeed == null ? new Speed(0) : derivedSpeed);
    Torque steady = orGiven(Fields.STEADY_TORQUE, resistance.steady());
    AngularAcceleration alpha =
        working.step(
            ACCELERATION,
            new AngularAcceleration(speed.value() * RPM / ramp.value()),
            "α = 2π · {n}/{t_a}",
            speed,
            ramp);
    Inertia motor = working.assumed(Fields.MOTOR_INERTIA, new Inertia(0));
    Inertia load = orGiven(Fields.LOAD_INERTIA, inertia);
    Torque accelerating =
        working.step(
            "accelerationTorque",
            new Torque((motor.value() + load.value() / efficiency.value()) * alpha.value()),
            "T_a = ({J_A} + {J_L}/{η}) · {α}",
            motor,
            load,
            efficiency,
            alpha);
    Torque idle =
        given.get(Fields.PROCESS_DURING_RAMP, true)
            ? null
            : working.step(
                IDLE_TORQUE,
                new Torque(Math.max(0, steady.value() - resistance.process().value())),
                "T_0 = {T_st} − {T_F}",
                steady,
                resistance.process());
    if (idle == null) {
      working.step(
          Load.PEAK_TORQUE,
          accelerating.plus(steady),
          "T_AS = {T_a} + {T_st}",
          accelerating,
          steady);
    } else {
      working.step(
          Load.PEAK_TORQUE,
          accelerating.plus(idle).max(steady),
          "T_AS = max({T_a} + {T_0}; {T_st})",
          accelerating,
          idle,
          steady);
    }
    Time move = given.find(Fields.MOVE_TIME);
    if (move != null && cycle != null) {
      rms(
          accelerating,
          idle,
          new Resistance(steady, resistance.process(), resistance.holding()),
          ramp,
          move,
          cycle);
    }
  }

  /** The cross terms of the two ramps, ±2 · T_a · T_st, cancel. */
  private void rms(
      Torque accelerating,
      @Nullable Torque idle,
      Resistance resistance,
      Time ramp,
      Time move,
      Time cycle) {
    Torque steady = resistance.steady();
    Torque holding = resistance.holding();
    double squares =
        2 * Working.square(accelerating) * ramp.value()
            + Working.square(steady) * move.value()
            + Working.square(holding) * (cycle.value() - move.value());
    if (idle == null) {
      working.step(
          Load.RMS_TORQUE,
          new Torque(Math.sqrt(squares / cycle.value())),
          "T_rms = √((2 · {T_a}² · {t_a} + {T_st}² · {t_m} + {T_h}² · ({t_c} − {t_m}))/{t_c})",
          accelerating,
          ramp,
          steady,
          move,
          holding,
          cycle,
          move,
          cycle);
    } else {
      squares -= 2 * (Working.square(steady) - Working.square(idle)) * ramp.value();
      working.step(
          Load.RMS_TORQUE,
          new Torque(Math.sqrt(Math.max(0, squares) / cycle.value())),
          "T_rms = √((2 · ({T_a}² + {T_0}²) · {t_a} + {T_st}² · ({t_m} − 2 · {t_a}) + {T_h}² · ({t_c} − {t_m}))/{t_c})",
          accelerating,
          idle,
          ramp,
          steady,
          move,
          ramp,
          holding,
          cycle,
          move,
          cycle);
    }
  }

  private <Q extends Quantity> Q orGiven(Field<Q> field, Q own) {
    Q stated = working.given.get(field, own);
    return stated.value() > own.value() ? stated : own;
  }
}
