package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.catalog.Coupling;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.statistics.Statistics;

/** What must hold for a real machine, whatever the rules say. */
class PhysicsPropertiesTest {
  private static final double ROUNDING = 1 + 1e-9;

  @Provide
  Arbitrary<ScrewAxis> screws() {
    return Arbitraries.randomValue(ScrewAxis::random);
  }

  @Property(seed = "740", tries = 2000)
  void aSimulatedMoveStaysWithinTheTransmittedPeakAndWhatASuitableCouplingCarries(
      @ForAll("screws") ScrewAxis screw) {
    double simulated = screw.largestTorqueInTheCoupling();
    Selection selection = Axes.SELECTOR.select(screw.application());

    assertThat(Axes.figure(selection.best(), "transmittedPeakTorque") * ROUNDING)
        .isGreaterThanOrEqualTo(simulated);
    assertThat(selection.candidates())
        .filteredOn(each -> each.verdict() != Verdict.UNSUITABLE)
        .allMatch(each -> each.coupling().nominalTorque().value() * ROUNDING >= simulated);
    Statistics.label("recommended")
        .collect(selection.recommended().isPresent())
        .coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }

  /** Else an endless figure would satisfy the property above. */
  @Property(seed = "740", tries = 300)
  void withNoMotorLimitTheSimulatedMoveReachesTheTransmittedPeak(
      @ForAll("screws") ScrewAxis screw) {
    Assume.that(Double.isInfinite(screw.motorPeak()) && screw.cutsOnTheRamp());

    assertThat(Axes.figure(Axes.SELECTOR.best(screw.application()), "transmittedPeakTorque"))
        .isCloseTo(screw.largestTorqueInTheCoupling(), withinPercentage(1e-6));
  }

  @Property(seed = "740", tries = 300)
  void noPeakAboveTheMaximumIsAllowedAndNoLessThanTheSteadyTorqueIsTransmitted(
      @ForAll("screws") ScrewAxis screw) {
    Application axis = screw.application();
    for (Assessment each : Axes.SELECTOR.select(axis).candidates()) {
      assertThat(Axes.figure(each, "transmittedPeakTorque"))
          .isGreaterThanOrEqualTo(axis.get(Fields.STEADY_TORQUE).orElseThrow().value());
      if (each.verdict() != Verdict.UNSUITABLE) {
        assertThat(Axes.figure(each, "allowedPeakTorque") * screw.gearbox() / ROUNDING)
            .isLessThanOrEqualTo(each.coupling().maxTorque().value());
      }
    }
  }

  /**
   * There are real exceptions, which these axes stay clear of. More mass may balance a
   * counterweight. Warmth helps a coupling that is too cold. A heavier load takes more of its own
   * peak (loadPeakTorque) off the coupling. And an excitation far above a resonance does no harm,
   * though Torsio never counts on that.
   */
  @Property(seed = "740", tries = 300)
  void aHarderMachineNeverGetsABetterVerdict(
      @ForAll("screws") ScrewAxis screw, @ForAll @DoubleRange(min = 1, max = 2.5) double times) {
    Selection before = Axes.SELECTOR.select(screw.application());
    for (String field :
        List.of(
            "peakTorque",
            "processForce",
            "friction",
            "mass",
            "velocity",
            "radial",
            "temperature",
            "screwLength",
            "frictionForce",
            "frictionTorque",
            "mechanismInertia",
            "efficiency",
            "accelerationTime")) {
      if (field.equals("mass") && screw.counterweight() > 0) {
        continue;
      }
      boolean harderWhenSmaller = field.equals("efficiency") || field.equals("accelerationTime");
      for (Assessment after :
          Axes.SELECTOR
              .select(screw.application(field, harderWhenSmaller ? 1 / times : times))
              .candidates()) {
        assertThat(after.verdict())
            .as("%s of %s", field, after)
            .isGreaterThanOrEqualTo(Axes.find(before, after.coupling().designation()).verdict());
      }
    }
  }

  @Property(seed = "740", tries = 200)
  void theResonancesAreTheTwoFrequenciesAtWhichTheChainSwingsFreely(
      @ForAll("screws") ScrewAxis screw) {
    Assessment assessment = Axes.SELECTOR.best(screw.application());
    Coupling coupling = assessment.coupling();
    double lowest = Axes.figure(assessment, "resonance");
    double second = Axes.figure(assessment, "secondResonance");

    assertThat(
            Stream.of(
                    lowest / 100,
                    lowest * 0.9999,
                    lowest * 1.0001,
                    second * 0.9999,
                    second * 1.0001)
                .map(
                    hertz ->
                        screw.torqueLeftAt(
                                hertz,
                                coupling.inertia().value(),
                                coupling.torsionalStiffness().value())
                            > 0))
        .containsExactly(true, true, false, false, true);
  }
}
