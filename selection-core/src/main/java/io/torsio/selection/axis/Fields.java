package io.torsio.selection.axis;

import static io.torsio.selection.axis.FieldList.add;
import static io.torsio.selection.axis.FieldList.added;
import static io.torsio.selection.axis.FieldList.later;
import static io.torsio.selection.axis.FieldList.number;
import static io.torsio.selection.axis.FieldList.size;
import static io.torsio.selection.axis.FieldList.time;
import static io.torsio.selection.axis.FieldList.torque;
import static io.torsio.selection.axis.Range.NOT_NEGATIVE;
import static io.torsio.selection.axis.Range.POSITIVE;
import static io.torsio.selection.axis.Slip.above;
import static io.torsio.selection.axis.Slip.below;

import io.torsio.quantity.Angle;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.LinearStiffness;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Power;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.quantity.Velocity;
import io.torsio.selection.axis.Field.Group;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The built-in fields of an application. Each is declared here and nowhere else: flags, JSON keys,
 * columns, the form and the OpenAPI document derive from this list.
 */
public final class Fields {
  /** A type number. Its figures come with {@link Application.Builder#motor}. */
  public static final Field<String> MOTOR = later(add(Field.text(Group.DRIVE, "motor")));

  /** The motor's peak. Required, unless a rating, a move or a recording gives it. */
  public static final Field<Torque> PEAK_TORQUE =
      number(Group.DRIVE, "peakTorque", "T_AS", Dimension.TORQUE, POSITIVE, 0.001, 1e5);

  public static final Field<Torque> RATED_TORQUE = torque(Group.DRIVE, "ratedTorque", "T_N");
  public static final Field<Speed> SPEED =
      number(Group.DRIVE, "speed", "n", Dimension.SPEED, NOT_NEGATIVE, 1, 1e5);
  public static final Field<Inertia> MOTOR_INERTIA =
      number(
          Group.DRIVE, "motorInertia", "J_A", Dimension.INERTIA, POSITIVE, 1e-9, 100, Slip.ROTOR);
  public static final Field<Inertia> LOAD_INERTIA =
      number(Group.DRIVE, "loadInertia", "J_L", Dimension.INERTIA, POSITIVE, 1e-9, 100, Slip.LOAD);

  public static final Field<Power> POWER =
      later(
          number(
              Group.RATING,
              "power",
              "P",
              Dimension.POWER,
              POSITIVE,
              5,
              1e6,
              below(30, "kW", "HP")));
  public static final Field<Speed> RATED_SPEED =
      later(number(Group.RATING, "ratedSpeed", "n_N", Dimension.SPEED, POSITIVE, 1, 1e5));
  public static final Field<Factor> PEAK_FACTOR =
      later(number(Group.RATING, "peakFactor", "f_P", Dimension.FACTOR, Range.atLeast(1), 1, 20));

  /** A stepper's; it is its peak and its rated torque. */
  public static final Field<Torque> HOLDING_TORQUE =
      later(number(Group.RATING, "holdingTorque", "T_H", Dimension.TORQUE, POSITIVE, 0.001, 100));

  /**
   * The motor's speed over the coupling's. With it, the torques and the inertia that are given are
   * still the motor's.
   */
  public static final Field<Factor> GEARBOX_RATIO =
      later(number(Group.RATING, "gearboxRatio", "i_G", Dimension.FACTOR, POSITIVE, 0.01, 1000));

  /** At its input. */
  public static final Field<Inertia> GEARBOX_INERTIA =
      later(
          number(
              Group.RATING,
              "gearboxInertia",
              "J_G",
              Dimension.INERTIA,
              NOT_NEGATIVE,
              1e-9,
              100,
              Slip.ROTOR));

  public static final Field<Length> MOTOR_SHAFT =
      number(Group.SHAFTS, "motorShaft", "d_A", Dimension.LENGTH, POSITIVE, 2, 500);
  public static final Field<Length> LOAD_SHAFT =
      number(Group.SHAFTS, "loadShaft", "d_L", Dimension.LENGTH, POSITIVE, 2, 500);
  public static final Field<Length> RADIAL =
      number(
          Group.SHAFTS,
          "radial",
          "Δk_r",
          Dimension.LENGTH,
          NOT_NEGATIVE,
          0,
          20,
          below(0.001, "m", "in"));

  /**
   * Positive where the shafts move apart. The sign matters to a coupling whose range differs by
   * direction.
   */
  public static final Field<Length> AXIAL =
      number(
          Group.SHAFTS,
          "axial",
          "Δk_a",
          Dimension.LENGTH,
          Range.ANY,
          0,
          20,
          below(0.001, "m", "in"));

  public static final Field<Angle> ANGULAR =
      number(Group.SHAFTS, "angular", "Δk_w", Dimension.ANGLE, NOT_NEGATIVE, 0, 45);

