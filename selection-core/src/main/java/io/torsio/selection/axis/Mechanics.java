package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.AngularAcceleration;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.LinearStiffness;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Time;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.quantity.Velocity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works a valid mechanism through to the coupling, step by step. */
final class Mechanics {
  static final Factor USUAL_EFFICIENCY = Factor.of(0.9);

  private static final double GRAVITY = 9.80665;
  private static final double STEEL_DENSITY = 7850;
  private static final double STEEL_SHEAR_MODULUS = 81e9;
  private static final double STEEL_ELASTIC_MODULUS = 210e9;
  private static final double RPM = 2 * Math.PI / 60;

  private final Values given;
  private final Mechanism mechanism;
  private final Mass mass;
  private final Factor ratio;
  private final Factor efficiency;
  private final List<Step> steps = new ArrayList<>();
  private final List<Finding> assumptions = new ArrayList<>();

  Mechanics(Values given) {
    this.given = given;
    mechanism = given.get(Fields.MECHANISM);
    mass = given.get(Fields.MASS);
    ratio = given.get(Fields.GEAR_RATIO, Factor.ONE);
    efficiency = given.get(Fields.EFFICIENCY, USUAL_EFFICIENCY);
  }

  Load load() {
    assumed(Fields.EFFICIENCY, USUAL_EFFICIENCY);
    gear();
    Length radius = mechanism == Mechanism.ROTARY ? null : radius();
    if (radius == null) {
      table();
    } else {
      linearAxis(radius);
      slide(radius);
    }
    return new Load(steps, assumptions, Warnings.outOfProportion(given), radius, ratio);
  }

  /**
   * On the other side of a gear, or with its ratio the other way round, a coupling carries far
   * more.
   */
  private void gear() {
    String key = Fields.GEAR_RATIO.key();
    if (!given.has(Fields.GEAR_RATIO)) {
      assumptions.add(Finding.of(key, "note.no-gear"));
    } else if (Tolerance.below(ratio.value(), 1)) {
      assumptions.add(Finding.of(key, "note.speed-increase", ratio, Factor.of(1 / ratio.value())));
    } else if (Tolerance.below(1, ratio.value())) {
      assumptions.add(Finding.of(key, "note.gear-behind", ratio));
    }
  }

  /** The slide as a mass on a spring of its own, unless it is taken as rigidly held. */
  private void slide(Length radius) {
    LinearStiffness own = mechanism == Mechanism.BALL_SCREW ? screwAlongItsAxis() : null;
    LinearStiffness stated = given.find(Fields.LINEAR_STIFFNESS);
    if (stated == null && (own != null || !given.has(Fields.LOAD_STIFFNESS))) {
      assumptions.add(
          Finding.of(
              Fields.LINEAR_STIFFNESS.key(), own == null ? "note.rigid-drive" : "note.rigid-nut"));
    }
    LinearStiffness spring = stated == null ? own : stated;
    if (spring == null) {
      return;
    }
    double leverSquared = radius.metres() * radius.metres() / square(ratio);
    step(
        Load.SLIDE_INERTIA,
        new Inertia(mass.value() * leverSquared),
        "J_3 = {m} · {r}²/{i}²",
        mass,
        radius,
        ratio);
    step(
        Load.SLIDE_STIFFNESS,
        new TorsionalStiffness(spring.value() * 1e6 * leverSquared),
        "C_x = {k_x} · {r}²/{i}²",
        spring,
        radius,
        ratio);
  }

  private LinearStiffness screwAlongItsAxis() {
    Length diameter = given.get(Fields.SCREW_DIAMETER);
    Length length = given.get(Fields.SCREW_LENGTH);
    double area = Math.PI * diameter.metres() * diameter.metres() / 4;
    return step(
        Load.SCREW_AXIAL_STIFFNESS,
        new LinearStiffness(STEEL_ELASTIC_MODULUS * area / length.metres() / 1e6),
        "k_x = 210 GPa · π · {d_s}²/(4 · {l_s})",
        diameter,
        length);
  }

