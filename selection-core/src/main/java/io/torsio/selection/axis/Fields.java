package io.torsio.selection.axis;

import static io.torsio.selection.axis.Declaration.burden;
import static io.torsio.selection.axis.Declaration.choice;
import static io.torsio.selection.axis.Declaration.distance;
import static io.torsio.selection.axis.Declaration.factor;
import static io.torsio.selection.axis.Declaration.inertia;
import static io.torsio.selection.axis.Declaration.keyway;
import static io.torsio.selection.axis.Declaration.limit;
import static io.torsio.selection.axis.Declaration.number;
import static io.torsio.selection.axis.Declaration.offset;
import static io.torsio.selection.axis.Declaration.part;
import static io.torsio.selection.axis.Declaration.shaft;
import static io.torsio.selection.axis.Declaration.size;
import static io.torsio.selection.axis.Declaration.speed;
import static io.torsio.selection.axis.Declaration.starts;
import static io.torsio.selection.axis.Declaration.text;
import static io.torsio.selection.axis.Declaration.time;
import static io.torsio.selection.axis.Declaration.torque;
import static io.torsio.selection.axis.Declaration.yesNo;
import static io.torsio.selection.axis.Mechanism.ALL;
import static io.torsio.selection.axis.Mechanism.LINEAR;
import static io.torsio.selection.axis.Mechanism.SCREWS;
import static io.torsio.selection.axis.Mechanism.TABLES;
import static io.torsio.selection.axis.Mechanism.WHEELS;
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
import io.torsio.quantity.TemperatureRise;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.quantity.Velocity;
import io.torsio.selection.axis.Field.Group;
import io.torsio.selection.axis.Field.Reading;
import io.torsio.selection.fit.Fit;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The built-in fields of an application. Each is declared here and nowhere else: flags, JSON keys,
 * columns, the form and the OpenAPI document derive from this list.
 */
public final class Fields {
  /** The motor's type number. Pass its figures to {@link Application.Builder#motor} as well. */
  public static final Field<String> MOTOR = text(Group.DRIVE, "motor").builtIn().field();

  /** The motor's peak. Required, unless a rating, a move or a recording gives it. */
  public static final Field<Torque> PEAK_TORQUE =
      torque(Group.DRIVE, "peakTorque", "T_AS").in(Range.POSITIVE).field();

  public static final Field<Torque> RATED_TORQUE =
      torque(Group.DRIVE, "ratedTorque", "T_N").field();
  public static final Field<Speed> SPEED =
      speed(Group.DRIVE, "speed", "n").orZero().demand().field();

  /**
   * The inertia of the motor's rotor. A bound such as "max." is refused, because a lighter rotor
   * passes more of the peak on, and a heavier one lowers the resonance.
   */
  public static final Field<Inertia> MOTOR_INERTIA =
      inertia(Group.DRIVE, "motorInertia", "J_A").slip(Slip.ROTOR).builtIn().field();

  public static final Field<Inertia> LOAD_INERTIA =
      inertia(Group.DRIVE, "loadInertia", "J_L").ceiling().slip(Slip.LOAD).field();
  public static final Field<Power> POWER =
      number(Group.RATING, "power", "P", Dimension.POWER, 5, 1e6)
          .ceiling()
          .slip(below(30, "kW", "HP"))
          .builtIn()
          .field();
  public static final Field<Speed> RATED_SPEED =
      speed(Group.RATING, "ratedSpeed", "n_N").builtIn().field();
  public static final Field<Factor> PEAK_FACTOR = factor(Group.RATING, "peakFactor", "f_P");

  /** A stepper motor's holding torque, which counts as both its peak and its rated torque. */
  public static final Field<Torque> HOLDING_TORQUE =
      number(Group.RATING, "holdingTorque", "T_H", Dimension.TORQUE, 0.001, 100)
          .ceiling()
          .builtIn()
          .field();

  /**
   * The motor's speed divided by the coupling's. Even with a gearbox, the motor's torques and
   * inertia are entered as they are at the motor.
   */
  public static final Field<Factor> GEARBOX_RATIO =
      number(Group.RATING, "gearboxRatio", "i_G", Dimension.FACTOR, 0.01, 1000)
          .read(Reading.RATIO)
          .builtIn()
          .field();

