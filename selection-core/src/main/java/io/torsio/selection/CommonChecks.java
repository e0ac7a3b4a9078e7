package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import io.torsio.selection.axis.Mechanism;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The checks that hold for every family, whatever its method. */
final class CommonChecks {

  static final String SPEED = "speed";
  static final String TEMPERATURE = "temperature";
  static final String TWIST = "twist";
  static final String POSITION_ERROR = "position-error";
  static final String RESONANCE = "resonance";
  static final String LENGTH = "length";
  static final String DIAMETER = "diameter";

  /** The checks that no catalogue prescribes. */
  static final Set<String> OWN =
      Set.of(
          TorqueChecks.BLOCKED_AXIS,
          TorqueChecks.STEADY,
          TorqueChecks.TRANSMITTED,
          POSITION_ERROR,
          RESONANCE,
          LENGTH,
          DIAMETER);

  /** Ordinary steels and plastics are trusted down to here; below it many turn brittle. */
  static final Temperature COLDEST_UNPRINTED = new Temperature(-40);

  private static final Check NO_SPEED = Check.skipped(SPEED, Fields.SPEED);
  private static final Check NO_TEMPERATURE = Check.skipped(TEMPERATURE, Fields.TEMPERATURE);
  private static final Check NO_TWIST = Check.skipped(TWIST, Fields.MAX_TWIST);
  private static final Check NO_POSITION_ERROR =
      Check.skipped(POSITION_ERROR, Fields.MAX_POSITION_ERROR);
  private static final Check NO_RESONANCE = Check.skipped(RESONANCE, Fields.EXCITATION_FREQUENCY);
  private static final Check NO_LENGTH = Check.skipped(LENGTH, Fields.MAX_LENGTH);
  private static final Check NO_DIAMETER = Check.skipped(DIAMETER, Fields.MAX_DIAMETER);

  private CommonChecks() {}

  /** The method's checks, followed by the common ones. */
  static List<Check> after(List<Check> own, Application axis, Coupling coupling) {
    List<Check> checks = new ArrayList<>(own.size() + 16);
    Message pastTable = FactorRules.pastTheEnd(axis, coupling);
    for (Check check : own) {
      checks.add(
          pastTable == null || check.status() != Check.Status.PASS
              ? check
              : check.unconfirmedUnlessFailed(pastTable));
    }
    new TorqueChecks(axis, coupling).addTo(checks);
    checks.add(speed(axis, coupling));
    checks.add(temperature(axis, coupling));
    Formula hubDemand = Side.hubDemand(own, axis);
    Side.MOTOR.addChecks(checks, axis, coupling, hubDemand);
    Side.LOAD.addChecks(checks, axis, coupling, hubDemand);
    checks.add(Misalignment.check(axis, coupling));
    checks.add(twist(axis, coupling));
    Load load = axis.load().orElse(null);
    if (load != null) {

      checks.add(positionError(axis, coupling, load));
    }
    checks.add(resonance(axis, coupling));
    checks.add(length(axis, coupling));
    checks.add(diameter(axis, coupling));
    return checks;
  }

  /** What these checks take for granted, beside the method's own. */
  static List<Finding> assumptions(List<Check> checks, Application axis, Coupling coupling) {
    List<Finding> assumptions =
        new ArrayList<>(new TorqueChecks(axis, coupling).assumptions(checks));
    assumptions.addAll(Misalignment.assumptions(axis));
    if (axis.get(Fields.EXCITATION_FREQUENCY).isPresent()
        && axis.get(Fields.LOAD_STIFFNESS).isEmpty()
        && axis.get(Fields.MECHANISM).orElse(Mechanism.ROTARY) == Mechanism.ROTARY) {
      assumptions.add(Finding.of(Fields.LOAD_STIFFNESS.key(), "note.rigid-load"));
    }
    return assumptions;
  }

  static Check unprinted(String id, Figure<?> figure) {
    return Check.unconfirmed(id, notPrinted(figure));
  }

  static Message notPrinted(Figure<?> figure) {
    return Message.of("reason.not-printed", Message.of("catalog.figure." + figure.key()));
  }

  /** n ≤ n_max. */
  private static Check speed(Application axis, Coupling coupling) {
    Speed speed = axis.get(Fields.SPEED).orElse(null);
    if (speed == null) {
      return NO_SPEED;
    }
    Speed limit = coupling.get(Figure.MAX_SPEED).orElse(null);
    return limit == null
        ? unprinted(SPEED, Figure.MAX_SPEED)
        : Check.atMost(SPEED, Formula.of(speed, "n"), Formula.of(limit, "n_max"));
  }