  public static final Field<LoadType> LOAD_TYPE =
      add(Field.choice(Group.DUTY, "loadType", List.of(LoadType.values())));
  public static final Field<DriveType> DRIVE_TYPE =
      add(Field.choice(Group.DUTY, "driveType", List.of(DriveType.values())));
  public static final Field<StartRate> STARTS_PER_HOUR =
      number(Group.DUTY, "startsPerHour", "", Dimension.START_RATE, NOT_NEGATIVE, 0, 1e6);
  public static final Field<Torque> LOAD_PEAK_TORQUE = torque(Group.DUTY, "loadPeakTorque", "T_LS");

  /** The largest torque held at constant speed or at rest: cutting, pressing, weight. */
  public static final Field<Torque> STEADY_TORQUE =
      added(torque(Group.DUTY, "steadyTorque", "T_st"));

  /** A short, rare event: an emergency stop, a collision. */
  public static final Field<Torque> OVERLOAD_TORQUE = torque(Group.DUTY, "overloadTorque", "T_ov");

  public static final Field<Temperature> TEMPERATURE =
      number(Group.DUTY, "temperature", "", Dimension.TEMPERATURE, Range.atLeast(-273.15), 0, 1000);
  public static final Field<Factor> SERVICE_FACTOR =
      number(Group.DUTY, "serviceFactor", "k", Dimension.FACTOR, Range.atLeast(1), 1, 20);
  public static final Field<Factor> STIFFNESS_FACTOR =
      number(Group.DUTY, "stiffnessFactor", "S_D", Dimension.FACTOR, Range.atLeast(1), 1, 20);
  public static final Field<Boolean> SPORADIC_PEAKS = add(Field.yesNo(Group.DUTY, "sporadicPeaks"));
  public static final Field<Boolean> SUPERIMPOSED_PEAK =
      add(Field.yesNo(Group.DUTY, "superimposedPeak"));

  /** Whether the axial offset goes both ways, as one written with ± does. */
  public static final Field<Boolean> AXIAL_BOTH_WAYS =
      later(add(Field.yesNo(Group.DUTY, "axialBothWays")));

  public static final Field<Mechanism> MECHANISM =
      add(Field.choice(Group.MECHANISM, "mechanism", List.of(Mechanism.values())));
  public static final Field<Mass> MASS =
      number(Group.MECHANISM, "mass", "m", Dimension.MASS, POSITIVE, 0.01, 1e6);
  public static final Field<Length> LEAD = size("lead", "p", 0.1, 500, 0.2);
  public static final Field<Length> SCREW_DIAMETER = size("screwDiameter", "d_s", 2, 500, 2);
  public static final Field<Length> SCREW_LENGTH = size("screwLength", "l_s", 10, 30000, 20);
  public static final Field<Length> WHEEL_DIAMETER = size("wheelDiameter", "D_w", 5, 5000, 4);
  public static final Field<Mass> WHEEL_MASS =
      number(Group.MECHANISM, "wheelMass", "m_w", Dimension.MASS, NOT_NEGATIVE, 0.001, 1000);
  public static final Field<Length> TABLE_DIAMETER = size("tableDiameter", "D_t", 10, 20000, 20);
  public static final Field<Mass> WORKPIECE_MASS =
      later(
          number(
              Group.MECHANISM, "workpieceMass", "m_p", Dimension.MASS, NOT_NEGATIVE, 0.001, 1e6));
  public static final Field<Length> WORKPIECE_CIRCLE =
      later(
          number(
              Group.MECHANISM,
              "workpieceCircle",
              "D_p",
              Dimension.LENGTH,
              NOT_NEGATIVE,
              10,
              20000,
              below(20, "m", "in")));
  public static final Field<Angle> INDEX_ANGLE =
      later(number(Group.MECHANISM, "indexAngle", "φ", Dimension.ANGLE, POSITIVE, 0.1, 3600));
  public static final Field<Speed> TABLE_SPEED =
      number(Group.MECHANISM, "tableSpeed", "n_t", Dimension.SPEED, POSITIVE, 0.01, 10000);
  public static final Field<Torque> PROCESS_TORQUE =
      number(Group.MECHANISM, "processTorque", "T_p", Dimension.TORQUE, NOT_NEGATIVE, 0.001, 1e6);
  public static final Field<Velocity> VELOCITY =
      number(
          Group.MECHANISM,
          "velocity",
          "v",
          Dimension.VELOCITY,
          POSITIVE,
          0.0001,
          50,
          above(10, "m/min", "mm/s"));
  public static final Field<Length> STROKE = later(size("stroke", "s", 2, 1e5, 5));
  public static final Field<Force> PROCESS_FORCE =
      number(Group.MECHANISM, "processForce", "F", Dimension.FORCE, NOT_NEGATIVE, 0.01, 1e7);

  public static final Field<Boolean> PROCESS_DURING_RAMP =
      later(add(Field.yesNo(Group.MECHANISM, "processDuringRamp")));

  /** 90° is vertical. */
  public static final Field<Angle> INCLINE =
      number(Group.MECHANISM, "incline", "θ", Dimension.ANGLE, new Range(0, true, 90), 0, 90);

  public static final Field<Factor> FRICTION =
      number(Group.MECHANISM, "friction", "μ", Dimension.FACTOR, NOT_NEGATIVE, 0, 2, above(1, "%"));
  public static final Field<Force> FRICTION_FORCE =
      later(
          number(
              Group.MECHANISM, "frictionForce", "F_f", Dimension.FORCE, NOT_NEGATIVE, 0.01, 1e7));

