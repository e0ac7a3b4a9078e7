package io.torsio.selection.axis;

import io.torsio.quantity.Angle;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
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
import java.util.List;

/**
 * The built-in fields of an application. Each is declared here and nowhere else: flags, JSON keys,
 * columns, the form and the OpenAPI document derive from this list.
 */
public final class Fields {
  private static final List<Field<?>> ALL = new ArrayList<>();

  /** The motor's peak. Required, unless a move or a recording gives it. */
  public static final Field<Torque> PEAK_TORQUE =
      number(Group.DRIVE, "peakTorque", "T_AS", Dimension.TORQUE, Range.POSITIVE, 0.001, 1e5);

  public static final Field<Torque> RATED_TORQUE =
      number(Group.DRIVE, "ratedTorque", "T_N", Dimension.TORQUE, Range.NOT_NEGATIVE, 0.001, 1e5);
  public static final Field<Speed> SPEED =
      number(Group.DRIVE, "speed", "n", Dimension.SPEED, Range.NOT_NEGATIVE, 1, 1e5);
  public static final Field<Inertia> MOTOR_INERTIA =
      number(Group.DRIVE, "motorInertia", "J_A", Dimension.INERTIA, Range.POSITIVE, 1e-9, 100);
  public static final Field<Inertia> LOAD_INERTIA =
      number(Group.DRIVE, "loadInertia", "J_L", Dimension.INERTIA, Range.POSITIVE, 1e-9, 100);

  public static final Field<Length> MOTOR_SHAFT =
      number(Group.SHAFTS, "motorShaft", "d_A", Dimension.LENGTH, Range.POSITIVE, 2, 500);
  public static final Field<Length> LOAD_SHAFT =
      number(Group.SHAFTS, "loadShaft", "d_L", Dimension.LENGTH, Range.POSITIVE, 2, 500);
  public static final Field<Length> RADIAL =
      number(Group.SHAFTS, "radial", "Δk_r", Dimension.LENGTH, Range.NOT_NEGATIVE, 0, 20);

  /** Its magnitude counts. */
  public static final Field<Length> AXIAL =
      number(Group.SHAFTS, "axial", "Δk_a", Dimension.LENGTH, Range.ANY, 0, 20);

  public static final Field<Angle> ANGULAR =
      number(Group.SHAFTS, "angular", "Δk_w", Dimension.ANGLE, Range.NOT_NEGATIVE, 0, 45);

  public static final Field<LoadType> LOAD_TYPE =
      add(Field.choice(Group.DUTY, "loadType", List.of(LoadType.values())));
  public static final Field<DriveType> DRIVE_TYPE =
      add(Field.choice(Group.DUTY, "driveType", List.of(DriveType.values())));
  public static final Field<StartRate> STARTS_PER_HOUR =
      number(Group.DUTY, "startsPerHour", "", Dimension.START_RATE, Range.NOT_NEGATIVE, 0, 1e6);
  public static final Field<Torque> LOAD_PEAK_TORQUE =
      number(
          Group.DUTY, "loadPeakTorque", "T_LS", Dimension.TORQUE, Range.NOT_NEGATIVE, 0.001, 1e5);

  /** A short, rare event: an emergency stop, a collision. */
  public static final Field<Torque> OVERLOAD_TORQUE =
      number(
          Group.DUTY, "overloadTorque", "T_ov", Dimension.TORQUE, Range.NOT_NEGATIVE, 0.001, 1e5);

  public static final Field<Temperature> TEMPERATURE =
      number(Group.DUTY, "temperature", "", Dimension.TEMPERATURE, Range.atLeast(-273.15), 0, 1000);
  public static final Field<Factor> SERVICE_FACTOR =
      number(Group.DUTY, "serviceFactor", "k", Dimension.FACTOR, Range.atLeast(1), 1, 20);
  public static final Field<Factor> STIFFNESS_FACTOR =
      number(Group.DUTY, "stiffnessFactor", "S_D", Dimension.FACTOR, Range.atLeast(1), 1, 20);
  public static final Field<Boolean> SPORADIC_PEAKS = add(Field.yesNo(Group.DUTY, "sporadicPeaks"));
  public static final Field<Boolean> SUPERIMPOSED_PEAK =
      add(Field.yesNo(Group.DUTY, "superimposedPeak"));

