package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Derived.Source;
import io.torsio.selection.mechanism.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sets what the mechanism and the recording offer against what was given. Of a demand the larger
 * counts; a stiffness that is given wins. A disagreement is a warning.
 */
final class Derivation {
  /** A given value may be rounded up by this much and still agree with the derived one. */
  static final double ROUNDED_UP = 1.1;

  /** A screw that is held at both ends is up to four times as stiff as one held at one. */
  private static final double HELD_AT_BOTH_ENDS = 4;

  final List<Finding> ofRecording;
  private final Values given;
  private final Drive drive;

  /** What was given or is supplied by the motor, as it reaches the coupling. */
  private final Values stated;

  private final Values values;
  private boolean assumesSpeed;
  private final @Nullable Load load;
  private final List<Derived> derived = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();

  Derivation(
      Values given,
      @Nullable MotorFigures motor,
      @Nullable Fitted fitted,
      List<Finding> ofRecording) {
    this.given = given;
    this.ofRecording = ofRecording;
    drive = new Drive(given, motor);
    load =
        given.has(Fields.MECHANISM)
            ? new Mechanics(drive.atCoupling).load(Warnings.outOfProportion(given, motor))
            : null;
    drive.addTorques(load);
    stated = drive.atCoupling;
    values = new Values(stated);
    warnings.addAll(ofRecording);
    warnings.addAll(drive.warnings);
    if (load != null) {
      warnings.addAll(load.warnings());
    }
    Derived rms =
        larger(
            ofMechanism(Fields.RATED_TORQUE, Load.RMS_TORQUE),
            recorded(Fields.RATED_TORQUE, Fields.RECORDED_RMS_TORQUE));
    Derived steady = ofMechanism(Fields.STEADY_TORQUE, Load.STEADY_TORQUE);
    peak(larger(rms, steady));
    atLeast(rms);
    demand(
        larger(
            ofMechanism(Fields.SPEED, Load.SPEED), recorded(Fields.SPEED, Fields.RECORDED_SPEED)));
    demand(ofMechanism(Fields.LOAD_INERTIA, Load.INERTIA));
    demand(
        larger(
            ofMechanism(Fields.STARTS_PER_HOUR, Load.STARTS_PER_HOUR),
            recorded(Fields.STARTS_PER_HOUR, Fields.RECORDED_STARTS_PER_HOUR)));
    demand(steady);
    stiffness(ofMechanism(Fields.LOAD_STIFFNESS, Load.STIFFNESS), ROUNDED_UP);
    stiffness(ofMechanism(Fields.LINEAR_STIFFNESS, Working.AXIAL_STIFFNESS), HELD_AT_BOTH_ENDS);
    motorSpeed();
    if (fitted != null) {
      Fitted facing = fitted.facing(values);
      standIn(Fields.MOTOR_SHAFT, facing.motorBore());
      standIn(Fields.LOAD_SHAFT, facing.loadBore());
    }
  }

  Drive drive() {
    return drive;
  }

  boolean assumesSpeed() {
    return assumesSpeed;
  }

  Values values() {
    return values;
  }

  Optional<Load> load() {
    return Optional.ofNullable(load);
  }

  /** A motor's value that was raised is listed once. */
  List<Derived> derived() {
    List<Derived> all = new ArrayList<>(drive.derived);
    for (Derived each : derived) {
      all.removeIf(supplied -> supplied.field().equals(each.field()));
      all.add(new Derived(each.field(), drive.asGiven(each.field(), each.value()), each.source()));
    }
    return List.copyOf(all);
  }

  List<Finding> warnings() {
    return warnings;
  }

  boolean hasDerivedPeak() {
    return drive.isLimited() || hasRaisedPeak();
  }

  private boolean hasRaisedPeak() {
    return !derived.isEmpty() && derived.get(0).field().equals(Fields.PEAK_TORQUE);
  }

  List<Finding> assumptions() {
    List<Finding> assumptions = drive.assumptions(hasRaisedPeak());
    assumptions.addAll(load == null ? List.of() : load.assumptions());
    if (hasRaisedPeak()) {
      assumptions.add(Drive.sizedFor(atMotor(values.get(Fields.PEAK_TORQUE))));
    }
    return assumptions;
  }

