package io.torsio.selection.axis;

import static io.torsio.selection.axis.Declaration.choice;
import static io.torsio.selection.axis.Declaration.number;
import static io.torsio.selection.axis.Declaration.text;
import static io.torsio.selection.axis.Declaration.torque;
import static io.torsio.selection.axis.Declaration.yesNo;
import static io.torsio.selection.axis.Slip.above;
import static io.torsio.selection.axis.Slip.below;
import static io.torsio.selection.axis.Slip.inMetres;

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
import io.torsio.selection.axis.Field.Reading;
import java.util.List;

/**
 * The built-in fields of an application. Each is declared here and nowhere else: flags, JSON keys,
 * columns, the form and the OpenAPI document derive from this list.
 */
public final class Fields {
  /** A type number. Its figures come with {@link Application.Builder#motor}. */
  public static final Field<String> MOTOR = text(Group.DRIVE, "motor");

  /** The motor's peak. Required, unless a rating, a move or a recording gives it. */
  public static final Field<Torque> PEAK_TORQUE =
      torque(Group.DRIVE, "peakTorque", "T_AS").in(Range.POSITIVE).field();

  public static final Field<Torque> RATED_TORQUE =
      torque(Group.DRIVE, "ratedTorque", "T_N").field();
  public static final Field<Speed> SPEED =
      number(Group.DRIVE, "speed", "n", Dimension.SPEED, 1, 1e5)
          .orZero()
          .ceiling()
          .whole()
          .demand()
          .field();

  /**
   * It takes no bound: a lighter rotor passes more of the peak on, and a heavier one lowers the
   * resonance.
   */
  public static final Field<Inertia> MOTOR_INERTIA =
      number(Group.DRIVE, "motorInertia", "J_A", Dimension.INERTIA, 1e-9, 100)
          .slip(Slip.ROTOR)
          .field();

  public static final Field<Inertia> LOAD_INERTIA =
      number(Group.DRIVE, "loadInertia", "J_L", Dimension.INERTIA, 1e-9, 100)
          .ceiling()
          .slip(Slip.LOAD)
          .field();
  public static final Field<Power> POWER =
      number(Group.RATING, "power", "P", Dimension.POWER, 5, 1e6)
          .ceiling()
          .slip(below(30, "kW", "HP"))
          .field();
  public static final Field<Speed> RATED_SPEED =
      number(Group.RATING, "ratedSpeed", "n_N", Dimension.SPEED, 1, 1e5).whole().field();
  public static final Field<Factor> PEAK_FACTOR =
      number(Group.RATING, "peakFactor", "f_P", Dimension.FACTOR, 1, 20)
          .in(Range.atLeast(1))
          .ceiling()
          .field();

  /** A stepper's; it is its peak and its rated torque. */
  public static final Field<Torque> HOLDING_TORQUE =
      number(Group.RATING, "holdingTorque", "T_H", Dimension.TORQUE, 0.001, 100).ceiling().field();

  /**
   * The motor's speed over the coupling's. With it, the torques and the inertia that are given are
   * still the motor's.
   */
  public static final Field<Factor> GEARBOX_RATIO =
      number(Group.RATING, "gearboxRatio", "i_G", Dimension.FACTOR, 0.01, 1000)
          .read(Reading.RATIO)
          .field();

  /** At its input. */
  public static final Field<Inertia> GEARBOX_INERTIA =
      number(Group.RATING, "gearboxInertia", "J_G", Dimension.INERTIA, 1e-9, 100)
          .orZero()
          .slip(Slip.ROTOR)
          .field();

  public static final Field<Length> MOTOR_SHAFT =
      number(Group.SHAFTS, "motorShaft", "d_A", Dimension.LENGTH, 2, 500)
          .read(Reading.SHAFT)
          .field();
  public static final Field<Length> LOAD_SHAFT =
      number(Group.SHAFTS, "loadShaft", "d_L", Dimension.LENGTH, 2, 500)
          .read(Reading.SHAFT)
          .field();
  public static final Field<Length> RADIAL =
      number(Group.SHAFTS, "radial", "Δk_r", Dimension.LENGTH, 0, 20)
          .orZero()
          .ceiling()
          .slip(inMetres(0.001))
          .field();