  /** The gearbox's own inertia, as it is felt at its input shaft. */
  public static final Field<Inertia> GEARBOX_INERTIA =
      inertia(Group.RATING, "gearboxInertia", "J_G").orZero().slip(Slip.ROTOR).builtIn().field();

  public static final Field<Length> MOTOR_SHAFT = shaft("motorShaft", "d_A");
  public static final Field<Length> LOAD_SHAFT = shaft("loadShaft", "d_L");
  public static final Field<Length> RADIAL = offset("radial", "Δk_r").orZero().field();

  /**
   * The axial offset, which is positive where the shafts move apart. The sign matters to a coupling
   * whose range differs by direction.
   */
  public static final Field<Length> AXIAL = offset("axial", "Δk_a").in(Range.ANY).field();

  public static final Field<Angle> ANGULAR =
      number(Group.SHAFTS, "angular", "Δk_w", Dimension.ANGLE, 0, 45).orZero().ceiling().field();
  public static final Field<LoadType> LOAD_TYPE =
      choice(Group.DUTY, "loadType", List.of(LoadType.values()));
  public static final Field<DriveType> DRIVE_TYPE =
      choice(Group.DUTY, "driveType", List.of(DriveType.values()));
  public static final Field<StartRate> STARTS_PER_HOUR = starts(Group.DUTY, "startsPerHour");
  public static final Field<Torque> LOAD_PEAK_TORQUE =
      torque(Group.DUTY, "loadPeakTorque", "T_LS").field();

  /** The largest torque held at constant speed or at rest: cutting, pressing, weight. */
  public static final Field<Torque> STEADY_TORQUE =
      torque(Group.DUTY, "steadyTorque", "T_st").field();

  /** The torque of a short, rare event such as an emergency stop or a collision. */
  public static final Field<Torque> OVERLOAD_TORQUE =
      torque(Group.DUTY, "overloadTorque", "T_ov").field();

  public static final Field<Temperature> TEMPERATURE =
      number(Group.DUTY, "temperature", "", Dimension.TEMPERATURE, 0, 1000)
          .in(Range.atLeast(-273.15))
          .ceiling()
          .field();
  public static final Field<Factor> SERVICE_FACTOR = factor(Group.DUTY, "serviceFactor", "k");
  public static final Field<Factor> STIFFNESS_FACTOR = factor(Group.DUTY, "stiffnessFactor", "S_D");
  public static final Field<Boolean> SPORADIC_PEAKS = yesNo(Group.DUTY, "sporadicPeaks");
  public static final Field<Boolean> SUPERIMPOSED_PEAK = yesNo(Group.DUTY, "superimposedPeak");

  /** Whether the axial offset goes both ways, as one written with ± does. */
  public static final Field<Boolean> AXIAL_BOTH_WAYS = yesNo(Group.DUTY, "axialBothWays");

