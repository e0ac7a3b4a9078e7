package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.quantity.Angle;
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
import io.torsio.selection.mechanism.Gear;
import io.torsio.selection.mechanism.Move;
import io.torsio.selection.mechanism.Resistance;
import io.torsio.selection.mechanism.Screw;
import io.torsio.selection.mechanism.Slide;
import io.torsio.selection.mechanism.Working;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a valid mechanism's numbers from its fields, and works them through to the coupling. */
final class Mechanics {
  static final Factor USUAL_EFFICIENCY = Factor.of(0.9);

  private final Values stated;
  private final Mechanism mechanism;

  /** The whole moving mass, including any counterweight. */
  private final Mass mass;

  private final Factor ratio;
  private final Gear gear;
  private final @Nullable Screw screw;
  private final Working working = new Working();
  private final Assumptions assumed;
  private final List<Finding> warnings = new ArrayList<>();

  Mechanics(Values stated) {
    this.stated = stated;
    assumed = new Assumptions(stated);
    mechanism = stated.get(Fields.MECHANISM);
    Mass own = stated.get(Fields.MASS);
    Mass counterweight = stated.find(Fields.COUNTERWEIGHT);
    mass =
        counterweight == null
            ? own
            : working.step(
                "movedMass",
                new Mass(own.value() + counterweight.value()),
                "m_Σ = {m} + {m_c}",
                own,
                counterweight);
    ratio = stated.get(Fields.GEAR_RATIO, Factor.ONE);
    gear = new Gear(ratio, assumed.valueOr(Fields.EFFICIENCY, USUAL_EFFICIENCY));
    screw =
        mechanism.isScrew()
            ? new Screw(
                stated.get(Fields.LEAD),
                stated.get(Fields.SCREW_DIAMETER),
                stated.get(Fields.SCREW_LENGTH))
            : null;
  }

  Load load(List<Finding> ofInput) {
    warnings.addAll(ofInput);
    noteTheGear();
    Length radius = mechanism == Mechanism.ROTARY ? null : radius();
    Inertia load = radius == null ? table() : linearAxis(radius);
    Inertia motor = stated.find(Fields.MOTOR_INERTIA);

    if (motor != null) {
      working.step(
          Load.INERTIA_RATIO, Factor.of(load.value() / motor.value()), "{J_L}/{J_A}", load, motor);
    }
    return new Load(Step.of(working), assumed.made, warnings, radius, ratio);
  }

  /**
   * On the other side of a gear, or with its ratio the other way round, a coupling carries far
   * more.
   */
  private void noteTheGear() {
    if (!stated.has(Fields.GEAR_RATIO)) {
      assumed.note(Fields.GEAR_RATIO, "note.no-gear");
    } else if (Tolerance.below(ratio.value(), 1)) {
      assumed.note(Fields.GEAR_RATIO, "note.speed-increase", ratio, Factor.of(1 / ratio.value()));
    } else if (Tolerance.below(1, ratio.value())) {
      assumed.note(Fields.GEAR_RATIO, "note.gear-behind", ratio);
    }
  }