  /** At the screw, wheel or table. */
  public static final Field<Torque> FRICTION_TORQUE =
      later(torque(Group.MECHANISM, "frictionTorque", "T_f"));

  public static final Field<Mass> COUNTERWEIGHT =
      later(
          number(Group.MECHANISM, "counterweight", "m_c", Dimension.MASS, NOT_NEGATIVE, 0.01, 1e6));
  public static final Field<Factor> EFFICIENCY =
      number(Group.MECHANISM, "efficiency", "η", Dimension.FACTOR, new Range(0, false, 1), 0, 1);

  /** The coupling's speed over the mechanism's. */
  public static final Field<Factor> GEAR_RATIO =
      number(Group.MECHANISM, "gearRatio", "i", Dimension.FACTOR, POSITIVE, 0.01, 1000);

  public static final Field<Inertia> EXTRA_INERTIA =
      number(
          Group.MECHANISM,
          "extraInertia",
          "J_x",
          Dimension.INERTIA,
          NOT_NEGATIVE,
          1e-9,
          100,
          Slip.LOAD);

  /** Further parts that turn with the screw, wheel or table. */
  public static final Field<Inertia> MECHANISM_INERTIA =
      later(
          number(
              Group.MECHANISM,
              "mechanismInertia",
              "J_y",
              Dimension.INERTIA,
              NOT_NEGATIVE,
              1e-9,
              100,
              Slip.LOAD));

  public static final Field<Time> ACCELERATION_TIME = time("accelerationTime", "t_a", 600, 10);

  /** From start to standstill, both ramps included. */
  public static final Field<Time> MOVE_TIME = time("moveTime", "t_m", 3600, 60);

  public static final Field<Time> CYCLE_TIME = time("cycleTime", "t_c", 86400, 300);

  /** With the next three, what {@link Application.Builder#recording} sets. */
  public static final Field<Torque> RECORDED_PEAK_TORQUE =
      added(torque(Group.RECORDING, "recordedPeakTorque", "T_rec"));

  public static final Field<Torque> RECORDED_RMS_TORQUE =
      added(torque(Group.RECORDING, "recordedRmsTorque", ""));
  public static final Field<Speed> RECORDED_SPEED =
      added(number(Group.RECORDING, "recordedSpeed", "", Dimension.SPEED, NOT_NEGATIVE, 1, 1e5));
  public static final Field<StartRate> RECORDED_STARTS_PER_HOUR =
      added(
          number(
              Group.RECORDING,
              "recordedStartsPerHour",
              "",
              Dimension.START_RATE,
              NOT_NEGATIVE,
              0,
              1e6));

  public static final Field<Angle> MAX_TWIST =
      number(
          Group.LIMITS, "maxTwist", "β_max", Dimension.ANGLE, POSITIVE, 0, 45, above(10, "arcmin"));

  /** A linear error, or an angular one for a rotary table. */
  public static final Field<Quantity> MAX_POSITION_ERROR =
      number(
          Group.LIMITS, "maxPositionError", "Δ_max", Dimension.LINEAR_ERROR, POSITIVE, 0.01, 1e5);

  public static final Field<Frequency> EXCITATION_FREQUENCY =
      number(Group.LIMITS, "excitationFrequency", "f", Dimension.FREQUENCY, NOT_NEGATIVE, 0.1, 1e5);
  public static final Field<TorsionalStiffness> LOAD_STIFFNESS =
      number(
          Group.LIMITS, "loadStiffness", "C_L", Dimension.TORSIONAL_STIFFNESS, POSITIVE, 10, 1e9);

  /** Between the drive and the slide of a linear mechanism, nut and bearings included. */
  public static final Field<LinearStiffness> LINEAR_STIFFNESS =
      added(
          number(
              Group.LIMITS,
              "linearStiffness",
              "k_x",
              Dimension.LINEAR_STIFFNESS,
              POSITIVE,
              0.01,
              1e4,
              Slip.SLIDE_SPRING));

  public static final Field<Length> MAX_LENGTH =
      number(Group.LIMITS, "maxLength", "L_max", Dimension.LENGTH, POSITIVE, 5, 5000);
  public static final Field<Length> MAX_DIAMETER =
      number(Group.LIMITS, "maxDiameter", "D_max", Dimension.LENGTH, POSITIVE, 5, 1000);

  public static final Field<String> ID = add(Field.text(Group.LABELS, "id"));
  public static final Field<String> PROJECT = add(Field.text(Group.LABELS, "project"));
  public static final Field<String> AUTHOR = add(Field.text(Group.LABELS, "author"));

  private Fields() {}

  /** In the order in which forms and help show them. */
  public static List<Field<?>> all() {
    return List.copyOf(FieldList.ALL);
  }

  /** The field with that key, if it is one that came after release 1.0. */
  static @Nullable Field<?> addedAs(String key) {
    return FieldList.ADDED.get(key);
  }

  static boolean isShared(Field<?> field) {
    return FieldList.SHARED.contains(field.key());
  }
}
