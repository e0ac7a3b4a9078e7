package io.torsio.selection;

import io.torsio.selection.axis.Application;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * A ball-screw axis by Newton's law, in SI units and with nothing taken from Torsio. The coupling
 * is rigid, and the motor gives what the move asks for as far as it can.
 */
record ScrewAxis(
    double mass,
    double lead,
    double diameter,
    double length,
    double incline,
    double friction,
    double force,
    double efficiency,
    double ratio,
    double velocity,
    double ramp,
    double rotor,
    double motorPeak,
    double gearbox,
    double counterweight,
    double gibs,
    double preload,
    double furtherParts,
    boolean cutsOnTheRamp) {
  private static final int STEPS_A_RAMP = 40;

  /**
   * Demanding for couplings of 5 to 150 Nm. A motor's peak is infinite where none is given. It and
   * the rotor are those at the gearbox's output.
   */
  static ScrewAxis random(Random random) {
    return new ScrewAxis(
        random.nextDouble(20, 800),
        random.nextDouble(0.005, 0.03),
        random.nextDouble(0.016, 0.05),
        random.nextDouble(0.3, 2),
        random.nextBoolean() ? 0 : random.nextDouble(90),
        random.nextDouble(0.2),
        random.nextBoolean() ? 0 : random.nextDouble(9000),
        random.nextDouble(0.35, 1),
        random.nextBoolean() ? 1 : random.nextDouble(0.5, 4),
        random.nextDouble(0.02, 0.6),
        random.nextDouble(0.04, 0.4),
        Math.pow(10, random.nextDouble(-4, -2)),
        random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(3, 70),
        random.nextBoolean() ? 1 : random.nextDouble(2, 10),
        sometimes(random, 300),
        sometimes(random, 500),
        sometimes(random, 1),
        sometimes(random, 0.002),
        random.nextInt(3) > 0);
  }

  private static double sometimes(Random random, double most) {
    return random.nextInt(3) > 0 ? 0 : random.nextDouble(most);
  }

  /** The application, with one field multiplied. */
  Application application(String changed, double times) {
    Map<String, Double> fields =
        new TreeMap<>(
            Map.of(
                "mass",
                mass,
                "lead",
                lead * 1000,
                "screwDiameter",
                diameter * 1000,
                "screwLength",
                length * 1000,
                "incline",
                incline,
                "friction",
                friction,
                "processForce",
                force,
                "efficiency",
                efficiency,
                "gearRatio",
                ratio,
                "velocity",
                velocity));
    fields.putAll(
        Map.of(
            "accelerationTime",
            ramp,
            "moveTime",
            1.0,
            "cycleTime",
            200.0,
            "motorInertia",
            rotor / (gearbox * gearbox),
            "radial",
            0.05,
            "temperature",
            70.0,
            "maxTwist",
            0.3,
            "excitationFrequency",
            15.0,
            "motorShaft",
            19.0,
            "loadShaft",
            19.0));
    if (Double.isFinite(motorPeak)) {
      fields.put("peakTorque", motorPeak / gearbox);
    }
    fields.putAll(
        Map.of(
            "gearboxRatio",
            gearbox,
            "counterweight",
            counterweight,
            "frictionForce",
            gibs,
            "frictionTorque",
            preload,
            "mechanismInertia",
            furtherParts));
    fields.computeIfPresent(changed, (key, value) -> value * times);
    return Axes.axis(
        "mechanism=ball-screw driveType=machine-tool processDuringRamp="
            + cutsOnTheRamp
            + " "
            + fields.toString().replaceAll("[{},]", ""));
  }

  Application application() {
    return application("", 1);
  }

  /** Steps through a stroke each way: speeding up, running and stopping. */
  double largestTorqueInTheCoupling() {
    double step = ramp / STEPS_A_RAMP;
    double largest = 0;
    for (int direction : new int[] {1, -1}) {
      double speed = 0;
      for (int i = 0; i < 4 * STEPS_A_RAMP; i++) {
        double target = i < 2 * STEPS_A_RAMP ? direction * velocity : 0;
        double wanted =
            Math.max(-velocity / ramp, Math.min(velocity / ramp, (target - speed) / step));
        double travel = Math.signum(speed == 0 ? wanted : speed);
        boolean cuts = cutsOnTheRamp || Math.abs(wanted) < 1e-9;
        double acceleration = reachable(wanted, travel, cuts);
        largest = Math.max(largest, Math.abs(inCoupling(acceleration, travel, cuts)));
        speed += acceleration * step;
      }
    }
    return largest;
  }

  /**
   * Holzer's method: shakes the motor by 1 rad and passes the torque down the chain. At a mode,
   * none is left at the free end.
   */
  double torqueLeftAt(double hertz, double couplingInertia, double couplingStiffness) {
    double omegaSquared = Math.pow(2 * Math.PI * hertz, 2);
    double twistedScrew = 81e9 * polarMoment() / length / (ratio * ratio);
    double stretchedScrew = 210e9 * Math.PI * diameter * diameter / 4 / length;
    double torque = (rotor + couplingInertia / 2) * omegaSquared;
    double angle = 1 - torque / couplingStiffness - torque / twistedScrew;
    torque += (screwInertia() / (ratio * ratio) + couplingInertia / 2) * omegaSquared * angle;
    double thrust = torque / lever();
    double slide = angle * lever() - thrust / stretchedScrew;
    return (thrust + (mass + counterweight) * omegaSquared * slide) * lever();
  }

  /** The motor's torque rises with the acceleration, so halving finds where it is at its peak. */
  private double reachable(double wanted, double travel, boolean cuts) {
    double torque = inMotor(wanted, travel, cuts);
    if (Math.abs(torque) <= motorPeak) {
      return wanted;
    }
    double low = -1e4;
    double high = 1e4;
    for (int i = 0; i < 60; i++) {
      double middle = (low + high) / 2;
      if (inMotor(middle, travel, cuts) > Math.copySign(motorPeak, torque)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private double inMotor(double acceleration, double travel, boolean cuts) {
    return rotor * acceleration / lever() + inCoupling(acceleration, travel, cuts);
  }

  /** Losses add to the torque while the motor drives, and take from it while the load does. */
  private double inCoupling(double acceleration, double travel, boolean cuts) {
    double weight = mass * 9.80665;
    double slope = Math.toRadians(incline);
    double thrust =
        (mass + counterweight) * acceleration
            + weight * Math.sin(slope)
            - counterweight * 9.80665
            + travel * (friction * weight * Math.cos(slope) + gibs + (cuts ? force : 0));
    double ideal =
        thrust * lever()
            + screwInertia() / (ratio * ratio) * acceleration / lever()
            + travel * preload / ratio;
    return ideal * travel >= 0 ? ideal / efficiency : ideal * efficiency;
  }

  /** Metres of travel for a radian of the coupling. */
  private double lever() {
    return lead / (2 * Math.PI) / ratio;
  }

  private double screwInertia() {
    return 7850 * polarMoment() * length + furtherParts;
  }

  private double polarMoment() {
    return Math.PI * Math.pow(diameter, 4) / 32;
  }
}