  /**
   * Positive where the shafts move apart. The sign matters to a coupling whose range differs by
   * direction.
   */
  public static final Field<Length> AXIAL =
      number(Group.SHAFTS, "axial", "Δk_a", Dimension.LENGTH, 0, 20)
          .in(Range.ANY)
          .ceiling()
          .slip(inMetres(0.001))
          .field();

  public static final Field<Angle> ANGULAR =
      number(Group.SHAFTS, "angular", "Δk_w", Dimension.ANGLE, 0, 45).orZero().ceiling().field();
  public static final Field<LoadType> LOAD_TYPE =
      choice(Group.DUTY, "loadType", List.of(LoadType.values()));
  public static final Field<DriveType> DRIVE_TYPE =
      choice(Group.DUTY, "driveType", List.of(DriveType.values()));
  public static final Field<StartRate> STARTS_PER_HOUR =
      number(Group.DUTY, "startsPerHour", "", Dimension.START_RATE, 0, 1e6)
          .orZero()
          .ceiling()
          .whole()
          .field();
  public static final Field<Torque> LOAD_PEAK_TORQUE =
      torque(Group.DUTY, "loadPeakTorque", "T_LS").field();

  /** The largest torque held at constant speed or at rest: cutting, pressing, weight. */
  public static final Field<Torque> STEADY_TORQUE =
      torque(Group.DUTY, "steadyTorque", "T_st").field();

  /** A short, rare event: an emergency stop, a collision. */
  public static final Field<Torque> OVERLOAD_TORQUE =
      torque(Group.DUTY, "overloadTorque", "T_ov").field();

  public static final Field<Temperature> TEMPERATURE =
      number(Group.DUTY, "temperature", "", Dimension.TEMPERATURE, 0, 1000)
          .in(Range.atLeast(-273.15))
          .ceiling()
          .field();
  public static final Field<Factor> SERVICE_FACTOR =
      number(Group.DUTY, "serviceFactor", "k", Dimension.FACTOR, 1, 20)
          .in(Range.atLeast(1))
          .ceiling()
          .field();
  public static final Field<Factor> STIFFNESS_FACTOR =
      number(Group.DUTY, "stiffnessFactor", "S_D", Dimension.FACTOR, 1, 20)
          .in(Range.atLeast(1))
          .ceiling()
          .field();
  public static final Field<Boolean> SPORADIC_PEAKS = yesNo(Group.DUTY, "sporadicPeaks");
  public static final Field<Boolean> SUPERIMPOSED_PEAK = yesNo(Group.DUTY, "superimposedPeak");

  /** Whether the axial offset goes both ways, as one written with ± does. */
  public static final Field<Boolean> AXIAL_BOTH_WAYS = yesNo(Group.DUTY, "axialBothWays");