  /** How far the load travels for one radian of the screw or wheel. */
  private Length radius() {
    if (mechanism == Mechanism.BALL_SCREW) {
      Length lead = given.get(Fields.LEAD);
      return step("radius", new Length(lead.value() / (2 * Math.PI)), "r = {p}/(2π)", lead);
    }
    Length diameter = given.get(Fields.WHEEL_DIAMETER);
    return step("radius", new Length(diameter.value() / 2), "r = {D_w}/2", diameter);
  }

  private void linearAxis(Length radius) {
    double r = radius.metres();
    Inertia moved =
        step("massInertia", new Inertia(mass.value() * r * r), "J_m = {m} · {r}²", mass, radius);
    Inertia rotating = mechanism == Mechanism.BALL_SCREW ? screw() : wheels(radius);
    Inertia extra = given.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        step(
            Load.INERTIA,
            reflected(moved.plus(rotating)).plus(extra),
            "J_L = ({J_m} + {J_r})/{i}² + {J_x}",
            moved,
            rotating,
            ratio,
            extra);

    Velocity velocity = given.find(Fields.VELOCITY);
    Speed speed =
        velocity == null
            ? null
            : step(
                Load.SPEED,
                new Speed(velocity.value() / r * ratio.value() / RPM),
                "n = {v} · {i}/(2π · {r})",
                velocity,
                ratio,
                radius);

    if (!given.has(Fields.INCLINE)) {
      assumptions.add(Finding.of(Fields.INCLINE.key(), "note.horizontal"));
    }
    Angle incline = given.get(Fields.INCLINE, new Angle(0));
    Factor friction = assumed(Fields.FRICTION, Factor.of(0.1));
    Force process = assumed(Fields.PROCESS_FORCE, new Force(0));
    double slope = Math.toRadians(incline.value());
    double weight = mass.value() * GRAVITY;
    double lever = r / (ratio.value() * efficiency.value());
    Torque steady =
        step(
            Load.STEADY_TORQUE,
            new Torque(
                (weight * (Math.sin(slope) + friction.value() * Math.cos(slope)) + process.value())
                    * lever),
            "T_st = ({m} · g · (sin {θ} + {μ} · cos {θ}) + {F}) · {r}/({i} · {η})",
            mass,
            incline,
            friction,
            incline,
            process,
            radius,
            ratio,
            efficiency);
    Torque holding =
        slope == 0
            ? Torque.ZERO
            : step(
                "holdingTorque",
                new Torque(weight * Math.sin(slope) * lever),
                "T_h = {m} · g · sin {θ} · {r}/({i} · {η})",
                mass,
                incline,
                radius,
                ratio,
                efficiency);
    move(inertia, speed, steady, holding);
  }

  private Inertia screw() {
    Length diameter = given.get(Fields.SCREW_DIAMETER);
    Length length = given.get(Fields.SCREW_LENGTH);
    double polarMoment = Math.PI * Math.pow(diameter.metres(), 4) / 32;
    step(
        Load.STIFFNESS,
        new TorsionalStiffness(
            STEEL_SHEAR_MODULUS * polarMoment / (length.metres() * ratio.value() * ratio.value())),
        "C_L = 81 GPa · π · {d_s}⁴/(32 · {l_s} · {i}²)",
        diameter,
        length,
        ratio);
    return step(
        "rotatingInertia",
        new Inertia(STEEL_DENSITY * polarMoment * length.metres()),
        "J_r = 7850 kg/m³ · π · {d_s}⁴ · {l_s}/32",
        diameter,
        length);
  }

  private Inertia wheels(Length radius) {
    Mass wheels = assumed(Fields.WHEEL_MASS, new Mass(0));
    return step(
        "rotatingInertia",
        new Inertia(wheels.value() * radius.metres() * radius.metres() / 2),
        "J_r = {m_w} · {r}²/2",
        wheels,
        radius);
  }