  /** The slide as a mass on a spring of its own, unless it is taken as rigidly held. */
  private void spring(Length radius) {
    LinearStiffness own = screw == null ? null : screw.axialStiffness(working);
    LinearStiffness known = stated.find(Fields.LINEAR_STIFFNESS);
    if (known == null && (own != null || !stated.has(Fields.LOAD_STIFFNESS))) {
      assumed.note(Fields.LINEAR_STIFFNESS, own == null ? "note.rigid-drive" : "note.rigid-nut");
    }
    LinearStiffness spring = known == null ? own : known;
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

  /** How far the load travels for one radian of the screw or wheel. */
  private Length radius() {
    if (screw != null) {
      return screw.radius(working);
    }
    Length diameter = stated.get(Fields.WHEEL_DIAMETER);
    return working.step("radius", new Length(diameter.value() / 2), "r = {D_w}/2", diameter);
  }

  private Inertia linearAxis(Length radius) {
    double r = radius.metres();
    Inertia moved =
        working.step(
            "massInertia",
            new Inertia(mass.value() * r * r),
            "J_m = " + massSymbol() + " · {r}²",
            mass,
            radius);
    Inertia rotating =
        withFurtherParts(screw == null ? wheels(radius) : screw.inertia(working, ratio));
    Inertia extra = stated.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        working.step(
            Load.INERTIA,
            gear.reflected(moved.plus(rotating)).plus(extra),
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

    if (!stated.has(Fields.INCLINE)) {
      assumed.note(Fields.INCLINE, "note.horizontal");
    }
    Slide slide =
        new Slide(
            stated.get(Fields.MASS),
            stated.find(Fields.COUNTERWEIGHT),
            stated.get(Fields.INCLINE, new Angle(0)),
            assumed.valueOr(Fields.FRICTION, Factor.of(0.1)),
            stated.find(Fields.FRICTION_FORCE),
            assumed.valueOr(Fields.PROCESS_FORCE, new Force(0)));
    move(
        inertia,
        speed,
        slide.resistance(working, radius, stated.find(Fields.FRICTION_TORQUE), gear));
    spring(radius);
    return inertia;
  }

  /** A given speed, load inertia or steady torque counts here too if it is the larger. */
  private void move(Inertia inertia, @Nullable Speed speed, Resistance resistance) {
    Time cycle = stated.find(Fields.CYCLE_TIME);
    if (cycle != null) {
      working.step(
          Load.STARTS_PER_HOUR, new StartRate(3600 / cycle.value()), "z = 3600 s/{t_c}", cycle);
    }
    Time ramp = stated.find(Fields.ACCELERATION_TIME);
    if (ramp != null) {
      new Move(
              ramp,
              stated.find(Fields.MOVE_TIME),
              cycle,
              stated.get(Fields.PROCESS_DURING_RAMP, true))
          .workOut(
              working,
              orGiven(Fields.SPEED, speed == null ? new Speed(0) : speed),
              assumed.valueOr(Fields.MOTOR_INERTIA, new Inertia(0)),
              orGiven(Fields.LOAD_INERTIA, inertia),
              gear.efficiency(),
              new Resistance(
                  orGiven(Fields.STEADY_TORQUE, resistance.steady()),
                  resistance.process(),
                  resistance.holding()));
    }
  }

  private <Q extends Quantity> Q orGiven(Field<Q> field, Q own) {
    Q known = stated.get(field, own);
    return known.value() > own.value() ? known : own;
  }

  private String massSymbol() {
    return stated.has(Fields.COUNTERWEIGHT) ? "{m_Σ}" : "{m}";
  }

  /** A trapezoid covers its distance as if it ran at full speed for all but one ramp. */
  private @Nullable Velocity overAStroke() {
    Length stroke = stated.find(Fields.STROKE);
    Time move = stated.find(Fields.MOVE_TIME);
    Time ramp = stated.get(Fields.ACCELERATION_TIME, new Time(0));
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
    Angle angle = stated.find(Fields.INDEX_ANGLE);
    Time move = stated.find(Fields.MOVE_TIME);
    Time ramp = stated.get(Fields.ACCELERATION_TIME, new Time(0));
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
    Q known = stated.find(field);
    if (known == null || derived == null) {
      return known == null ? derived : known;
    }
    if (Tolerance.below(Derivation.ROUNDED_UP * known.value(), derived.value())) {
      warnings.add(
          Finding.of(distance.key(), "note.distance-faster", distance.label(), derived, known));
    }
    return derived.value() > known.value() ? derived : known;
  }

  private Inertia withFurtherParts(Inertia rotating) {
    Inertia all = rotating;
    Mass workpieces = stated.find(Fields.WORKPIECE_MASS);
    if (workpieces != null) {
      Length circle = stated.get(Fields.WORKPIECE_CIRCLE);
      all =
          working.step(
              "withWorkpieces",
              new Inertia(all.value() + workpieces.value() * circle.metres() * circle.metres() / 4),
              "ΣJ_r = {J_r} + {m_p} · {D_p}²/4",
              all,
              workpieces,
              circle);
    }
    Inertia parts = stated.find(Fields.MECHANISM_INERTIA);
    return parts == null
        ? all
        : working.step("withFurtherParts", all.plus(parts), "ΣJ_r = {J_r} + {J_y}", all, parts);
  }

  private Inertia wheels(Length radius) {
    Mass wheels = assumed.valueOr(Fields.WHEEL_MASS, new Mass(0));
    return working.step(
        "rotatingInertia",
        new Inertia(wheels.value() * radius.metres() * radius.metres() / 2),
        "J_r = {m_w} · {r}²/2",
        wheels,
        radius);
  }

  private Inertia table() {
    Length diameter = stated.get(Fields.TABLE_DIAMETER);
    Inertia disc =
        withFurtherParts(
            working.step(
                "rotatingInertia",
                new Inertia(mass.value() * diameter.metres() * diameter.metres() / 8),
                "J_r = {m} · {D_t}²/8",
                mass,
                diameter));
    Inertia extra = stated.get(Fields.EXTRA_INERTIA, new Inertia(0));
    Inertia inertia =
        working.step(
            Load.INERTIA,
            gear.reflected(disc).plus(extra),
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
    Torque process = assumed.valueOr(Fields.PROCESS_TORQUE, Torque.ZERO);
    if (!stated.has(Fields.FRICTION_TORQUE) || stated.has(Fields.FRICTION)) {
      assumed.note(Fields.FRICTION, "note.table-friction");
    }
    move(
        inertia,
        speed,
        Resistance.ofTable(working, process, stated.find(Fields.FRICTION_TORQUE), gear));
    return inertia;
  }
}