  public static final Field<Mechanism> MECHANISM =
      choice(Group.MECHANISM, "mechanism").builtIn().field(List.of(Mechanism.values()));
  public static final Field<Mass> MASS =
      part("mass", "m", Dimension.MASS, 0.01, 1e6).demand().neededBy(ALL).field();
  public static final Field<Length> LEAD =
      size("lead", "p", 0.1, 500, 0.2)
          .read(Reading.LEAD)
          .demand()
          .neededBy(SCREWS)
          .builtIn()
          .field();
  public static final Field<Length> SCREW_DIAMETER =
      size("screwDiameter", "d_s", 2, 500, 2).neededBy(SCREWS).builtIn().field();
  public static final Field<Length> SCREW_LENGTH =
      size("screwLength", "l_s", 10, 30000, 20).neededBy(SCREWS).builtIn().field();
  public static final Field<Length> WHEEL_DIAMETER =
      size("wheelDiameter", "D_w", 5, 5000, 4).neededBy(WHEELS).builtIn().field();
  public static final Field<Mass> WHEEL_MASS =
      part("wheelMass", "m_w", Dimension.MASS, 0.001, 1000).orZero().ceiling().of(WHEELS).field();
  public static final Field<Length> TABLE_DIAMETER =
      size("tableDiameter", "D_t", 10, 20000, 20).neededBy(TABLES).builtIn().field();
  public static final Field<Mass> WORKPIECE_MASS =
      burden("workpieceMass", "m_p", Dimension.MASS, 0.001, 1e6).of(TABLES).field();
  public static final Field<Length> WORKPIECE_CIRCLE =
      size("workpieceCircle", "D_p", 10, 20000, 20).orZero().of(TABLES).field();
  public static final Field<Angle> INDEX_ANGLE =
      part("indexAngle", "φ", Dimension.ANGLE, 0.1, 3600).demand().of(TABLES).field();
  public static final Field<Speed> TABLE_SPEED =
      part("tableSpeed", "n_t", Dimension.SPEED, 0.01, 10000).demand().of(TABLES).field();
  public static final Field<Torque> PROCESS_TORQUE =
      burden("processTorque", "T_p", Dimension.TORQUE, 0.001, 1e6).of(TABLES).field();
  public static final Field<Velocity> VELOCITY =
      part("velocity", "v", Dimension.VELOCITY, 0.0001, 50)
          .demand()
          .slip(above(10, "m/min", "mm/s"))
          .of(LINEAR)
          .field();
  public static final Field<Length> STROKE =
      size("stroke", "s", 2, 1e5, 5).demand().of(LINEAR).field();
  public static final Field<Force> PROCESS_FORCE =
      burden("processForce", "F", Dimension.FORCE, 0.01, 1e7).of(LINEAR).field();
  public static final Field<Boolean> PROCESS_DURING_RAMP =
      yesNo(Group.MECHANISM, "processDuringRamp");

  /** The angle of the travel above the horizontal, so that 90° is a vertical axis. */
  public static final Field<Angle> INCLINE =
      part("incline", "θ", Dimension.ANGLE, 0, 90)
          .in(new Range(0, true, 90))
          .of(LINEAR)
          .builtIn()
          .field();

  public static final Field<Factor> FRICTION =
      part("friction", "μ", Dimension.FACTOR, 0, 2).orZero().ceiling().slip(above(1, "%")).field();
  public static final Field<Force> FRICTION_FORCE =
      burden("frictionForce", "F_f", Dimension.FORCE, 0.01, 1e7).of(LINEAR).field();

  /** The friction torque at the screw, wheel or table, and not at the coupling. */
  public static final Field<Torque> FRICTION_TORQUE =
      torque(Group.MECHANISM, "frictionTorque", "T_f").field();

  public static final Field<Mass> COUNTERWEIGHT =
      part("counterweight", "m_c", Dimension.MASS, 0.01, 1e6).orZero().of(LINEAR).builtIn().field();
  public static final Field<Factor> EFFICIENCY =
      part("efficiency", "η", Dimension.FACTOR, 0, 1)
          .in(new Range(0, false, 1))
          .read(Reading.FLOOR)
          .field();

  /** The ratio of a gear behind the coupling: the coupling's speed divided by the mechanism's. */
  public static final Field<Factor> GEAR_RATIO =
      part("gearRatio", "i", Dimension.FACTOR, 0.01, 1000).read(Reading.RATIO).builtIn().field();

  public static final Field<Inertia> EXTRA_INERTIA =
      inertia(Group.MECHANISM, "extraInertia", "J_x").orZero().ceiling().slip(Slip.LOAD).field();

  /** The inertia of further parts that turn with the screw, wheel or table. */
  public static final Field<Inertia> MECHANISM_INERTIA =
      inertia(Group.MECHANISM, "mechanismInertia", "J_y")
          .orZero()
          .ceiling()
          .slip(Slip.LOAD)
          .field();

  public static final Field<Time> ACCELERATION_TIME =
      time("accelerationTime", "t_a", 600, 10).read(Reading.FLOOR).demand().field();

  /** The time of one move from start to standstill, including both ramps. */
  public static final Field<Time> MOVE_TIME = time("moveTime", "t_m", 3600, 60).field();

  public static final Field<Time> CYCLE_TIME =
      time("cycleTime", "t_c", 86400, 300).read(Reading.FLOOR).field();