  /**
   * The peak is no less than any torque that is known to occur. A move does not raise a given one,
   * since the motor cannot deliver more.
   *
   * @param lasting the larger of the derived RMS and steady torques
   */
  private void peak(@Nullable Derived lasting) {
    Derived move = ofMechanism(Fields.PEAK_TORQUE, Load.PEAK_TORQUE);
    Derived needed = larger(recorded(Fields.PEAK_TORQUE, Fields.RECORDED_PEAK_TORQUE), lasting);
    Torque known = stated.find(Fields.PEAK_TORQUE);
    if (known == null) {
      needed = larger(move, needed);
    } else if (move != null && Tolerance.below(known.value(), move.value().value())) {
      warn(Fields.PEAK_TORQUE, "note.move-needs-more", atMotor(known), atMotor(move.value()));
    }
    atLeast(
        needed == null ? null : new Derived(Fields.PEAK_TORQUE, needed.value(), needed.source()));
    raisePeakTo(Fields.RATED_TORQUE);
    raisePeakTo(Fields.STEADY_TORQUE);
    if (values.get(Fields.PEAK_TORQUE).value() == 0) {
      throw InvalidInputException.of(Fields.PEAK_TORQUE.key(), "input.peak-required");
    }
  }

  private void motorSpeed() {
    Speed speed = values.find(Fields.SPEED);
    Derived rated = speed == null ? drive.assumeSpeed() : null;
    if (rated != null) {
      assumesSpeed = true;
      take(rated);
    }
    Speed top = drive.topSpeed().orElse(null);
    if (top != null && speed != null && Tolerance.below(top.value(), speed.value())) {
      warn(Fields.SPEED, "note.motor-too-slow", top, speed);
    }
  }

  private void standIn(Field<Length> shaft, @Nullable Length bore) {
    if (bore != null && !values.has(shaft)) {
      take(new Derived(shaft, bore, Source.FITTED));
    }
  }

  private void raisePeakTo(Field<Torque> field) {
    Torque peak = values.get(Fields.PEAK_TORQUE);
    Torque other = stated.get(field, Torque.ZERO);
    if (Tolerance.below(peak.value(), other.value())) {
      warn(Fields.PEAK_TORQUE, "note.peak-raised", peak, other, field.label());
      derived.clear();
      take(new Derived(Fields.PEAK_TORQUE, other, Source.INPUT));
    }
  }

  /** Takes the derived value if none is stated, or with a warning if the stated one is lower. */
  private void atLeast(@Nullable Derived offer) {
    if (offer == null) {
      return;
    }
    if (!(stated.find(offer.field()) instanceof Quantity known)) {
      take(offer);
    } else if (Tolerance.below(known.value(), offer.value().value())) {
      take(offer);
      warn(given.has(offer.field()) ? "note.raised" : "note.motor-too-weak", offer, known);
    }
  }

  /** Like {@link #atLeast}, but also warns if the stated value is over 10 % higher. */
  private void demand(@Nullable Derived offer) {
    atLeast(offer);
    warnIfAbove(offer, ROUNDED_UP);
  }

  private void stiffness(@Nullable Derived offer, double margin) {
    if (offer != null && !stated.has(offer.field())) {
      take(offer);
    }
    warnIfAbove(offer, margin);
  }

  private void warnIfAbove(@Nullable Derived offer, double margin) {
    if (offer != null
        && stated.find(offer.field()) instanceof Quantity known
        && known.value() > margin * offer.value().value()) {
      warn("note.given-counts", offer, known);
    }
  }

  private void take(Derived offer) {
    values.put(offer.field(), offer.value());
    derived.add(offer);
  }

  private void warn(String key, Derived offer, Quantity known) {
    Field<?> field = offer.field();
    Message source =
        Message.of(
            offer.source() == Source.MECHANISM ? "result.from.mechanism" : "result.from.recording");
    Quantity offered = drive.asGiven(field, offer.value());
    warn(field, key, field.label(), drive.asGiven(field, known), offered, source);
  }

  private void warn(Field<?> field, String key, Object... arguments) {
    warnings.add(Finding.of(field.key(), key, arguments));
  }

  private Quantity atMotor(Quantity peak) {
    return drive.asGiven(Fields.PEAK_TORQUE, peak);
  }

  private @Nullable Derived ofMechanism(Field<?> field, String step) {
    return load == null
        ? null
        : load.get(step).map(value -> new Derived(field, value, Source.MECHANISM)).orElse(null);
  }

  private <Q extends Quantity> @Nullable Derived recorded(Field<Q> field, Field<Q> recorded) {
    Q value = stated.find(recorded);
    return value == null ? null : new Derived(field, value, Source.RECORDING);
  }

  private static @Nullable Derived larger(@Nullable Derived one, @Nullable Derived other) {
    return one == null
            || (other != null && Tolerance.below(one.value().value(), other.value().value()))
        ? other
        : one;
  }
}
