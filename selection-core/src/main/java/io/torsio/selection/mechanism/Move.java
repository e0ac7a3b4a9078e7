package io.torsio.selection.mechanism;

import io.torsio.quantity.AngularAcceleration;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import org.jspecify.annotations.Nullable;

/**
 * A trapezoid: ramp up, run, ramp down, stand.
 *
 * @param move from start to standstill
 * @param processDuringRamp false if the axis presses or cuts only at constant speed
 */
public record Move(
    Time ramp, @Nullable Time move, @Nullable Time cycle, boolean processDuringRamp) {
  /** One revolution a minute, in rad/s. */
  public static final double RPM = 2 * Math.PI / 60;

  /** Works out the peak torque and, if the move and the cycle are timed, the RMS torque. */
  public void workOut(
      Working working,
      Speed speed,
      Inertia motor,
      Inertia load,
      Factor efficiency,
      Resistance resistance) {
    Torque steady = resistance.steady();
    AngularAcceleration alpha =
        working.step(
            Working.ACCELERATION,
            new AngularAcceleration(speed.value() * RPM / ramp.value()),
            "α = 2π · {n}/{t_a}",
            speed,
            ramp);
    Torque accelerating =
        working.step(
            "accelerationTorque",
            new Torque((motor.value() + load.value() / efficiency.value()) * alpha.value()),
            "T_a = ({J_A} + {J_L}/{η}) · {α}",
            motor,
            load,
            efficiency,
            alpha);
    Torque idle = null;
    if (processDuringRamp) {
      working.step(
          Working.PEAK_TORQUE,
          accelerating.plus(steady),
          "T_AS = {T_a} + {T_st}",
          accelerating,
          steady);
    } else {
      idle =
          working.step(
              Working.IDLE_TORQUE,
              new Torque(Math.max(0, steady.value() - resistance.process().value())),
              "T_0 = {T_st} − {T_F}",
              steady,
              resistance.process());
      working.step(
          Working.PEAK_TORQUE,
          accelerating.plus(idle).max(steady),
          "T_AS = max({T_a} + {T_0}; {T_st})",
          accelerating,
          idle,
          steady);
    }
    rms(working, accelerating, idle, resistance);
  }

  /** The cross terms of the two ramps, ±2 · T_a · T_st, cancel. */
  private void rms(
      Working working, Torque accelerating, @Nullable Torque idle, Resistance resistance) {
    if (move == null || cycle == null) {
      return;
    }
    Torque steady = resistance.steady();
    Torque holding = resistance.holding();
    double squares =
        2 * Working.square(accelerating) * ramp.value()
            + Working.square(steady) * move.value()
            + Working.square(holding) * (cycle.value() - move.value());
    if (idle == null) {
      working.step(
          Working.RMS_TORQUE,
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
          Working.RMS_TORQUE,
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
}