  public static final Field<Mechanism> MECHANISM =
      add(Field.choice(Group.MECHANISM, "mechanism", List.of(Mechanism.values())));
  public static final Field<Mass> MASS =
      number(Group.MECHANISM, "mass", "m", Dimension.MASS, Range.POSITIVE, 0.01, 1e6);
  public static final Field<Length> LEAD =
      number(Group.MECHANISM, "lead", "p", Dimension.LENGTH, Range.POSITIVE, 0.1, 500);
  public static final Field<Length> SCREW_DIAMETER =
      number(Group.MECHANISM, "screwDiameter", "d_s", Dimension.LENGTH, Range.POSITIVE, 2, 500);
  public static final Field<Length> SCREW_LENGTH =
      number(Group.MECHANISM, "screwLength", "l_s", Dimension.LENGTH, Range.POSITIVE, 10, 30000);
  public static final Field<Length> WHEEL_DIAMETER =
      number(Group.MECHANISM, "wheelDiameter", "D_w", Dimension.LENGTH, Range.POSITIVE, 5, 5000);
  public static final Field<Mass> WHEEL_MASS =
      number(Group.MECHANISM, "wheelMass", "m_w", Dimension.MASS, Range.NOT_NEGATIVE, 0.001, 1000);
  public static final Field<Length> TABLE_DIAMETER =
      number(Group.MECHANISM, "tableDiameter", "D_t", Dimension.LENGTH, Range.POSITIVE, 10, 20000);
  public static final Field<Speed> TABLE_SPEED =
      number(Group.MECHANISM, "tableSpeed", "n_t", Dimension.SPEED, Range.POSITIVE, 0.01, 10000);
  public static final Field<Torque> PROCESS_TORQUE =
      number(
          Group.MECHANISM,
          "processTorque",
          "T_p",
          Dimension.TORQUE,
          Range.NOT_NEGATIVE,
          0.001,
          1e6);
  public static final Field<Velocity> VELOCITY =
      number(Group.MECHANISM, "velocity", "v", Dimension.VELOCITY, Range.POSITIVE, 0.0001, 50);
  public static final Field<Force> PROCESS_FORCE =
      number(Group.MECHANISM, "processForce", "F", Dimension.FORCE, Range.NOT_NEGATIVE, 0.01, 1e7);

  /** 90° is vertical. */
  public static final Field<Angle> INCLINE =
      number(Group.MECHANISM, "incline", "θ", Dimension.ANGLE, new Range(0, true, 90), 0, 90);

  public static final Field<Factor> FRICTION =
      number(Group.MECHANISM, "friction", "μ", Dimension.FACTOR, Range.NOT_NEGATIVE, 0, 2);
  public static final Field<Factor> EFFICIENCY =
      number(Group.MECHANISM, "efficiency", "η", Dimension.FACTOR, new Range(0, false, 1), 0, 1);

  /** The coupling's speed over the mechanism's. */
  public static final Field<Factor> GEAR_RATIO =
      number(Group.MECHANISM, "gearRatio", "i", Dimension.FACTOR, Range.POSITIVE, 0.01, 1000);

  public static final Field<Inertia> EXTRA_INERTIA =
      number(
          Group.MECHANISM, "extraInertia", "J_x", Dimension.INERTIA, Range.NOT_NEGATIVE, 1e-9, 100);
  public static final Field<Time> ACCELERATION_TIME =
      number(
          Group.MECHANISM, "accelerationTime", "t_a", Dimension.TIME, Range.POSITIVE, 0.001, 600);

  /** From start to standstill, both ramps included. */
  public static final Field<Time> MOVE_TIME =
      number(Group.MECHANISM, "moveTime", "t_m", Dimension.TIME, Range.POSITIVE, 0.001, 3600);

  public static final Field<Time> CYCLE_TIME =
      number(Group.MECHANISM, "cycleTime", "t_c", Dimension.TIME, Range.POSITIVE, 0.001, 86400);

  public static final Field<Angle> MAX_TWIST =
      number(Group.LIMITS, "maxTwist", "β_max", Dimension.ANGLE, Range.POSITIVE, 0, 45);

  /** A linear error, or an angular one for a rotary table. */
  public static final Field<Quantity> MAX_POSITION_ERROR =
      number(
          Group.LIMITS,
          "maxPositionError",
          "Δ_max",
          Dimension.LINEAR_ERROR,
          Range.POSITIVE,
          0.01,
          1e5);

  public static final Field<Frequency> EXCITATION_FREQUENCY =
      number(
          Group.LIMITS,
          "excitationFrequency",
          "f",
          Dimension.FREQUENCY,
          Range.NOT_NEGATIVE,
          0.1,
          1e5);
  public static final Field<TorsionalStiffness> LOAD_STIFFNESS =
      number(
          Group.LIMITS,
          "loadStiffness",
          "C_L",
          Dimension.TORSIONAL_STIFFNESS,
          Range.POSITIVE,
          10,
          1e9);
  public static final Field<Length> MAX_LENGTH =
      number(Group.LIMITS, "maxLength", "L_max", Dimension.LENGTH, Range.POSITIVE, 5, 5000);
  public static final Field<Length> MAX_DIAMETER =
      number(Group.LIMITS, "maxDiameter", "D_max", Dimension.LENGTH, Range.POSITIVE, 5, 1000);

  public static final Field<String> ID = add(Field.text(Group.LABELS, "id"));
  public static final Field<String> PROJECT = add(Field.text(Group.LABELS, "project"));
  public static final Field<String> AUTHOR = add(Field.text(Group.LABELS, "author"));

  private Fields() {}

  /** In the order in which forms and help show them. */
  public static List<Field<?>> all() {
    return List.copyOf(ALL);
  }

  /** The last two numbers span the magnitudes that real machines have. */
  private static <Q extends Quantity> Field<Q> number(
      Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      double small,
      double large) {
    return add(Field.number(group, key, symbol, dimension, range, new Range(small, true, large)));
  }

  private static <T> Field<T> add(Field<T> field) {
    ALL.add(field);
    return field;
  }
}
