package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.message.Finding;
import io.torsio.selection.Axes;
import io.torsio.selection.Check;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismTest {
  private static final String SLIDE =
      "mechanism=ball-screw mass=500 screwDiameter=40 screwLength=1400 lead=10 friction=0.2 efficiency=0.9 velocity=0.25";
  private static final String MOVE = " accelerationTime=0.1 moveTime=1.2 cycleTime=1.5";

  /** Yaskawa's Sigma-II manual prints 1500 rpm, 1.73 Nm and (12.7 + 27.7) × 10⁻⁴ kg·m². */
  @Test
  void aBallScrewMatchesThePublishedCase() {
    Load load = Axes.builder(SLIDE).buildLoad();

    expect(
        load,
        1,
        "speed",
        1500,
        "steadyTorque",
        1.73,
        "massInertia",
        12.7e-4,
        "rotatingInertia",
        27.7e-4,
        "inertia",
        40.4e-4);
    // 81e9 · π · 0.04⁴/32/1.4, and a quarter of it behind a 2:1 gear
    expect(load, 0.01, "stiffness", 14541);
    expect(Axes.builder(SLIDE + " gearRatio=2").buildLoad(), 0.01, "stiffness", 3635.3);
    assertThat(load.get(Load.PEAK_TORQUE)).isEmpty();
    // 210e9 · π · 0.04²/4/1.4 N/m, times (0.01/2π)²
    expect(load, 0.01, "linearStiffness", 188.496, "slideStiffness", 477.46);
  }

  /**
   * r = 0.05 m. J = (20 · 0.0025 + 2 · 0.0025/2)/25 + 0.0001 = 0.0022. ω = 2/0.05 · 5 = 200 rad/s,
   * α = 1000. T_st = (19.613 + 30) · 0.05/4.5 = 0.55126. T_a = (0.0003 + 0.0022/0.9) · 1000 =
   * 2.74444, so the ramps have 3.29570 and −2.19318, and T_rms = √((0.2 · 10.8616 + 0.6 · 0.30389 +
   * 0.2 · 4.81004)/2) = 1.28776.
   */
  @Test
  void aBeltMatchesAHandCalculation() {
    Load load =
        Axes.builder(
                "mechanism=belt mass=20 wheelDiameter=100 wheelMass=2 gearRatio=5 extraInertia=1e-4 velocity=2 processForce=30 motorInertia=3e-4 accelerationTime=0.2 moveTime=1 cycleTime=2")
            .buildLoad();

    expect(
        load,
        0.01,
        "inertia",
        0.0022,
        "speed",
        1909.86,
        "steadyTorque",
        0.55126,
        "peakTorque",
        3.29570,
        "rmsTorque",
        1.28776,
        "startsPerHour",
        1800);
    assertThat(load.assumptions())
        .map(Finding::field)
        .containsExactly("efficiency", "gearRatio", "incline", "friction", "linearStiffness");
    assertThat(load.steps().get(1).formula().write(Axes::number))
        .isEqualTo("J_m = m · r² = 20 · (50)² = 0.05");
    assertThat(load.steps().get(1).label().key()).isEqualTo("figure.massInertia");
  }

  /**
   * r = 0.03 m, J = 100 · 0.0009/100 = 0.0009, α = 333.33/0.5, T_a = 0.6/0.8. Lifting and holding
   * both take 980.665 · 0.03/8 = 3.67749, so T_rms = √(3.67749² + 0.5625 · 1/10) = 3.68513.
   */
  @Test
  void aVerticalRackHoldsItsLoadWhileItStands() {
    String rack =
        "mechanism=rack mass=100 wheelDiameter=60 gearRatio=10 efficiency=0.8 velocity=1 accelerationTime=0.5 moveTime=2 cycleTime=10 incline=";

    expect(
        Axes.builder(rack + 90).buildLoad(),
        0.01,
        "inertia",
        0.0009,
        "speed",
        3183.1,
        "steadyTorque",
        3.67749,
        "peakTorque",
        4.42749,
        "rmsTorque",
        3.68513);
    expect(
        Axes.builder(rack + 30).buildLoad(),
        0.01,
        "steadyTorque",
        3.67749 * (0.5 + 0.0866025),
        "holdingTorque",
        3.67749 / 2);
  }

  /** J = 80 · 0.25/8/2500 = 0.001, ω = 157.08, T_a = 0.001/0.9 · 785.4, T_st = 90/45. */
  @Test
  void aRotaryTableMatchesAHandCalculation() {
    Load load =
        Axes.builder(
                "mechanism=rotary mass=80 tableDiameter=500 tableSpeed=30 gearRatio=50 processTorque=90 accelerationTime=0.2")
            .buildLoad();

    expect(load, 0.01, "inertia", 0.001, "speed", 1500, "steadyTorque", 2, "peakTorque", 2.87266);
    assertThat(load.get(Load.RMS_TORQUE)).isEmpty();
  }

  @Test
  void aMechanismSuppliesWhatIsNotGivenAndSaysToLimitTheDrive() {
    Application axis = Axes.axis(SLIDE + MOVE + " speed=2000");

    assertThat(axis.derived())
        .map(derived -> derived.field().key())
        .containsExactly(
            "peakTorque",
            "ratedTorque",
            "loadInertia",
            "startsPerHour",
            "steadyTorque",
            "loadStiffness",
            "linearStiffness");
    assertThat(axis.get(Fields.SPEED).orElseThrow().value()).isEqualTo(2000);
    assertThat(axis.ratedTorque())
        .isEqualTo(axis.load().orElseThrow().get(Load.RMS_TORQUE).orElseThrow());
    assertThat(axis.given()).containsKey(Fields.SPEED).doesNotContainKey(Fields.PEAK_TORQUE);
    assertThat(axis.assumptions())
        .map(found -> found.message().key())
        .contains("note.limit-the-drive");
    assertThat(axis.warnings()).map(Finding::field).containsExactly("speed");
  }

  @Test
  void aGivenValueStaysAndIsWarnedOfIfTheMoveNeedsMore() {
    Application weak = Axes.axis(SLIDE + MOVE + " peakTorque=5 loadStiffness=1");

    assertThat(weak.peakTorque().value()).isEqualTo(5);
    assertThat(weak.warnings())
        .map(found -> found.field() + " " + found.message().key())
        .containsExactly("peakTorque note.move-needs-more");
    assertThat(weak.assumptions())
        .map(found -> found.message().key())
        .doesNotContain("note.limit-the-drive");
    assertThat(Axes.axis(SLIDE + MOVE + " peakTorque=20").warnings()).isEmpty();
    assertThat(Axes.axis(SLIDE + " peakTorque=1").warnings()).hasSize(1);
  }

  @Test
  void aCouplingIsNotSizedForLessThanTheRatedTorque() {
    Application axis = Axes.axis(SLIDE + MOVE + " ratedTorque=12");

    assertThat(axis.peakTorque().value()).isEqualTo(12);
    assertThat(axis.warnings())
        .map(found -> found.message().key())
        .containsExactly("note.peak-raised");
  }

  /** The stroke is 2 % of the cycle, and the rotor has most of the inertia. */
  @Test
  void aShortStrokeAgainstAProcessForceIsNotHiddenByTheRms() {
    String press =
        "mechanism=ball-screw mass=20 lead=10 screwDiameter=25 screwLength=300 processForce=19000 velocity=0.05 accelerationTime=0.05 moveTime=0.4 cycleTime=20 motorInertia=0.003";

    assertThat(Axes.assess("GSMC 020", press).checks())
        .filteredOn(Check::objects)
        .map(Check::id)
        .containsExactly("steady-torque", "transmitted-torque");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mechanism=rack mass=1 wheelDiameter=50 | gearRatio | note.no-gear
      mechanism=rack mass=1 wheelDiameter=50 gearRatio=1 | gearRatio | ''
      mechanism=rack mass=1 wheelDiameter=50 gearRatio=10 | gearRatio | note.gear-behind
      mechanism=rotary mass=1 tableDiameter=50 gearRatio=0.2 | gearRatio | note.speed-increase
      mechanism=rack mass=1 wheelDiameter=50 | incline | note.horizontal
      mechanism=rack mass=1 wheelDiameter=50 incline=0 | incline | ''
      mechanism=rack mass=1 wheelDiameter=50 | processForce | note.assumed
      mechanism=rotary mass=1 tableDiameter=50 | processTorque | note.assumed
      mechanism=belt mass=1 wheelDiameter=50 | linearStiffness | note.rigid-drive
      mechanism=belt mass=1 wheelDiameter=50 loadStiffness=900 | linearStiffness | ''
      mechanism=belt mass=1 wheelDiameter=50 linearStiffness=1 | linearStiffness | ''
      mechanism=ball-screw mass=1 lead=5 screwDiameter=16 screwLength=300 | linearStiffness | note.rigid-nut
      """)
  void whatIsTakenForGrantedIsSaid(String mechanism, String field, String note) {
    assertThat(
            Axes.builder(mechanism).buildLoad().assumptions().stream()
                .filter(found -> found.field().equals(field))
                .map(found -> found.message().key())
                .collect(Collectors.joining(" ")))
        .isEqualTo(note);
  }

  /** 3000 rpm in 0.1 s. */
  @Test
  void theMoveReachesTheHigherOfAGivenSpeedAndItsOwn() {
    expect(Axes.builder(SLIDE + MOVE + " speed=3000").buildLoad(), 0.01, "acceleration", 3141.6);
    expect(Axes.builder(SLIDE + MOVE + " speed=100").buildLoad(), 0.01, "acceleration", 1570.8);
  }

  private static void expect(Load load, double percent, Object... idsAndValues) {
    for (int i = 0; i < idsAndValues.length; i += 2) {
      String id = (String) idsAndValues[i];
      assertThat(load.get(id).orElseThrow().value())
          .as(id)
          .isCloseTo(((Number) idsAndValues[i + 1]).doubleValue(), withinPercentage(percent));
    }
  }
}