  /** The recorded peak. {@link Application.Builder#recording} sets it and the next three. */
  public static final Field<Torque> RECORDED_PEAK_TORQUE =
      torque(Group.RECORDING, "recordedPeakTorque", "T_rec").field();

  public static final Field<Torque> RECORDED_RMS_TORQUE =
      torque(Group.RECORDING, "recordedRmsTorque", "").field();
  public static final Field<Speed> RECORDED_SPEED =
      speed(Group.RECORDING, "recordedSpeed", "").orZero().demand().field();
  public static final Field<StartRate> RECORDED_STARTS_PER_HOUR =
      starts(Group.RECORDING, "recordedStartsPerHour");

  /**
   * The order code of the fitted coupling. Pass the coupling to {@link Application.Builder#fitted}.
   *
   * @since 1.2.0
   */
  public static final Field<String> FITTED = text(Group.INSTALLATION, "fitted").builtIn().field();

  /**
   * An ISO class such as {@code k6}, or two deviations in mm such as {@code +0.01/0}.
   *
   * @since 1.2.0
   */
  public static final Field<String> MOTOR_SHAFT_TOLERANCE =
      text(Group.INSTALLATION, "motorShaftTolerance", Fit.WRITTEN, "input.tolerance");

  /**
   * Like {@link #MOTOR_SHAFT_TOLERANCE}, for the load's shaft.
   *
   * @since 1.2.0
   */
  public static final Field<String> LOAD_SHAFT_TOLERANCE =
      text(Group.INSTALLATION, "loadShaftTolerance", Fit.WRITTEN, "input.tolerance");

  /**
   * The free cylindrical length of the motor's shaft, from its shoulder to its end.
   *
   * @since 1.2.0
   */
  public static final Field<Length> MOTOR_SHAFT_LENGTH =
      distance("motorShaftLength", "l_A", 500, 3).field();

  /**
   * Like {@link #MOTOR_SHAFT_LENGTH}, for the load's shaft.
   *
   * @since 1.2.0
   */
  public static final Field<Length> LOAD_SHAFT_LENGTH =
      distance("loadShaftLength", "l_L", 500, 3).field();

  /**
   * The distance between the two shaft ends.
   *
   * @since 1.2.0
   */
  public static final Field<Length> SHAFT_GAP = distance("shaftGap", "E", 500, 0.2).field();

  /**
   * Whether the motor's shaft has a keyway.
   *
   * @since 1.2.0
   */
  public static final Field<Boolean> MOTOR_KEYWAY = keyway("motorKeyway");

  /**
   * Whether the load's shaft has a keyway.
   *
   * @since 1.2.0
   */
  public static final Field<Boolean> LOAD_KEYWAY = keyway("loadKeyway");

  /**
   * How much warmer the shaft gets in service.
   *
   * @since 1.2.0
   */
  public static final Field<TemperatureRise> SHAFT_WARMING =
      number(Group.INSTALLATION, "shaftWarming", "Δθ", Dimension.TEMPERATURE_RISE, 0, 300)
          .orZero()
          .demand()
          .field();

  /**
   * The shafts' length between the two fixed bearings.
   *
   * @since 1.2.0
   */
  public static final Field<Length> GROWTH_LENGTH =
      distance("growthLength", "l_θ", 30000, 10).ceiling().field();

  /**
   * The torque of the motor's holding brake. A gearbox multiplies it.
   *
   * @since 1.2.0
   */
  public static final Field<Torque> BRAKE_TORQUE =
      torque(Group.INSTALLATION, "brakeTorque", "T_B").builtIn().field();

  /**
   * The largest radial force that the bearings may get from the coupling.
   *
   * @since 1.2.0
   */
  public static final Field<Force> MAX_RADIAL_FORCE =
      number(Group.INSTALLATION, "maxRadialForce", "F_rmax", Dimension.FORCE, 0.1, 1e5)
          .ceiling()
          .builtIn()
          .field();

  /**
   * The largest axial force that the bearings may get from the coupling.
   *
   * @since 1.2.0
   */
  public static final Field<Force> MAX_AXIAL_FORCE =
      number(Group.INSTALLATION, "maxAxialForce", "F_amax", Dimension.FORCE, 0.1, 1e5)
          .ceiling()
          .builtIn()
          .field();

