package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Force;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.SpringStiffness;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import io.torsio.selection.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The numbers beside the checks that an engineer wants to know of a coupling, as far as the input
 * allows. The constants are their steps' ids. Immutable.
 */
public final class Figures {
  public static final String TWIST = "twist";
  public static final String POSITION_ERROR = "positionError";
  public static final String TRANSMITTED_PEAK_TORQUE = "transmittedPeakTorque";
  public static final String RESONANCE = "resonance";
  public static final String SECOND_RESONANCE = "secondResonance";
  public static final String ANTI_RESONANCE = "antiResonance";
  public static final String AXIAL_FORCE = "axialForce";
  public static final String RADIAL_FORCE = "radialForce";
  public static final String ALLOWED_PEAK_TORQUE = "allowedPeakTorque";

  private final List<Step> steps;

  private Figures(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Works them out, which takes longer than the checks did. */
  public static Figures of(Assessment assessment) {
    Application axis = assessment.application();
    Coupling coupling = assessment.coupling();
    List<Step> figures = new ArrayList<>();
    if (Dynamics.hasStiffness(coupling)) {
      figures.add(new Step(TWIST, Dynamics.twist(axis, coupling)));
      axis.load()
          .ifPresent(
              load ->
                  figures.add(
                      new Step(POSITION_ERROR, Dynamics.positionError(axis, coupling, load))));
    }
    axis.transmittedTorque()
        .ifPresent(torque -> figures.add(new Step(TRANSMITTED_PEAK_TORQUE, torque)));
    if (axis.loadShare().isPresent() && Dynamics.hasStiffness(coupling)) {
      Dynamics dynamics = Dynamics.of(axis, coupling);
      figures.add(new Step(RESONANCE, dynamics.resonance()));
      dynamics.secondResonance().ifPresent(mode -> figures.add(new Step(SECOND_RESONANCE, mode)));
      figures.add(new Step(ANTI_RESONANCE, dynamics.antiResonance()));
    }
    force(
        figures,
        AXIAL_FORCE,
        "F_a = {C_a} · {Δk_aM}",
        coupling.get(Figure.AXIAL_STIFFNESS),
        axis.get(Fields.AXIAL));
    force(
        figures,
        RADIAL_FORCE,
        "F_r = {C_r} · {Δk_rM}",
        coupling.get(Figure.RADIAL_STIFFNESS),
        axis.get(Fields.RADIAL));
    AllowedPeak.of(assessment)
        .ifPresent(
            peak ->
                figures.add(
                    new Step(
                        ALLOWED_PEAK_TORQUE,
                        Formula.of(axis.asGiven(Fields.PEAK_TORQUE, peak), ""))));
    return new Figures(figures);
  }

  /** Each with its working. */
  public List<Step> steps() {
    return steps;
  }

  /** The coupling's twist under the largest peak. */
  public Optional<Angle> twist() {
    return Step.find(steps, TWIST, Angle.class);
  }

  /** The twist at the load: a {@code LinearError}, or at a table an {@code AngularError}. */
  public Optional<Quantity> positionError() {
    return Step.find(steps, POSITION_ERROR, Quantity.class);
  }

  /** The most that passes through the coupling in service. */
  public Optional<Torque> transmittedPeakTorque() {
    return Step.find(steps, TRANSMITTED_PEAK_TORQUE, Torque.class);
  }

  /** The lowest mode. */
  public Optional<Frequency> resonance() {
    return Step.find(steps, RESONANCE, Frequency.class);
  }

  public Optional<Frequency> secondResonance() {
    return Step.find(steps, SECOND_RESONANCE, Frequency.class);
  }

  public Optional<Frequency> antiResonance() {
    return Step.find(steps, ANTI_RESONANCE, Frequency.class);
  }

  /** What the axial offset puts on the bearings. */
  public Optional<Force> axialForce() {
    return Step.find(steps, AXIAL_FORCE, Force.class);
  }

  /** What the radial offset puts on the bearings. */
  public Optional<Force> radialForce() {
    return Step.find(steps, RADIAL_FORCE, Force.class);
  }

  /** The torque limit to set in the drive, so at the motor. */
  public Optional<Torque> allowedPeakTorque() {
    return Step.find(steps, ALLOWED_PEAK_TORQUE, Torque.class);
  }

  /** What the bearings carry. */
  private static void force(
      List<Step> figures,
      String id,
      String template,
      Optional<SpringStiffness> spring,
      Optional<Length> offset) {
    if (spring.isPresent() && offset.isPresent()) {
      Length size = new Length(Math.abs(offset.get().value()));
      figures.add(
          new Step(
              id,
              Formula.of(
                  new Force(spring.get().value() * size.value()), template, spring.get(), size)));
    }
  }
}
