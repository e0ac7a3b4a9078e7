package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Percentage;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.Dynamics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the motor's speed answers its torque, through the same masses and springs as the resonance
 * figures. Immutable.
 */
public final class FrequencyResponse {
  /**
   * The damping assumed in every spring, as a share of critical damping. No catalogue prints one,
   * and 2 % is usual for bolted steel parts.
   */
  public static final Percentage DAMPING = new Percentage(2);

  private final Dynamics dynamics;
  private final double gearing;
  private final double couplingsShare;

  /** The springs between the motor and the moved mass. */
  public enum Spring {
    COUPLING,
    /** The screw or the load, in torsion. */
    LOAD,
    /** What holds a slide along its travel. */
    SLIDE
  }

  private FrequencyResponse(Application axis, Coupling coupling) {
    dynamics = Dynamics.of(axis, coupling);
    gearing = axis.get(Fields.GEARBOX_RATIO).orElse(Factor.ONE).value();
    couplingsShare = dynamics.spring().value() / coupling.torsionalStiffness().value();
  }

  /** Empty without both inertias, or without the coupling's stiffness. */
  public static Optional<FrequencyResponse> of(Assessment assessment) {
    Application axis = assessment.application();
    return axis.loadShare().isPresent() && Dynamics.hasStiffness(assessment.coupling())
        ? Optional.of(new FrequencyResponse(axis, assessment.coupling()))
        : Optional.empty();
  }

  /** Returns the gain at that frequency in dB, where 0 dB is 1 rad/s for each Nm at the motor. */
  public double decibels(Frequency frequency) {
    double loss = 2 * DAMPING.percent() / 100;
    return 20 * Math.log10(dynamics.mobility(frequency.value(), loss) * gearing * gearing);
  }

  /** The one or two modes without damping, the lowest first. */
  public List<Frequency> resonances() {
    return Stream.concat(Stream.of(dynamics.resonance()), dynamics.secondResonance().stream())
        .map(mode -> (Frequency) mode.value())
        .toList();
  }

  public Frequency antiResonance() {
    return (Frequency) dynamics.antiResonance().value();
  }

  /**
   * Returns the spring that stores most of the lowest mode's energy. Stiffening that spring raises
   * the mode most.
   */
  public Spring decisiveSpring() {
    double first = dynamics.shareOfFirstSpring();
    if (1 - first > first * Math.max(couplingsShare, 1 - couplingsShare)) {
      return Spring.SLIDE;
    }
    return couplingsShare >= 0.5 ? Spring.COUPLING : Spring.LOAD;
  }
}