  public static final Field<Mechanism> MECHANISM =
      choice(Group.MECHANISM, "mechanism", List.of(Mechanism.values()));
  public static final Field<Mass> MASS =
      part("mass", "m", Dimension.MASS, 0.01, 1e6)
          .ceiling()
          .demand()
          .neededBy(Mechanism.ALL)
          .field();
  public static final Field<Length> LEAD =
      part("lead", "p", Dimension.LENGTH, 0.1, 500)
          .read(Reading.LEAD)
          .demand()
          .slip(inMetres(0.2))
          .neededBy(Mechanism.SCREWS)
          .field();
  public static final Field<Length> SCREW_DIAMETER =
      part("screwDiameter", "d_s", Dimension.LENGTH, 2, 500)
          .slip(inMetres(2))
          .neededBy(Mechanism.SCREWS)
          .field();
  public static final Field<Length> SCREW_LENGTH =
      part("screwLength", "l_s", Dimension.LENGTH, 10, 30000)
          .slip(inMetres(20))
          .neededBy(Mechanism.SCREWS)
          .field();
  public static final Field<Length> WHEEL_DIAMETER =
      part("wheelDiameter", "D_w", Dimension.LENGTH, 5, 5000)
          .slip(inMetres(4))
          .neededBy(Mechanism.WHEELS)
          .field();
  public static final Field<Mass> WHEEL_MASS =
      part("wheelMass", "m_w", Dimension.MASS, 0.001, 1000)
          .orZero()
          .ceiling()
          .of(Mechanism.WHEELS)
          .field();
  public static final Field<Length> TABLE_DIAMETER =
      part("tableDiameter", "D_t", Dimension.LENGTH, 10, 20000)
          .slip(inMetres(20))
          .neededBy(Mechanism.TABLES)
          .field();
  public static final Field<Mass> WORKPIECE_MASS =
      part("workpieceMass", "m_p", Dimension.MASS, 0.001, 1e6)
          .orZero()
          .ceiling()
          .demand()
          .of(Mechanism.TABLES)
          .field();
  public static final Field<Length> WORKPIECE_CIRCLE =
      part("workpieceCircle", "D_p", Dimension.LENGTH, 10, 20000)
          .orZero()
          .slip(inMetres(20))
          .of(Mechanism.TABLES)
          .field();
  public static final Field<Angle> INDEX_ANGLE =
      part("indexAngle", "φ", Dimension.ANGLE, 0.1, 3600).demand().of(Mechanism.TABLES).field();
  public static final Field<Speed> TABLE_SPEED =
      part("tableSpeed", "n_t", Dimension.SPEED, 0.01, 10000)
          .ceiling()
          .demand()
          .of(Mechanism.TABLES)
          .field();
  public static final Field<Torque> PROCESS_TORQUE =
      part("processTorque", "T_p", Dimension.TORQUE, 0.001, 1e6)
          .orZero()
          .ceiling()
          .demand()
          .of(Mechanism.TABLES)
          .field();
  public static final Field<Velocity> VELOCITY =
      part("velocity", "v", Dimension.VELOCITY, 0.0001, 50)
          .ceiling()
          .demand()
          .slip(above(10, "m/min", "mm/s"))
          .of(Mechanism.LINEAR)
          .field();
  public static final Field<Length> STROKE =
      part("stroke", "s", Dimension.LENGTH, 2, 1e5)
          .ceiling()
          .demand()
          .slip(inMetres(5))
          .of(Mechanism.LINEAR)
          .field();
  public static final Field<Force> PROCESS_FORCE =
      part("processForce", "F", Dimension.FORCE, 0.01, 1e7)
          .orZero()
          .ceiling()
          .demand()
          .of(Mechanism.LINEAR)
          .field();
  public static final Field<Boolean> PROCESS_DURING_RAMP =
      yesNo(Group.MECHANISM, "processDuringRamp");

  /** 90° is vertical. */
  public static final Field<Angle> INCLINE =
      part("incline", "θ", Dimension.ANGLE, 0, 90)
          .in(new Range(0, true, 90))
          .of(Mechanism.LINEAR)
          .field();

  public static final Field<Factor> FRICTION =
      part("friction", "μ", Dimension.FACTOR, 0, 2).orZero().ceiling().slip(above(1, "%")).field();
  public static final Field<Force> FRICTION_FORCE =
      part("frictionForce", "F_f", Dimension.FORCE, 0.01, 1e7)
          .orZero()
          .ceiling()
          .demand()
          .of(Mechanism.LINEAR)
          .field();

  /** At the screw, wheel or table. */
  public static final Field<Torque> FRICTION_TORQUE =
      torque(Group.MECHANISM, "frictionTorque", "T_f").field();

  public static final Field<Mass> COUNTERWEIGHT =
      part("counterweight", "m_c", Dimension.MASS, 0.01, 1e6).orZero().of(Mechanism.LINEAR).field();
  public static final Field<Factor> EFFICIENCY =
      part("efficiency", "η", Dimension.FACTOR, 0, 1)
          .in(new Range(0, false, 1))
          .read(Reading.FLOOR)
          .field();

  /** The coupling's speed over the mechanism's. */
  public static final Field<Factor> GEAR_RATIO =
      part("gearRatio", "i", Dimension.FACTOR, 0.01, 1000).read(Reading.RATIO).field();

  public static final Field<Inertia> EXTRA_INERTIA =
      part("extraInertia", "J_x", Dimension.INERTIA, 1e-9, 100)
          .orZero()
          .ceiling()
          .slip(Slip.LOAD)
          .field();