  private void table() {
    Length diameter = given.get(Fields.TABLE_DIAMETER);
    Inertia disc =
        step(
            "rotatingInertia",
            new Inertia(mass.value() * diameter.metres() * diameter.metres() / 8),
            "J_r = {m} · {D_t}²/8",
            mass,
            diameter);
    Inertia extra = given.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        step(
            Load.INERTIA,
            reflected(disc).plus(extra),
            "J_L = {J_r}/{i}² + {J_x}",
            disc,
            ratio,
            extra);
    Speed tableSpeed = given.find(Fields.TABLE_SPEED);
    Speed speed =
        tableSpeed == null
            ? null
            : step(
                Load.SPEED,
                new Speed(tableSpeed.value() * ratio.value()),
                "n = {n_t} · {i}",
                tableSpeed,
                ratio);
    Torque process = assumed(Fields.PROCESS_TORQUE, Torque.ZERO);
    Torque steady =
        step(
            Load.STEADY_TORQUE,
            new Torque(process.value() / (ratio.value() * efficiency.value())),
            "T_st = {T_p}/({i} · {η})",
            process,
            ratio,
            efficiency);
    assumptions.add(Finding.of(Fields.FRICTION.key(), "note.table-friction"));
    move(inertia, speed, steady, Torque.ZERO);
  }

  /**
   * A trapezoid: ramp up, run, ramp down, stand. A given speed, load inertia or steady torque
   * counts here too if it is the larger.
   */
  private void move(
      Inertia inertia, @Nullable Speed derivedSpeed, Torque ownSteady, Torque holding) {
    Time cycle = given.find(Fields.CYCLE_TIME);
    if (cycle != null) {
      step(Load.STARTS_PER_HOUR, new StartRate(3600 / cycle.value()), "z = 3600 s/{t_c}", cycle);
    }
    Time ramp = given.find(Fields.ACCELERATION_TIME);
    if (ramp == null) {
      return;
    }
    Speed speed = orGiven(Fields.SPEED, derivedSpeed == null ? new Speed(0) : derivedSpeed);
    Torque steady = orGiven(Fields.STEADY_TORQUE, ownSteady);
    AngularAcceleration alpha =
        step(
            "acceleration",
            new AngularAcceleration(speed.value() * RPM / ramp.value()),
            "α = 2π · {n}/{t_a}",
            speed,
            ramp);
    Inertia motor = assumed(Fields.MOTOR_INERTIA, new Inertia(0));
    Inertia load = orGiven(Fields.LOAD_INERTIA, inertia);
    Torque accelerating =
        step(
            "accelerationTorque",
            new Torque((motor.value() + load.value() / efficiency.value()) * alpha.value()),
            "T_a = ({J_A} + {J_L}/{η}) · {α}",
            motor,
            load,
            efficiency,
            alpha);
    step(
        Load.PEAK_TORQUE, accelerating.plus(steady), "T_AS = {T_a} + {T_st}", accelerating, steady);

    Time move = given.find(Fields.MOVE_TIME);
    if (move != null && cycle != null) {
      // The cross terms of the two ramps, ±2 · T_a · T_st, cancel.
      double squares =
          2 * square(accelerating) * ramp.value()
              + square(steady) * move.value()
              + square(holding) * (cycle.value() - move.value());
      step(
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
    }
  }

  private <Q extends Quantity> Q orGiven(Field<Q> field, Q own) {
    Q stated = given.get(field, own);
    return stated.value() > own.value() ? stated : own;
  }

  private Inertia reflected(Inertia inertia) {
    return new Inertia(inertia.value() / square(ratio));
  }

  private static double square(Quantity quantity) {
    return quantity.value() * quantity.value();
  }

  private <Q extends Quantity> Q assumed(Field<Q> field, Q otherwise) {
    if (!given.has(field)) {
      assumptions.add(Finding.of(field.key(), "note.assumed", field.label(), otherwise));
    }
    return given.get(field, otherwise);
  }

  private <Q extends Quantity> Q step(String id, Q value, String template, Quantity... operands) {
    steps.add(new Step(id, Formula.of(value, template, operands)));
    return value;
  }
}