  /** Within the size's range, ends included. Without a printed upper end nothing is confirmed. */
  private static Check temperature(Application axis, Coupling coupling) {
    Temperature temperature = axis.get(Fields.TEMPERATURE).orElse(null);
    if (temperature == null) {
      return NO_TEMPERATURE;
    }
    Check.Bound min =
        coupling
            .minTemperature()
            .map(end -> new Check.Bound(Formula.of(end, "θ_min"), true))
            .orElse(null);
    Check.Bound max =
        coupling
            .maxTemperature()
            .map(end -> new Check.Bound(Formula.of(end, "θ_max"), true))
            .orElse(null);
    Check check = Check.within(TEMPERATURE, min, Formula.of(temperature, "θ"), max);
    if (max == null) {
      return check.unconfirmedUnlessFailed(
          Message.of("reason.not-printed", Message.of("catalog.temperature")));
    }
    if (min != null || temperature.value() >= 0) {
      return check;
    }
    Message unprinted = Message.of("reason.no-lower-temperature");
    return Tolerance.below(temperature.value(), COLDEST_UNPRINTED.value())
        ? check.unconfirmedUnlessFailed(unprinted)
        : check.withNote(unprinted);
  }

  /** β ≤ β_max. */
  private static Check twist(Application axis, Coupling coupling) {
    Angle limit = axis.get(Fields.MAX_TWIST).orElse(null);
    return limit == null
        ? NO_TWIST
        : !Dynamics.hasStiffness(coupling)
            ? unprinted(TWIST, Figure.TORSIONAL_STIFFNESS)
            : Check.atMost(TWIST, Dynamics.twist(axis, coupling), Formula.of(limit, "β_max"));
  }

  /** The twist, as seen at the load, is within what the machine allows. */
  private static Check positionError(Application axis, Coupling coupling, Load load) {
    Quantity limit = axis.get(Fields.MAX_POSITION_ERROR).orElse(null);
    return limit == null
        ? NO_POSITION_ERROR
        : !Dynamics.hasStiffness(coupling)
            ? unprinted(POSITION_ERROR, Figure.TORSIONAL_STIFFNESS)
            : Check.atMost(
                POSITION_ERROR,
                Dynamics.positionError(axis, coupling, load),
                Formula.of(limit, "Δ_max"));
  }

  /** 2 · f ≤ f_e: the excitation stays an octave below the resonance. */
  private static Check resonance(Application axis, Coupling coupling) {
    Frequency excitation = axis.get(Fields.EXCITATION_FREQUENCY).orElse(null);
    if (excitation == null) {
      return NO_RESONANCE;
    }
    if (!Dynamics.hasStiffness(coupling)) {
      return unprinted(RESONANCE, Figure.TORSIONAL_STIFFNESS);
    }
    if (axis.loadShare().isEmpty()) {
      return Check.unconfirmed(RESONANCE, Message.of("reason.needs-inertias"));
    }
    Formula demand = Formula.of(new Frequency(2 * excitation.value()), "2 · {f}", excitation);
    Check check = Check.atMost(RESONANCE, demand, Dynamics.of(axis, coupling).resonance());
    if (check.status() == Check.Status.FAIL) {
      return Dynamics.ceilingBelow(demand.value(), axis).map(check::withNote).orElse(check);
    }
    boolean unknownBelt =
        axis.get(Fields.MECHANISM).filter(Mechanism::isBelt).isPresent()
            && axis.get(Fields.LINEAR_STIFFNESS).isEmpty()
            && axis.get(Fields.LOAD_STIFFNESS).isEmpty();
    return unknownBelt
        ? check.unconfirmedUnlessFailed(Message.of("reason.needs-belt-stiffness"))
        : check;
  }

  private static Check length(Application axis, Coupling coupling) {
    Length room = axis.get(Fields.MAX_LENGTH).orElse(null);
    if (room == null) {
      return NO_LENGTH;
    }
    Length length = coupling.get(Figure.LENGTH).orElse(null);
    return length == null
        ? unprinted(LENGTH, Figure.LENGTH)
        : Check.atMost(
            LENGTH,
            Formula.of(length, coupling.family().symbol(Figure.LENGTH)),
            Formula.of(room, "L_max"));
  }

  /** The larger of the hub and the circle that its screws sweep fits the housing. */
  private static Check diameter(Application axis, Coupling coupling) {
    Length room = axis.get(Fields.MAX_DIAMETER).orElse(null);
    if (room == null) {
      return NO_DIAMETER;
    }
    return coupling
        .outerDiameter()
        .map(
            outer ->
                Check.atMost(
                    DIAMETER,
                    Formula.of(coupling.get(outer).orElseThrow(), coupling.family().symbol(outer)),
                    Formula.of(room, "D_max")))
        .orElseGet(() -> Check.unconfirmed(DIAMETER, Message.of("reason.no-diameter")));
  }
}