  /**
   * The torque that the maker has confirmed for the motor's hub. Like the next two fields, it
   * counts only for the coupling that is passed to {@link Application.Builder#about}.
   *
   * @since 1.2.0
   */
  public static final Field<Torque> MOTOR_HUB_TORQUE =
      number(Group.CONFIRMED, "motorHubTorque", "", Dimension.TORQUE, 0.001, 1e5)
          .read(Reading.FLOOR)
          .builtIn()
          .field();

  /**
   * Like {@link #MOTOR_HUB_TORQUE}, for the load's hub.
   *
   * @since 1.2.0
   */
  public static final Field<Torque> LOAD_HUB_TORQUE =
      number(Group.CONFIRMED, "loadHubTorque", "", Dimension.TORQUE, 0.001, 1e5)
          .read(Reading.FLOOR)
          .builtIn()
          .field();

  /**
   * The ids of the checks that the maker has confirmed, separated by commas or blanks.
   *
   * @since 1.2.0
   */
  public static final Field<String> CONFIRMED_CHECKS =
      text(
          Group.CONFIRMED,
          "confirmedChecks",
          Pattern.compile("(?:(?:motor-tolerance|load-tolerance|gap|diameter)(?:[,; ]+|$)){1,8}"),
          "input.confirmed-checks");

  public static final Field<Angle> MAX_TWIST =
      limit("maxTwist", "β_max", Dimension.ANGLE, 0, 45).slip(above(10, "arcmin")).field();

  /** The largest position error allowed. It is a length, or an angle for a rotary table. */
  public static final Field<Quantity> MAX_POSITION_ERROR =
      limit("maxPositionError", "Δ_max", Dimension.LINEAR_ERROR, 0.01, 1e5).of(ALL).field();

  public static final Field<Frequency> EXCITATION_FREQUENCY =
      limit("excitationFrequency", "f", Dimension.FREQUENCY, 0.1, 1e5).orZero().field();
  public static final Field<TorsionalStiffness> LOAD_STIFFNESS =
      number(Group.LIMITS, "loadStiffness", "C_L", Dimension.TORSIONAL_STIFFNESS, 10, 1e9)
          .read(Reading.FLOOR)
          .builtIn()
          .field();

  /** The stiffness between drive and slide of a linear axis, including the nut and bearings. */
  public static final Field<LinearStiffness> LINEAR_STIFFNESS =
      number(Group.LIMITS, "linearStiffness", "k_x", Dimension.LINEAR_STIFFNESS, 0.01, 1e4)
          .read(Reading.FLOOR)
          .slip(Slip.SLIDE_SPRING)
          .of(LINEAR)
          .builtIn()
          .field();

  public static final Field<Length> MAX_LENGTH =
      limit("maxLength", "L_max", Dimension.LENGTH, 5, 5000).builtIn().field();
  public static final Field<Length> MAX_DIAMETER =
      limit("maxDiameter", "D_max", Dimension.LENGTH, 5, 1000).builtIn().field();
  public static final Field<String> ID = text(Group.LABELS, "id").builtIn().field();

  /**
   * The name of one way in which the axis runs.
   *
   * @since 1.2.0
   */
  public static final Field<String> CASE = text(Group.LABELS, "case").field();

  public static final Field<String> PROJECT = text(Group.LABELS, "project").builtIn().field();
  public static final Field<String> AUTHOR = text(Group.LABELS, "author").builtIn().field();

  private Fields() {}

  /**
   * Whether two tolerances of a shaft with that diameter are one, such as h6 and 0/−0.011 at 12 mm.
   *
   * @since 1.2.0
   */
  public static boolean isSameTolerance(String one, String other, Length diameter) {
    Fit first = Fit.ofShaft(one, diameter).orElse(null);
    Fit second = Fit.ofShaft(other, diameter).orElse(null);
    return (first == null || second == null)
        ? one.equalsIgnoreCase(other)
        : Math.abs(first.upper() - second.upper()) + Math.abs(first.lower() - second.lower())
            < 1e-9;
  }

  /** Returns all built-in fields, in the order in which forms and help show them. */
  public static List<Field<?>> all() {
    return List.copyOf(Declaration.BUILT_IN);
  }
}
