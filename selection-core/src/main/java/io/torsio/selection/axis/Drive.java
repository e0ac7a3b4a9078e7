package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Power;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.mechanism.Move;
import io.torsio.selection.mechanism.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works from what is known of the motor to its torques, and through a gearbox to the coupling. A
 * value that is given wins over the motor's.
 */
final class Drive {
  private static final Factor USUAL_PEAK_FACTOR = Factor.of(3.5);

  /** A power is rated at this speed or below. A higher one would give too little torque. */
  private static final Speed USUAL_RATED_SPEED = new Speed(3000);

  /** A peak this close to the rated torque was probably read off the rating plate. */
  private static final double LIKE_RATED = 1.1;

  /** The fields that can give a peak torque, with the most direct one first. */
  private static final List<Field<?>> RATINGS =
      List.of(Fields.PEAK_TORQUE, Fields.HOLDING_TORQUE, Fields.RATED_TORQUE, Fields.POWER);

  final Working working = new Working();
  final List<Derived> derived = new ArrayList<>();
  final List<Finding> warnings = new ArrayList<>();

  /** The values converted to what they would be if the user had given them at the coupling. */
  final Values atCoupling;

  private final Assumptions assumed;
  private final Values given;
  private final @Nullable MotorFigures motor;
  private final @Nullable Factor ratio;
  private boolean limited;
  private @Nullable Finding sizedForRating;

  /** Works out what a mechanism needs to know of the drive. Call {@link #addTorques} next. */
  Drive(Values given, @Nullable MotorFigures motor) {
    this.given = given;
    this.motor = motor;
    assumed = new Assumptions(given);
    atCoupling = new Values(given);
    ratio = given.find(Fields.GEARBOX_RATIO);
    Inertia rotor = supplied(Fields.MOTOR_INERTIA);
    if (ratio == null) {
      supplied(Fields.MOTOR_SHAFT);
      return;
    }
    if (Tolerance.below(ratio.value(), 1)) {
      warnings.add(
          Finding.of(
              Fields.GEARBOX_RATIO.key(),
              "note.gearbox-increase",
              ratio,
              Factor.of(1 / ratio.value())));
    } else {
      assumed.note(Fields.GEARBOX_RATIO, "note.gearbox", ratio);
    }
    if (rotor != null) {
      Inertia gearbox = assumed.valueOr(Fields.GEARBOX_INERTIA, new Inertia(0));
      atCoupling.put(
          Fields.MOTOR_INERTIA,
          working.step(
              "inertiaAtCoupling",
              new Inertia(rotor.plus(gearbox).value() * Working.square(ratio)),
              "J_A = ({J_M} + {J_G}) · {i_G}²",
              rotor,
              gearbox,
              ratio));
    }
    Speed recorded = given.find(Fields.RECORDED_SPEED);
    if (recorded != null) {
      atCoupling.put(Fields.RECORDED_SPEED, new Speed(recorded.value() / ratio.value()));
    }
  }

  /** Whether a peak can be had without a move or a recording. */
  static boolean hasRating(Values given, @Nullable MotorFigures motor) {
    return likelyPeak(given, motor) != null;
  }

  /** The values with a peak by which to judge a rotor's inertia, if there is any rating. */
  static Values withLikelyPeak(Values given, @Nullable MotorFigures motor) {
    Torque peak = given.has(Fields.PEAK_TORQUE) ? null : likelyPeak(given, motor);
    if (peak == null) {
      return given;
    }
    Values values = new Values(given);
    values.put(Fields.PEAK_TORQUE, peak);
    return values;
  }

  private static @Nullable Torque likelyPeak(Values given, @Nullable MotorFigures motor) {
    for (Field<?> field : RATINGS) {
      Object known =
          given.has(field) || motor == null ? given.find(field) : motor.values().get(field);
      if (known instanceof Quantity rating && rating.value() > 0) {
        double torque =
            field.equals(Fields.POWER)
                ? rating.value() / (USUAL_RATED_SPEED.value() * Move.RPM)
                : rating.value();
        return new Torque(
            field.equals(Fields.POWER) || field.equals(Fields.RATED_TORQUE)
                ? torque * USUAL_PEAK_FACTOR.value()
                : torque);
      }
    }
    return null;
  }