  /** Further parts that turn with the screw, wheel or table. */
  public static final Field<Inertia> MECHANISM_INERTIA =
      part("mechanismInertia", "J_y", Dimension.INERTIA, 1e-9, 100)
          .orZero()
          .ceiling()
          .slip(Slip.LOAD)
          .field();

  public static final Field<Time> ACCELERATION_TIME =
      part("accelerationTime", "t_a", Dimension.TIME, 0.001, 600)
          .read(Reading.FLOOR)
          .demand()
          .slip(above(10, "ms"))
          .field();

  /** From start to standstill, both ramps included. */
  public static final Field<Time> MOVE_TIME =
      part("moveTime", "t_m", Dimension.TIME, 0.001, 3600).slip(above(60, "ms")).field();

  public static final Field<Time> CYCLE_TIME =
      part("cycleTime", "t_c", Dimension.TIME, 0.001, 86400)
          .read(Reading.FLOOR)
          .slip(above(300, "ms"))
          .field();

  /** With the next three, what {@link Application.Builder#recording} sets. */
  public static final Field<Torque> RECORDED_PEAK_TORQUE =
      torque(Group.RECORDING, "recordedPeakTorque", "T_rec").field();

  public static final Field<Torque> RECORDED_RMS_TORQUE =
      torque(Group.RECORDING, "recordedRmsTorque", "").field();
  public static final Field<Speed> RECORDED_SPEED =
      number(Group.RECORDING, "recordedSpeed", "", Dimension.SPEED, 1, 1e5)
          .orZero()
          .ceiling()
          .whole()
          .demand()
          .field();
  public static final Field<StartRate> RECORDED_STARTS_PER_HOUR =
      number(Group.RECORDING, "recordedStartsPerHour", "", Dimension.START_RATE, 0, 1e6)
          .orZero()
          .ceiling()
          .whole()
          .field();
  public static final Field<Angle> MAX_TWIST =
      number(Group.LIMITS, "maxTwist", "β_max", Dimension.ANGLE, 0, 45)
          .ceiling()
          .slip(above(10, "arcmin"))
          .field();

  /** A linear error, or an angular one for a rotary table. */
  public static final Field<Quantity> MAX_POSITION_ERROR =
      number(Group.LIMITS, "maxPositionError", "Δ_max", Dimension.LINEAR_ERROR, 0.01, 1e5)
          .ceiling()
          .of(Mechanism.ALL)
          .field();

  public static final Field<Frequency> EXCITATION_FREQUENCY =
      number(Group.LIMITS, "excitationFrequency", "f", Dimension.FREQUENCY, 0.1, 1e5)
          .orZero()
          .ceiling()
          .field();
  public static final Field<TorsionalStiffness> LOAD_STIFFNESS =
      number(Group.LIMITS, "loadStiffness", "C_L", Dimension.TORSIONAL_STIFFNESS, 10, 1e9)
          .read(Reading.FLOOR)
          .field();

  /** Between the drive and the slide of a linear mechanism, nut and bearings included. */
  public static final Field<LinearStiffness> LINEAR_STIFFNESS =
      number(Group.LIMITS, "linearStiffness", "k_x", Dimension.LINEAR_STIFFNESS, 0.01, 1e4)
          .read(Reading.FLOOR)
          .slip(Slip.SLIDE_SPRING)
          .of(Mechanism.LINEAR)
          .field();

  public static final Field<Length> MAX_LENGTH =
      number(Group.LIMITS, "maxLength", "L_max", Dimension.LENGTH, 5, 5000).ceiling().field();
  public static final Field<Length> MAX_DIAMETER =
      number(Group.LIMITS, "maxDiameter", "D_max", Dimension.LENGTH, 5, 1000).ceiling().field();
  public static final Field<String> ID = text(Group.LABELS, "id");
  public static final Field<String> PROJECT = text(Group.LABELS, "project");
  public static final Field<String> AUTHOR = text(Group.LABELS, "author");

  private Fields() {}

  /** In the order in which forms and help show them. */
  public static List<Field<?>> all() {
    return List.copyOf(Declaration.BUILT_IN);
  }

  private static Declaration part(
      String key, String symbol, Dimension dimension, double small, double large) {
    return number(Group.MECHANISM, key, symbol, dimension, small, large);
  }
}
