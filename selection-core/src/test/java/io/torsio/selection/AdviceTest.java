package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GSP 45 takes 150 Nm, so a peak of 75 Nm at k = 2, and 5800 rpm. */
class AdviceTest {
  private static final String SCREW =
      "mechanism=ball-screw lead=20 screwDiameter=20 screwLength=500 efficiency=1 friction=0 ";

  /**
   * On this screw 75 Nm are 75 · 2π/0.02 = 23,562 N, or 2402.6 kg, and 5800 rpm are 1.9333 m/s.
   * Reaching 60 rpm in 0.05 s takes 125.66 Nm for each kg·m², so the speed or the mass must fall to
   * 75/125.66 of its value.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      recordedPeakTorque=80                                | recordedPeakTorque AT_MOST 75
      recordedPeakTorque=80 peakTorque=90                  | peakTorque AT_MOST 75, recordedPeakTorque AT_MOST 75
      peakTorque=20 gearboxRatio=5                         | peakTorque AT_MOST 15
      holdingTorque=80                                     | peakTorque AT_MOST 75
      SCREW peakTorque=5 mass=2500 incline=90              | mass AT_MOST 2402.6
      SCREW peakTorque=5 mass=1 processForce=30000         | lead AT_MOST 15.708
      SCREW peakTorque=90 mass=2500 incline=90             | peakTorque AT_MOST 75, mass AT_MOST 2402.6
      SCREW peakTorque=5 mass=1 velocity=2                 | velocity AT_MOST 1.9333
      SCREW peakTorque=5 mass=1 velocity=2 speed=7000      | speed AT_MOST 5800, velocity AT_MOST 1.9333
      peakTorque=5 recordedSpeed=7000                      | recordedSpeed AT_MOST 5800
      mechanism=rotary mass=1e-6 tableDiameter=20 mechanismInertia=1 efficiency=1 speed=60 accelerationTime=0.05 | speed AT_MOST 35.81
      mechanism=rotary mass=8 tableDiameter=1000 efficiency=1 tableSpeed=60 accelerationTime=0.05 | mass AT_MOST 4.7746
      """)
  void adviceNamesTheCauseThatWasGiven(String fields, String remedies) {
    assertThat(Axes.remedies(Axes.assess("GSP 45", fields.replace("SCREW ", SCREW))))
        .isEqualTo(remedies);
  }

  @Test
  void whatStaysUnconfirmedIsNamed() {
    Advice advice = Axes.assess("GSP 45", "peakTorque=80 excitationFrequency=10").advice();

    assertThat(advice.changes()).hasSize(1);
    assertThat(advice.open()).extracting(Check::id).containsExactly("resonance");
  }

  /** The catalogue prints no diameter of SERVOMATE, so no change confirms one of those. */
  @Test
  void theNearestCouplingIsOneThatChangesMakeSuitable() {
    Selection selection = Axes.SELECTOR.select(Axes.axis("peakTorque=1 radial=0 maxDiameter=30"));

    assertThat(selection.candidates().get(0).verdict()).isEqualTo(Verdict.CONDITIONAL);
    assertThat(selection.best().coupling().designation()).isEqualTo("GSP 16");
    assertThat(Axes.remedies(selection.best())).isEqualTo("maxDiameter AT_LEAST 36");
  }
}