  void addTorques(@Nullable Load load) {
    Torque holding = steppersHoldingTorque();
    Torque ownPeak = holding != null ? holding : orHolding(Fields.PEAK_TORQUE);
    Torque rated = rated(holding, load);
    Torque peak = given.find(Fields.PEAK_TORQUE);
    if (peak != null && rated != null && holding == null && isLikeRated(peak, rated)) {
      warnings.add(Finding.of(Fields.PEAK_TORQUE.key(), "note.peak-like-rated", peak, rated));
    }
    if (peak == null && ownPeak != null) {
      take(
          Fields.PEAK_TORQUE,
          ownPeak,
          holding == null ? Derived.Source.MOTOR : Derived.Source.RATING);
      limit(
          holding == null && has(MotorFigures.Remark.PEAK_MAY_BE_HIGHER),
          "note.peak-may-be-higher",
          ownPeak);
    } else if (peak != null && ownPeak != null) {
      limit(Tolerance.below(peak.value(), ownPeak.value()), "note.motor-gives-more", ownPeak);
    } else if (peak == null
        && rated != null
        && rated.value() > 0
        && (given.has(Fields.PEAK_FACTOR)
            || !(given.has(Fields.RECORDED_PEAK_TORQUE)
                || (load != null && load.peakTorque().isPresent())))) {
      Factor factor = assumed.valueOr(Fields.PEAK_FACTOR, USUAL_PEAK_FACTOR);
      take(
          Fields.PEAK_TORQUE,
          working.step("peakFromRated", rated.times(factor), "T_M = {f_P} · {T_N}", factor, rated),
          Derived.Source.RATING);
      limited = true;
      sizedForRating = sizedFor(rated.times(factor));
      assumed.made.add(sizedForRating);
    }
    if (given.has(Fields.PEAK_FACTOR) && (peak != null || ownPeak != null || rated == null)) {
      warnings.add(Finding.of(Fields.PEAK_FACTOR.key(), "note.peak-factor-unused"));
    }
    throughTheGearbox(Fields.PEAK_TORQUE, "peakAtCoupling", "T_AS");
    throughTheGearbox(Fields.RATED_TORQUE, "ratedAtCoupling", "T_N");
    throughTheGearbox(Fields.RECORDED_PEAK_TORQUE, "recordedAtCoupling", "T_rec");
    throughTheGearbox(Fields.RECORDED_RMS_TORQUE, "recordedRmsAtCoupling", "T_rms");
    remarkOnTheMotor();
  }

  /** Ignores a holding torque that a servo motor exceeds, since it must be that of the brake. */
  private @Nullable Torque steppersHoldingTorque() {
    Torque holding = given.find(Fields.HOLDING_TORQUE);
    if (holding == null) {
      return null;
    }
    Torque servo =
        ofMotor(Fields.HOLDING_TORQUE) != null
            ? null
            : likelyPeak(
                given.without(
                    Set.of(Fields.PEAK_TORQUE, Fields.HOLDING_TORQUE, Fields.RATED_TORQUE)),
                motor);
    if (servo == null || servo.value() <= holding.value()) {
      return holding;
    }
    warnings.add(Finding.of(Fields.HOLDING_TORQUE.key(), "note.holding-unused", holding));
    return null;
  }

  /** At an assumed low speed a power gives a rated torque that a true peak may well be below. */
  private boolean isLikeRated(Torque peak, Torque rated) {
    Power power = given.find(Fields.POWER);
    if ((power == null && motor == null) || ofMotor(Fields.HOLDING_TORQUE) != null) {
      return false;
    }
    boolean surely =
        power == null
            || given.has(Fields.RATED_SPEED)
            || peak.value() < LIKE_RATED * power.value() / (USUAL_RATED_SPEED.value() * Move.RPM);
    return peak.value() < LIKE_RATED * rated.value()
        && (surely || LIKE_RATED * peak.value() > rated.value());
  }

  /** Where the axis has no speed of its own, the motor is taken to run at its rated one. */
  @Nullable Derived assumeSpeed() {
    Speed rated = ratedSpeed();
    if (rated == null) {
      return null;
    }
    assumed.note(Fields.SPEED, "note.rated-speed", rated);
    return new Derived(
        Fields.SPEED,
        new Speed(rated.value() / gearing()),
        given.has(Fields.RATED_SPEED) ? Derived.Source.RATING : Derived.Source.MOTOR);
  }

  /** The most that the motor can turn the coupling at. */
  Optional<Speed> topSpeed() {
    return Optional.ofNullable(ofMotor(Fields.SPEED))
        .map(speed -> new Speed(speed.value() / gearing()));
  }

  /** The assumption that the drive is limited to a peak that Torsio has worked out. */
  static Finding sizedFor(Quantity peak) {
    return Finding.of(Fields.PEAK_TORQUE.key(), "note.limit-the-drive", peak);
  }

  /** A peak that was estimated from a rating is no assumption once a larger one counts. */
  List<Finding> assumptions(boolean peakIsRaised) {
    List<Finding> assumptions = new ArrayList<>(assumed.made);
    if (peakIsRaised) {
      assumptions.remove(sizedForRating);
    }
    return assumptions;
  }

  /** Whether the motor can give more than the coupling is sized for. */
  boolean isLimited() {
    return limited;
  }

  double gearing() {
    return ratio == null ? 1 : ratio.value();
  }

  /** Converts a peak or rated torque back through the gearbox; other values stay as they are. */
  Quantity asGiven(Field<?> field, Quantity value) {
    return ratio != null && (field.equals(Fields.PEAK_TORQUE) || field.equals(Fields.RATED_TORQUE))
        ? new Torque(value.value() / ratio.value())
        : value;
  }

