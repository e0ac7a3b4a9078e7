package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Force;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import io.torsio.selection.dynamics.AllowedOffsets;
import io.torsio.selection.dynamics.Bearing;
import io.torsio.selection.dynamics.Dynamics;
import io.torsio.selection.dynamics.Offset;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /**
   * The id of the ideal gap between the shafts.
   *
   * @since 1.2.0
   */
  public static final String IDEAL_GAP = "idealGap";

  /**
   * The id of the allowed axial offset.
   *
   * @since 1.2.0
   */
  public static final String ALLOWED_AXIAL = "allowedAxial";

  /**
   * The id of the allowed radial offset.
   *
   * @since 1.2.0
   */
  public static final String ALLOWED_RADIAL = "allowedRadial";

  /**
   * The id of the allowed angular offset.
   *
   * @since 1.2.0
   */
  public static final String ALLOWED_ANGULAR = "allowedAngular";

  /**
   * The id of the ratio of the inertias.
   *
   * @since 1.2.0
   */
  public static final String INERTIA_RATIO = "inertiaRatio";

  /**
   * The id of the peak torque that the move needs.
   *
   * @since 1.2.0
   */
  public static final String MOVE_PEAK_TORQUE = "movePeakTorque";

  /**
   * The id of the shaft's growth with heat.
   *
   * @since 1.2.0
   */
  public static final String GROWTH = "growth";

  private static final Map<Offset, String> ALLOWED =
      Map.of(
          Offset.AXIAL,
          ALLOWED_AXIAL,
          Offset.RADIAL,
          ALLOWED_RADIAL,
          Offset.ANGULAR,
          ALLOWED_ANGULAR);

  private final List<Step> steps;

  private Figures(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Computes the figures. This takes longer than the checks did, so keep the result. */
  public static Figures of(Assessment assessment) {
    if (assessment.cases().size() > 1) {
      return new Figures(Cases.figures(assessment.cases()));
    }
    Application axis = assessment.application();
    Coupling coupling = assessment.coupling();
    List<Step> figures = new ArrayList<>();
    if (Dynamics.hasStiffness(coupling)) {
      figures.add(new Step(TWIST, Dynamics.twist(axis, coupling)));
      axis.load()
          .map(load -> new Step(POSITION_ERROR, Dynamics.positionError(axis, coupling, load)))
          .ifPresent(figures::add);
    }
    axis.transmittedTorque()
        .ifPresent(torque -> figures.add(new Step(TRANSMITTED_PEAK_TORQUE, torque)));
    if (axis.loadShare().isPresent() && Dynamics.hasStiffness(coupling)) {
      Dynamics dynamics = Dynamics.of(axis, coupling);
      figures.add(new Step(RESONANCE, dynamics.resonance()));
      dynamics.secondResonance().ifPresent(mode -> figures.add(new Step(SECOND_RESONANCE, mode)));
      figures.add(new Step(ANTI_RESONANCE, dynamics.antiResonance()));
    }
    Bearing.AXIAL
        .force(axis, coupling)
        .ifPresent(force -> figures.add(new Step(AXIAL_FORCE, force)));
    Bearing.RADIAL
        .force(axis, coupling)
        .ifPresent(force -> figures.add(new Step(RADIAL_FORCE, force)));
    AllowedPeak.of(assessment)
        .map(peak -> Formula.of(axis.asGiven(Fields.PEAK_TORQUE, peak), ""))
        .ifPresent(limit -> figures.add(new Step(ALLOWED_PEAK_TORQUE, limit)));
    Dynamics.inertiaRatio(axis, coupling)
        .ifPresent(ratio -> figures.add(new Step(INERTIA_RATIO, ratio)));
    Dynamics.movePeak(axis, coupling)
        .ifPresent(peak -> figures.add(new Step(MOVE_PEAK_TORQUE, peak)));
    addForTheFitter(assessment, figures);
    return new Figures(figures);
  }

  private static void addForTheFitter(Assessment assessment, List<Step> figures) {
    Application axis = assessment.application();
    if (axis.get(Fields.MOTOR_SHAFT_LENGTH).isPresent()
        || axis.get(Fields.LOAD_SHAFT_LENGTH).isPresent()) {
      ShaftEnd.idealGap(axis, assessment.coupling())
          .ifPresent(gap -> figures.add(new Step(IDEAL_GAP, gap)));
    }
    axis.get(Fields.SHAFT_WARMING)
        .map(
            warming ->
                Formula.of(
                    new Length(Offset.AXIAL.growth(axis)),
                    "Δl = 11.5 · 10⁻⁶/K · {Δθ} · {l_θ}",
                    warming,
                    axis.get(Fields.GROWTH_LENGTH).orElseThrow()))
        .ifPresent(growth -> figures.add(new Step(GROWTH, growth)));
    if (assessment
        .check("misalignment")
        .filter(check -> check.status() == Check.Status.FAIL)
        .isEmpty()) {
      AllowedOffsets.of(axis, assessment.coupling())
          .forEach(
              (kind, most) ->
                  figures.add(
                      new Step(Objects.requireNonNull(ALLOWED.get(kind)), Formula.of(most, ""))));
    }
  }

  /**
   * The value of the step with that id.
   *
   * @since 1.2.0
   */
  public Optional<Quantity> get(String id) {
    return Step.find(steps, id, Quantity.class);
  }

  /** Returns every figure together with the formula that gave it. */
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

  /** Returns the lowest resonance frequency, if both inertias and the stiffness are known. */
  public Optional<Frequency> resonance() {
    return Step.find(steps, RESONANCE, Frequency.class);
  }

  public Optional<Frequency> secondResonance() {
    return Step.find(steps, SECOND_RESONANCE, Frequency.class);
  }

  public Optional<Frequency> antiResonance() {
    return Step.find(steps, ANTI_RESONANCE, Frequency.class);
  }

  /** Returns the force that the axial offset puts on the bearings. */
  public Optional<Force> axialForce() {
    return Step.find(steps, AXIAL_FORCE, Force.class);
  }

  /** Returns the force that the radial offset puts on the bearings. */
  public Optional<Force> radialForce() {
    return Step.find(steps, RADIAL_FORCE, Force.class);
  }

  /** Returns the torque limit to set in the drive. It applies at the motor, before any gearbox. */
  public Optional<Torque> allowedPeakTorque() {
    return Step.find(steps, ALLOWED_PEAK_TORQUE, Torque.class);
  }
}
