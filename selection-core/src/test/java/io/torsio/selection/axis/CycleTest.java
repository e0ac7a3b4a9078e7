package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.selection.Assessment;
import io.torsio.selection.Axes;
import io.torsio.selection.Figures;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleTest {
  /** 1 kg·m² at 100 rad/s² is 100 Nm, and 10 N are 1 Nm. The rotor takes another 25 Nm. */
  private static final String BELT =
      "mechanism=belt mass=100 wheelDiameter=200 efficiency=1 friction=0 velocity=1 accelerationTime=0.1 frictionForce=100 motorInertia=0.25 ";

  /** The weight is 98.0665 Nm. With 60 Nm, the motor has 50 to spare, of which 4/5 pass. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id=x                             | 0.1 s 110, 0.2 s 10, 0.1 s -90
      moveTime=0.5                     | 0.1 s 110, 0.3 s 10, 0.1 s -90
      moveTime=0.2 cycleTime=0.2       | 0.1 s 110, 0 s 10, 0.1 s -90
      moveTime=0.5 cycleTime=2         | 0.1 s 110, 0.3 s 10, 0.1 s -90, 1.5 s 0
      moveTime=0.5 cycleTime=2 incline=90 | 0.1 s 208.07, 0.3 s 108.07, 0.1 s 8.0665, 1.5 s 98.067
      efficiency=0.5                   | 0.1 s 220, 0.2 s 20, 0.1 s -180
      processForce=600                 | 0.1 s 170, 0.2 s 70, 0.1 s -30
      steadyTorque=30 loadInertia=2    | 0.1 s 230, 0.2 s 30, 0.1 s -170
      peakTorque=60                    | 0.1 s 50, 0.2 s 10, 0.1 s -50
      gearboxRatio=2                   | 0.1 s 110, 0.2 s 10, 0.1 s -90
      """)
  void theRotorsShareDoesNotPassAndThePeakIsTheTransmittedOne(String fields, String phases) {
    Assessment assessment = Axes.assess("GSP 45", BELT + fields);
    Cycle cycle = Cycle.of(assessment.application()).orElseThrow();

    assertThat(written(cycle)).isEqualTo(phases);
    assertThat(cycle.phases().get(0).torque().value())
        .isCloseTo(
            Figures.of(assessment).transmittedPeakTorque().orElseThrow().value(), within(1e-9));
  }

  /** The figure allows for the motor's 135 Nm meeting the cut: 70 + 65 · 4/5. */
  @Test
  void aCutThatWaitsForTheRampsEndStaysBelowTheTransmittedPeak() {
    Application axis = Axes.axis(BELT + "processForce=600 processDuringRamp=false");

    assertThat(written(Cycle.of(axis).orElseThrow())).isEqualTo("0.1 s 110, 0.2 s 70, 0.1 s -90");
    assertThat(axis.transmittedTorque().orElseThrow().value().value()).isCloseTo(122, within(1e-9));
  }

  @Test
  void aMoveWithoutItsTimeIsSaidToBeUntimed() {
    assertThat(Cycle.of(Axes.axis(BELT)).orElseThrow().isTimed()).isFalse();
    assertThat(Cycle.of(Axes.axis(BELT + "moveTime=1")).orElseThrow().isTimed()).isTrue();
  }

  @Test
  void thereIsNoCycleWithoutAMechanismAndARamp() {
    assertThat(Cycle.of(Axes.axis("peakTorque=1"))).isEmpty();
    assertThat(Cycle.of(Axes.axis("peakTorque=1 mechanism=belt mass=1 wheelDiameter=50")))
        .isEmpty();
  }

  private static String written(Cycle cycle) {
    return cycle.phases().stream()
        .map(phase -> Axes.number(phase.duration()) + " s " + Axes.number(phase.torque()))
        .collect(Collectors.joining(", "));
  }
}
