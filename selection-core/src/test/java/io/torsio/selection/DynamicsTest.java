package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class DynamicsTest {
  private static final String AXIS =
      "peakTorque=6.6 motorInertia=1.59e-4 loadInertia=6e-4 loadStiffness=";

  // GSP 20: 34e-6 kg·m² and 6600 Nm/rad.
  private static final double MOTOR = 1.59e-4 + 17e-6;
  private static final double LOAD = 6e-4 + 17e-6;

  @Test
  void theClosedFormsAgreeWithTheTwoMassesIntegratedInTime() {
    Assessment assessment = Axes.assess("GSP 20", AXIS + 6000);

    assertThat(Axes.figure(assessment, "resonance"))
        .isCloseTo(swingFrequency(MOTOR), withinPercentage(0.05));
    assertThat(Axes.figure(assessment, "antiResonance"))
        .isCloseTo(swingFrequency(Double.POSITIVE_INFINITY), withinPercentage(0.05));
  }

  @Test
  void theSofterSpringIsNamed() {
    assertThat(Axes.assess("GSP 20", AXIS + 6599).softerSpring()).contains(Assessment.Spring.LOAD);
    assertThat(Axes.assess("GSP 20", AXIS + 6600).softerSpring())
        .contains(Assessment.Spring.COUPLING);
    assertThat(Axes.assess("GSP 20", "peakTorque=1").softerSpring()).isEmpty();
  }

  /** openTorsion, with the screw in eight elements, gives 110 Hz. */
  @Test
  void aSlideOnItsScrewSetsAModeThatNoCouplingCanLift() {
    String table =
        "mechanism=ball-screw mass=500 lead=10 screwDiameter=40 screwLength=1400 peakTorque=13.8 motorInertia=0.00139 excitationFrequency=";
    Assessment assessment = Axes.assess("GSP 30", table + 100);

    assertThat(Axes.figure(assessment, "resonance")).isCloseTo(110, withinPercentage(1));
    assertThat(assessment.softerSpring()).contains(Assessment.Spring.LOAD);
    assertThat(resonance("GSP 30", table + 100)).isEqualTo("FAIL reason.slide-sets-mode");
    assertThat(resonance("GSP 30", table + 100 + " linearStiffness=9000 loadStiffness=200"))
        .isEqualTo("FAIL reason.load-sets-mode");
  }

  /** On GSP 16 the two masses swing at about 195 Hz, and on the load's spring alone at 1120 Hz. */
  @Test
  void aModeThatAStifferCouplingWouldLiftBlamesNoOtherSpring() {
    String axis =
        "peakTorque=1 motorInertia=0.004 loadInertia=0.004 loadStiffness=99000 excitationFrequency=120";

    assertThat(resonance("GSP 16", axis)).isEqualTo("FAIL");
    assertThat(resonance("GSP 45", axis)).isEqualTo("PASS");
    assertThat(
            resonance(
                "GSP 45", "peakTorque=1 motorInertia=1 loadInertia=1 excitationFrequency=1e9"))
        .isEqualTo("FAIL");
  }

  @Test
  void aBeltOfUnknownStiffnessConfirmsNoResonance() {
    String belt =
        "peakTorque=5 mass=12 wheelDiameter=50 motorInertia=0.001 excitationFrequency=20 mechanism=";

    assertThat(resonance("GSP 30", belt + "belt"))
        .isEqualTo("UNCONFIRMED reason.needs-belt-stiffness");
    assertThat(resonance("GSP 30", belt + "belt linearStiffness=1")).isEqualTo("PASS");
    assertThat(resonance("GSP 30", belt + "belt loadStiffness=900")).isEqualTo("PASS");
    assertThat(resonance("GSP 30", belt + "rack")).isEqualTo("PASS");
  }

  private static String resonance(String coupling, String fields) {
    Check check = Axes.assess(coupling, fields).check("resonance").orElseThrow();
    return check.status() + check.note().map(note -> " " + note.key()).orElse("");
  }

  /** 6.6 Nm twist GSP 20 by one milliradian. */
  @Test
  void windUpIsAnErrorAtTheLoad() {
    Assessment screw =
        Axes.assess(
            "GSP 20",
            "peakTorque=6.6 mechanism=ball-screw mass=1 lead=10 screwDiameter=20 screwLength=500");
    Assessment table =
        Axes.assess(
            "GSP 20",
            "peakTorque=6.6 mechanism=rotary mass=1 tableDiameter=100 gearRatio=10 maxPositionError=20");

    assertThat(Axes.figure(screw, "positionError")).isCloseTo(1.59155, withinPercentage(0.001));
    assertThat(Axes.figure(table, "positionError")).isCloseTo(20.6265, withinPercentage(0.001));
    assertThat(table.check("position-error").orElseThrow().status()).isEqualTo(Check.Status.FAIL);
  }

  /** Lets the wound-up pair go, steps Newton's law, and times twenty passes through rest. */
  private static double swingFrequency(double motorInertia) {
    double step = 1e-8;
    double motor = 0;
    double load = 1;
    double motorSpeed = 0;
    double loadSpeed = 0;
    double first = 0;
    int passes = 0;
    for (double time = 0; ; time += step) {
      double before = load - motor;
      // The same torque twists both springs, and their twists add up.
      double torque = before / (1 / 6600.0 + 1 / 6000.0);
      motorSpeed += torque / motorInertia * step;
      loadSpeed -= torque / LOAD * step;
      motor += motorSpeed * step;
      load += loadSpeed * step;
      if (before * (load - motor) < 0) {
        first = passes == 0 ? time : first;
        if (passes++ == 20) {
          return 10 / (time - first);
        }
      }
    }
  }
}
