package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.LinearStiffness;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Time;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.quantity.Velocity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works a valid mechanism through to the coupling, step by step. */
final class Mechanics {
  static final Factor USUAL_EFFICIENCY = Factor.of(0.9);

  private static final double STEEL_DENSITY = 7850;
  private static final double STEEL_SHEAR_MODULUS = 81e9;
  private static final double STEEL_ELASTIC_MODULUS = 210e9;

  private final Values given;
  private final Mechanism mechanism;

  /** All that moves, a counterweight too. */
  private final Mass mass;

  private final Factor ratio;
  private final Factor efficiency;
  private final Working working;
  private final List<Finding> warnings = new ArrayList<>();

  Mechanics(Values given) {
    this.given = given;
    working = new Working(given);
    mechanism = given.get(Fields.MECHANISM);
    Mass own = given.get(Fields.MASS);
    Mass counterweight = given.find(Fields.COUNTERWEIGHT);
    mass =
        counterweight == null
            ? own
            : working.step(
                "movedMass",
                new Mass(own.value() + counterweight.value()),
                "m_Σ = {m} + {m_c}",
                own,
                counterweight);
    ratio = given.get(Fields.GEAR_RATIO, Factor.ONE);
    efficiency = given.get(Fields.EFFICIENCY, USUAL_EFFICIENCY);
  }

  Load load(List<Finding> ofInput) {
    warnings.addAll(ofInput);
    working.assumed(Fields.EFFICIENCY, USUAL_EFFICIENCY);
    gear();
    Length radius = mechanism == Mechanism.ROTARY ? null : radius();
    if (radius == null) {
      table();
    } else {
      linearAxis(radius);
      slide(radius);
    }
    Inertia motor = given.find(Fields.MOTOR_INERTIA);
    Inertia load = Step.find(working.steps, Load.INERTIA, Inertia.class).orElseThrow();
    if (motor != null) {
      working.step(
          Load.INERTIA_RATIO, Factor.of(load.value() / motor.value()), "{J_L}/{J_A}", load, motor);
    }
    return new Load(working.steps, working.assumptions, warnings, radius, ratio);
  }

  /**
   * On the other side of a gear, or with its ratio the other way round, a coupling carries far
   * more.
   */
  private void gear() {
    String key = Fields.GEAR_RATIO.key();
    if (!given.has(Fields.GEAR_RATIO)) {
      working.assumptions.add(Finding.of(key, "note.no-gear"));
    } else if (Tolerance.below(ratio.value(), 1)) {
      working.assumptions.add(
          Finding.of(key, "note.speed-increase", ratio, Factor.of(1 / ratio.value())));
    } else if (Tolerance.below(1, ratio.value())) {
      working.assumptions.add(Finding.of(key, "note.gear-behind", ratio));
    }
  }