  /**
   * A motor that is rated at speed has more at rest, so its table's torque is not lowered by a
   * power. It stays below a given peak.
   */
  private @Nullable Torque rated(@Nullable Torque holding, @Nullable Load load) {
    if (given.has(Fields.RATED_TORQUE)) {
      Torque stated = given.get(Fields.RATED_TORQUE);
      // It may be the axis's RMS torque, which says nothing of the motor's peak.
      return given.has(Fields.POWER)
          ? stated.max(fromPower(given.get(Fields.POWER), load))
          : stated;
    }
    Torque listed = orHolding(Fields.RATED_TORQUE);
    Power power =
        given.has(Fields.POWER) || listed != null
            ? given.find(Fields.POWER)
            : ofMotor(Fields.POWER);
    Torque rated = holding != null ? holding : power != null ? fromPower(power, load) : null;
    boolean isListed =
        listed != null && holding == null && (rated == null || rated.value() < listed.value());
    rated = isListed ? listed : rated;
    if (rated != null) {
      Torque peak = given.get(Fields.PEAK_TORQUE, rated);
      take(
          Fields.RATED_TORQUE,
          peak.value() < rated.value() ? peak : rated,
          isListed ? Derived.Source.MOTOR : Derived.Source.RATING);
    }
    return rated;
  }

  private Torque fromPower(Power power, @Nullable Load load) {
    Speed speed = ratedSpeed();
    if (speed == null) {
      Speed none = new Speed(0);
      double running =
          gearing()
              * Math.max(
                  Math.max(
                      given.get(Fields.SPEED, none).value(),
                      atCoupling.get(Fields.RECORDED_SPEED, none).value()),
                  load == null ? 0 : load.speed().orElse(none).value());
      Speed top = Objects.requireNonNullElse(ofMotor(Fields.SPEED), USUAL_RATED_SPEED);
      double most =
          Math.min(USUAL_RATED_SPEED.value(), top.value() > 0 ? top.value() : Double.MAX_VALUE);
      speed =
          assumed.valueOr(
              Fields.RATED_SPEED, new Speed(running > 0 ? Math.min(running, most) : most));
    }
    return working.step(
        "ratedFromPower",
        new Torque(power.value() / (speed.value() * Move.RPM)),
        "T_N = {P}/(2π · {n_N})",
        power,
        speed);
  }

  /** Multiplies the torque by the ratio. Losses are ignored, which is on the safe side. */
  private void throughTheGearbox(Field<Torque> field, String step, String symbol) {
    Torque torque = atCoupling.find(field);
    if (ratio != null && torque != null) {
      atCoupling.put(
          field,
          working.step(step, torque.times(ratio), symbol + " = {T_M} · {i_G}", torque, ratio));
    }
  }

  private void remarkOnTheMotor() {
    if (motor == null) {
      return;
    }
    for (Field<?> field : List.of(Fields.MOTOR_SHAFT, Fields.MOTOR_INERTIA)) {
      if (!atCoupling.has(field)) {
        warnings.add(
            Finding.of(
                field.key(),
                ratio != null && field.equals(Fields.MOTOR_SHAFT)
                    ? "note.gearbox-shaft"
                    : "note.motor-lacks",
                field.label()));
      }
    }
    Inertia rotor = given.has(Fields.MOTOR_INERTIA) ? null : ofMotor(Fields.MOTOR_INERTIA);
    if (rotor != null && has(MotorFigures.Remark.BRAKE_NOT_KNOWN)) {
      assumed.note(Fields.MOTOR_INERTIA, "note.brake-not-known", rotor);
    }
    if (rotor != null && has(MotorFigures.Remark.BRAKE_INERTIA_NOT_KNOWN)) {
      assumed.note(Fields.MOTOR_INERTIA, "note.brake-inertia-not-known", rotor);
    }
    if (ratio == null
        && !given.has(Fields.MOTOR_SHAFT)
        && has(MotorFigures.Remark.SHAFT_MAY_BE_REDUCED)) {
      assumed.note(Fields.MOTOR_SHAFT, "note.standard-shaft");
    }
  }

  private void limit(boolean needed, String key, Torque peak) {
    if (needed) {
      limited = true;
      assumed.note(Fields.PEAK_TORQUE, key, peak);
    }
  }

  private @Nullable Speed ratedSpeed() {
    return given.has(Fields.RATED_SPEED)
        ? given.find(Fields.RATED_SPEED)
        : ofMotor(Fields.RATED_SPEED);
  }

  /** A stepper's holding torque stands for its other torques. */
  private @Nullable Torque orHolding(Field<Torque> field) {
    return ofMotor(ofMotor(field) == null ? Fields.HOLDING_TORQUE : field);
  }

  private boolean has(MotorFigures.Remark remark) {
    return motor != null && motor.remarks().contains(remark);
  }

  private <Q extends Quantity> @Nullable Q supplied(Field<Q> field) {
    Q value = ofMotor(field);
    if (value != null && !given.has(field)) {
      take(field, value, Derived.Source.MOTOR);
    }
    return atCoupling.find(field);
  }

  @SuppressWarnings("unchecked") // A motor's value has its field's dimension.
  private <Q extends Quantity> @Nullable Q ofMotor(Field<Q> field) {
    return motor == null ? null : (Q) motor.values().get(field);
  }

  private void take(Field<?> field, Quantity value, Derived.Source source) {
    atCoupling.put(field, value);
    derived.add(new Derived(field, value, source));
  }
}
