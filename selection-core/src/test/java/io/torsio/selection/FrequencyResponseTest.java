package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.quantity.Frequency;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrequencyResponseTest {
  /** With half of GSP 20 each, J_1 = 2 and J_2 = 8 kg·cm², on 6600 Nm/rad. */
  private static final String TWO_MASSES = "peakTorque=1 motorInertia=183e-6 loadInertia=783e-6";

  /** With a wheel of 100 mm, the slide is 0.025 kg·m², and 1 N/µm is 2500 Nm/rad. */
  private static final String BELT =
      "peakTorque=1 mechanism=belt mass=10 wheelDiameter=100 motorInertia=0.001 ";

  /** √(6600 · (1/J_1 + 1/J_2))/2π and √(6600/J_2)/2π. */
  @Test
  void twoMassesHaveOnePeakAndOneDipAtTheReportedFrequencies() {
    Assessment assessment = Axes.assess("GSP 20", TWO_MASSES + " excitationFrequency=1");
    FrequencyResponse response = FrequencyResponse.of(assessment).orElseThrow();
    Figures figures = Figures.of(assessment);

    assertThat(figures.resonance().orElseThrow().value()).isCloseTo(1022.19, within(0.01));
    assertThat(figures.antiResonance().orElseThrow().value()).isCloseTo(457.14, within(0.01));
    assertThat(response.resonances())
        .containsExactly(figures.resonance().orElseThrow())
        .containsExactly(
            (Frequency) assessment.check("resonance").orElseThrow().limit().orElseThrow());
    assertThat(figures.antiResonance()).contains(response.antiResonance());
    assertThat(turningPoints(response, 1)).satisfiesExactly(peak -> isNear(peak, 1022.19));
    assertThat(turningPoints(response, -1)).satisfiesExactly(dip -> isNear(dip, 457.14));
  }

  @Test
  void aSlideOnItsScrewAddsASecondPeak() {
    Assessment assessment =
        Axes.assess(
            "GSP 30",
            "mechanism=ball-screw mass=500 lead=10 screwDiameter=40 screwLength=1400 peakTorque=13.8 motorInertia=0.00139");
    FrequencyResponse response = FrequencyResponse.of(assessment).orElseThrow();
    Figures figures = Figures.of(assessment);
    Frequency first = figures.resonance().orElseThrow();
    Frequency second = figures.secondResonance().orElseThrow();

    assertThat(response.resonances()).containsExactly(first, second);
    assertThat(turningPoints(response, 1))
        .satisfiesExactly(
            peak -> isNear(peak, first.value()), peak -> isNear(peak, second.value()));
    isNear(turningPoints(response, -1).get(0), figures.antiResonance().orElseThrow().value());
  }

  /** 1/(ω · J) at 1 Hz: both masses are 0.001 kg·m², which behind a 2:1 gearbox feel a quarter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      motorInertia=183e-6                  | 159.155
      motorInertia=45.75e-6 gearboxRatio=2 | 636.620
      """)
  void slowlyTheAxisMovesAsOneMass(String motor, double speedPerTorque) {
    assertThat(response("peakTorque=1 loadInertia=783e-6 " + motor).decibels(new Frequency(1)))
        .isCloseTo(20 * Math.log10(speedPerTorque), within(0.001));
  }

  /**
   * With a loss factor η of twice the damping, the peak is √((J_2/J_1)² + η²)/(ω · η · (J_1 + J_2))
   * = 15.571 rad/s for each Nm, and its power is halved at 2 % to either side.
   */
  @Test
  void theHeightAndWidthOfThePeakAreThoseOfTwoPercentDamping() {
    FrequencyResponse response = response(TWO_MASSES);
    double peak = 20 * Math.log10(15.571);
    double below = response.decibels(new Frequency(1022.19 * 0.98));
    double above = response.decibels(new Frequency(1022.19 * 1.02));

    assertThat(response.decibels(new Frequency(1022.19))).isCloseTo(peak, within(0.001));
    assertThat((below + above) / 2).isCloseTo(peak - 3.01, within(0.05));
  }

  /** Springs in a row with no mass between them carry one torque, so the softest stores most. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id=x                                     | COUPLING
      loadStiffness=6500                       | LOAD
      loadStiffness=6700                       | COUPLING
      linearStiffness=2.5                      | SLIDE
      linearStiffness=2.8                      | COUPLING
      linearStiffness=1.9 loadStiffness=5000   | SLIDE
      linearStiffness=2.1 loadStiffness=5000   | LOAD
      linearStiffness=2.5 loadStiffness=9000   | SLIDE
      linearStiffness=2.8 loadStiffness=9000   | COUPLING
      """)
  void theSoftestSpringDecides(String springs, FrequencyResponse.Spring decisive) {
    assertThat(response(BELT + springs).decisiveSpring()).isEqualTo(decisive);
  }

  @Test
  void thereIsNoneWithoutBothInertiasAndAStiffness() {
    assertThat(FrequencyResponse.of(Axes.assess("GSP 20", "peakTorque=1 loadInertia=1"))).isEmpty();
    assertThat(FrequencyResponse.of(Invented.assess("", "", TWO_MASSES))).isEmpty();
  }

  /**
   * Two springs of 6600 Nm/rad with next to no mass between them are one of 3300 with the same
   * damping. Between 0.001017 and 0.025 kg·m², the formula for two masses gives a peak of 12.85.
   */
  @Test
  void theSlidesSpringIsDampedAlike() {
    FrequencyResponse response = response(BELT + "linearStiffness=2.64");

    assertThat(response.decibels(response.resonances().get(0)))
        .isCloseTo(20 * Math.log10(12.85), within(0.1));
  }

  private static FrequencyResponse response(String fields) {
    return FrequencyResponse.of(Axes.assess("GSP 20", fields)).orElseThrow();
  }

  /** Damping moves a peak and a dip that lie close together a little apart. */
  private static void isNear(double found, double undamped) {
    assertThat(found).isCloseTo(undamped, withinPercentage(0.5));
  }

  /** The peaks (1) or dips (−1) of the curve from 10 Hz to 10 kHz, in steps of 0.05 %. */
  private static List<Double> turningPoints(FrequencyResponse response, int sense) {
    List<Double> found = new ArrayList<>();
    double step = 1.0005;
    for (double hertz = 10; hertz < 10_000; hertz *= step) {
      double here = sense * response.decibels(new Frequency(hertz));
      if (here > sense * response.decibels(new Frequency(hertz / step))
          && here > sense * response.decibels(new Frequency(hertz * step))) {
        found.add(hertz);
      }
    }
    return found;
  }
}