  /** The slide as a mass on a spring of its own, unless it is taken as rigidly held. */
  private void slide(Length radius) {
    LinearStiffness own = mechanism.isScrew() ? screwAlongItsAxis() : null;
    LinearStiffness stated = given.find(Fields.LINEAR_STIFFNESS);
    if (stated == null && (own != null || !given.has(Fields.LOAD_STIFFNESS))) {
      working.assumptions.add(
          Finding.of(
              Fields.LINEAR_STIFFNESS.key(), own == null ? "note.rigid-drive" : "note.rigid-nut"));
    }
    LinearStiffness spring = stated == null ? own : stated;
    if (spring == null) {
      return;
    }
    double leverSquared = radius.metres() * radius.metres() / Working.square(ratio);
    working.step(
        Load.SLIDE_INERTIA,
        new Inertia(mass.value() * leverSquared),
        "J_3 = " + massSymbol() + " · {r}²/{i}²",
        mass,
        radius,
        ratio);
    working.step(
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
    return working.step(
        Load.SCREW_AXIAL_STIFFNESS,
        new LinearStiffness(STEEL_ELASTIC_MODULUS * area / length.metres() / 1e6),
        "k_x = 210 GPa · π · {d_s}²/(4 · {l_s})",
        diameter,
        length);
  }

  /** How far the load travels for one radian of the screw or wheel. */
  private Length radius() {
    if (mechanism.isScrew()) {
      Length lead = given.get(Fields.LEAD);
      return working.step("radius", new Length(lead.value() / (2 * Math.PI)), "r = {p}/(2π)", lead);
    }
    Length diameter = given.get(Fields.WHEEL_DIAMETER);
    return working.step("radius", new Length(diameter.value() / 2), "r = {D_w}/2", diameter);
  }

  private void linearAxis(Length radius) {
    double r = radius.metres();
    Inertia moved =
        working.step(
            "massInertia",
            new Inertia(mass.value() * r * r),
            "J_m = " + massSymbol() + " · {r}²",
            mass,
            radius);
    Inertia rotating = withFurtherParts(mechanism.isScrew() ? screw() : wheels(radius));
    Inertia extra = given.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        working.step(
            Load.INERTIA,
            reflected(moved.plus(rotating)).plus(extra),
            "J_L = ({J_m} + {J_r})/{i}² + {J_x}",
            moved,
            rotating,
            ratio,
            extra);

    Velocity velocity = faster(Fields.VELOCITY, overAStroke(), Fields.STROKE);
    Speed speed =
        velocity == null
            ? null
            : working.step(
                Load.SPEED,
                new Speed(velocity.value() / r * ratio.value() / Move.RPM),
                "n = {v} · {i}/(2π · {r})",
                velocity,
                ratio,
                radius);

    new Move(working, efficiency)
        .workOut(inertia, speed, Resistance.ofSlide(working, radius, ratio, efficiency));
  }

  private String massSymbol() {
    return given.has(Fields.COUNTERWEIGHT) ? "{m_Σ}" : "{m}";
  }

  /** A trapezoid covers its distance as if it ran at full speed for all but one ramp. */
  private @Nullable Velocity overAStroke() {
    Length stroke = given.find(Fields.STROKE);
    Time move = given.find(Fields.MOVE_TIME);
    Time ramp = given.get(Fields.ACCELERATION_TIME, new Time(0));
    return stroke == null || move == null
        ? null
        : working.step(
            "velocity",
            new Velocity(stroke.metres() / (move.value() - ramp.value())),
            "v = {s}/({t_m} − {t_a})",
            stroke,
            move,
            ramp);
  }

  private @Nullable Speed overAnIndex() {
    Angle angle = given.find(Fields.INDEX_ANGLE);
    Time move = given.find(Fields.MOVE_TIME);
    Time ramp = given.get(Fields.ACCELERATION_TIME, new Time(0));
    return angle == null || move == null
        ? null
        : working.step(
            "tableSpeed",
            new Speed(angle.value() / 6 / (move.value() - ramp.value())),
            "n_t = {φ}/(360° · ({t_m} − {t_a}))",
            angle,
            move,
            ramp);
  }

  private <Q extends Quantity> @Nullable Q faster(
      Field<Q> field, @Nullable Q derived, Field<?> distance) {
    Q stated = given.find(field);
    if (stated == null || derived == null) {
      return stated == null ? derived : stated;
    }
    if (Tolerance.below(Derivation.ROUNDED_UP * stated.value(), derived.value())) {
      warnings.add(
          Finding.of(distance.key(), "note.distance-faster", distance.label(), derived, stated));
    }
    return derived.value() > stated.value() ? derived : stated;
  }

  private Inertia withFurtherParts(Inertia rotating) {
    Inertia all = rotating;
    Mass workpieces = given.find(Fields.WORKPIECE_MASS);
    if (workpieces != null) {
      Length circle = given.get(Fields.WORKPIECE_CIRCLE);
      all =
          working.step(
              "withWorkpieces",
              new Inertia(all.value() + workpieces.value() * circle.metres() * circle.metres() / 4),
              "ΣJ_r = {J_r} + {m_p} · {D_p}²/4",
              all,
              workpieces,
              circle);
    }
    Inertia parts = given.find(Fields.MECHANISM_INERTIA);
    return parts == null
        ? all
        : working.step("withFurtherParts", all.plus(parts), "ΣJ_r = {J_r} + {J_y}", all, parts);
  }

  private Inertia screw() {
    Length diameter = given.get(Fields.SCREW_DIAMETER);
    Length length = given.get(Fields.SCREW_LENGTH);
    double polarMoment = Math.PI * Math.pow(diameter.metres(), 4) / 32;
    working.step(
        Load.STIFFNESS,
        new TorsionalStiffness(
            STEEL_SHEAR_MODULUS * polarMoment / (length.metres() * ratio.value() * ratio.value())),
        "C_L = 81 GPa · π · {d_s}⁴/(32 · {l_s} · {i}²)",
        diameter,
        length,
        ratio);
    return working.step(
        "rotatingInertia",
        new Inertia(STEEL_DENSITY * polarMoment * length.metres()),
        "J_r = 7850 kg/m³ · π · {d_s}⁴ · {l_s}/32",
        diameter,
        length);
  }

  private Inertia wheels(Length radius) {
    Mass wheels = working.assumed(Fields.WHEEL_MASS, new Mass(0));
    return working.step(
        "rotatingInertia",
        new Inertia(wheels.value() * radius.metres() * radius.metres() / 2),
        "J_r = {m_w} · {r}²/2",
        wheels,
        radius);
  }

  private void table() {
    Length diameter = given.get(Fields.TABLE_DIAMETER);
    Inertia disc =
        withFurtherParts(
            working.step(
                "rotatingInertia",
                new Inertia(mass.value() * diameter.metres() * diameter.metres() / 8),
                "J_r = {m} · {D_t}²/8",
                mass,
                diameter));
    Inertia extra = given.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        working.step(
            Load.INERTIA,
            reflected(disc).plus(extra),
            "J_L = {J_r}/{i}² + {J_x}",
            disc,
            ratio,
            extra);
    Speed tableSpeed = faster(Fields.TABLE_SPEED, overAnIndex(), Fields.INDEX_ANGLE);
    Speed speed =
        tableSpeed == null
            ? null
            : working.step(
                Load.SPEED,
                new Speed(tableSpeed.value() * ratio.value()),
                "n = {n_t} · {i}",
                tableSpeed,
                ratio);
    new Move(working, efficiency)
        .workOut(inertia, speed, Resistance.ofTable(working, ratio, efficiency));
  }

  private Inertia reflected(Inertia inertia) {
    return new Inertia(inertia.value() / Working.square(ratio));
  }
}
