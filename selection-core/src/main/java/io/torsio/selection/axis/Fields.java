package io.torsio.selection.axis;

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
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.quantity.Velocity;
import io.torsio.selection.axis.Field.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The built-in fields of an application. Each is declared here and nowhere else: flags, JSON keys,
 * columns, the form and the OpenAPI document derive from this list.
 */
public final class Fields {
  private static final List<Field<?>> ALL = new ArrayList<>();
  private static final Map<String, Field<?>> ADDED = new HashMap<>();

  /** The motor's peak. Required, unless a move or a recording gives it. */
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
      added(Field.yesNo(Group.DUTY, "axialBothWays"));

  public static final Field<Mechanism> MECHANISM =
      add(Field.choice(Group.MECHANISM, "mechanism", List.of(Mechanism.values())));
  public static final Field<Mass> MASS =
      number(Group.MECHANISM, "mass", "m", Dimension.MASS, POSITIVE, 0.01, 1e6);
  public static final Field<Length> LEAD =
      number(
          Group.MECHANISM,
          "lead",
          "p",
          Dimension.LENGTH,
          POSITIVE,
          0.1,
          500,
          below(0.2, "m", "in"));
  public static final Field<Length> SCREW_DIAMETER =
      number(
          Group.MECHANISM,
          "screwDiameter",
          "d_s",
          Dimension.LENGTH,
          POSITIVE,
          2,
          500,
          below(2, "m", "in"));
  public static final Field<Length> SCREW_LENGTH =
      number(
          Group.MECHANISM,
          "screwLength",
          "l_s",
          Dimension.LENGTH,
          POSITIVE,
          10,
          30000,
          below(20, "m", "in"));
  public static final Field<Length> WHEEL_DIAMETER =
      number(
          Group.MECHANISM,
          "wheelDiameter",
          "D_w",
          Dimension.LENGTH,
          POSITIVE,
          5,
          5000,
          below(4, "m", "in"));
  public static final Field<Mass> WHEEL_MASS =
      number(Group.MECHANISM, "wheelMass", "m_w", Dimension.MASS, NOT_NEGATIVE, 0.001, 1000);
  public static final Field<Length> TABLE_DIAMETER =
      number(
          Group.MECHANISM,
          "tableDiameter",
          "D_t",
          Dimension.LENGTH,
          POSITIVE,
          10,
          20000,
          below(20, "m", "in"));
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
  public static final Field<Force> PROCESS_FORCE =
      number(Group.MECHANISM, "processForce", "F", Dimension.FORCE, NOT_NEGATIVE, 0.01, 1e7);

  /** 90° is vertical. */
  public static final Field<Angle> INCLINE =
      number(Group.MECHANISM, "incline", "θ", Dimension.ANGLE, new Range(0, true, 90), 0, 90);

  public static final Field<Factor> FRICTION =
      number(Group.MECHANISM, "friction", "μ", Dimension.FACTOR, NOT_NEGATIVE, 0, 2, above(1, "%"));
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
  public static final Field<Time> ACCELERATION_TIME =
      number(
          Group.MECHANISM,
          "accelerationTime",
          "t_a",
          Dimension.TIME,
          POSITIVE,
          0.001,
          600,
          above(10, "ms"));

  /** From start to standstill, both ramps included. */
  public static final Field<Time> MOVE_TIME =
      number(
          Group.MECHANISM,
          "moveTime",
          "t_m",
          Dimension.TIME,
          POSITIVE,
          0.001,
          3600,
          above(60, "ms"));

  public static final Field<Time> CYCLE_TIME =
      number(
          Group.MECHANISM,
          "cycleTime",
          "t_c",
          Dimension.TIME,
          POSITIVE,
          0.001,
          86400,
          above(300, "ms"));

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
    return List.copyOf(ALL);
  }

  /** The field with that key, if it is one that came after release 1.0. */
  static @Nullable Field<?> addedAs(String key) {
    return ADDED.get(key);
  }

  /** {@code small} and {@code large} span the magnitudes that real machines have. */
  private static <Q extends Quantity> Field<Q> number(
      Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      double small,
      double large,
      Slip slip) {
    return add(
        Field.number(group, key, symbol, dimension, range, new Range(small, true, large), slip));
  }

  /** For a field whose size gives no slip of unit away, or whose slips err to the safe side. */
  private static <Q extends Quantity> Field<Q> number(
      Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      double small,
      double large) {
    return number(group, key, symbol, dimension, range, small, large, Slip.NONE);
  }

  private static Field<Torque> torque(Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.TORQUE, NOT_NEGATIVE, 0.001, 1e5);
  }

  private static <T> Field<T> added(Field<T> field) {
    ADDED.put(field.key(), field);
    return field;
  }

  private static <T> Field<T> add(Field<T> field) {
    ALL.add(field);
    return field;
  }
}
