package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Mechanisms as sizing manuals state them, worked out by hand with g = 9.80665 m/s². */
class ManualsMechanismsTest {
  /** With a wheel of 200 mm and no losses, 10 N are 1 Nm. */
  private static final String BELT =
      "peakTorque=500 mechanism=belt mass=100 wheelDiameter=200 efficiency=1 friction=0 ";

  private static final String TABLE =
      "peakTorque=500 mechanism=rotary mass=20 tableDiameter=400 efficiency=1 ";
  private static final String MOVE = "accelerationTime=0.1 moveTime=0.5 cycleTime=1 ";

  static Stream<Arguments> cases() {
    return Stream.of(
        // 0.4 m in 0.4 s at full speed: 10 rad/s.
        Arguments.of(BELT + MOVE + "stroke=400", "speed", 95.493),
        Arguments.of(BELT + MOVE + "stroke=400 velocity=2", "speed", 190.99),
        Arguments.of(BELT + "frictionForce=50 frictionTorque=4 gearRatio=2", "steadyTorque", 4.5),
        Arguments.of(BELT + "incline=90 counterweight=80", "steadyTorque", 19.613),
        // (|100 · sin 30° − 20| + 0.2 · 100 · cos 30°) · g + 50 N.
        Arguments.of(
            BELT + "incline=30 counterweight=20 friction=0.2 processForce=50",
            "steadyTorque",
            51.406),
        Arguments.of(BELT + "frictionTorque=4 gearRatio=2 efficiency=0.8", "steadyTorque", 2.5),
        // 100 kg and 1 N/µm on a lever of 50 mm.
        Arguments.of(BELT + "linearStiffness=1 gearRatio=2", "slideInertia", 0.25),
        Arguments.of(BELT + "linearStiffness=1 gearRatio=2", "slideStiffness", 2500),
        Arguments.of(BELT + "incline=90 counterweight=130", "holdingTorque", 29.42),
        Arguments.of(BELT + "incline=90 counterweight=80", "inertia", 1.8),
        Arguments.of(BELT + "mechanismInertia=0.2 extraInertia=0.01 gearRatio=2", "inertia", 0.31),
        // 1 kg·m² at 100 rad/s² is 100 Nm, friction 10 Nm and the cut 60 or 200 Nm.
        Arguments.of(
            BELT + MOVE + "velocity=1 frictionForce=100 processForce=600", "peakTorque", 170),
        Arguments.of(
            BELT + MOVE + "velocity=1 frictionForce=100 processForce=600 processDuringRamp=false",
            "peakTorque",
            110),
        Arguments.of(
            BELT + MOVE + "velocity=1 frictionForce=100 processForce=2000 processDuringRamp=false",
            "peakTorque",
            210),
        // √(110² · 0.1 + 70² · 0.3 + 90² · 0.1).
        Arguments.of(
            BELT + MOVE + "velocity=1 frictionForce=100 processForce=600 processDuringRamp=false",
            "rmsTorque",
            59.076),
        // The same move in four times the cycle has half of it.
        Arguments.of(
            BELT
                + MOVE
                + "cycleTime=4 velocity=1 frictionForce=100 processForce=600 processDuringRamp=false",
            "rmsTorque",
            29.538),
        Arguments.of(
            BELT + "motorInertia=0.0008 gearboxRatio=10 gearboxInertia=0.0002", "inertiaRatio", 10),
        Arguments.of(TABLE + MOVE + "indexAngle=90", "speed", 37.5),
        Arguments.of(TABLE + "workpieceMass=12 workpieceCircle=300", "inertia", 0.67),
        Arguments.of(TABLE + "frictionTorque=6 processTorque=3 gearRatio=3", "steadyTorque", 3),
        Arguments.of(
            "peakTorque=9 mechanism=lead-screw mass=50 lead=4 screwDiameter=20 screwLength=500 incline=90 efficiency=0.3",
            "steadyTorque",
            1.0405));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aResultIsThatOfTheHandCalculation(String fields, String step, double expected) {
    assertThat(Axes.axis(fields).load().orElseThrow().get(step).orElseThrow().value())
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void aMethodsFieldWithANewKeyKeepsItsValueToItself() {
    Field<Factor> own = Field.quantity("gearboxRatio", Factor.of(1), Factor.of(100));
    Application axis =
        Application.builder()
            .set(Fields.PEAK_TORQUE, new Torque(2))
            .set(own, Factor.of(10))
            .build();

    assertThat(axis.get(own)).contains(Factor.of(10));
    assertThat(axis.peakTorque()).isEqualTo(new Torque(2));
  }

  /** The stroke needs 1 m/s, and a stated speed may be rounded down by a tenth. */
  @ParameterizedTest
  @CsvSource({"0.91, ''", "0.9, stroke distance-faster"})
  void aDistanceThatNeedsMoreThanTheStatedSpeedIsAWarning(double velocity, String warnings) {
    assertThat(Axes.said(Axes.axis(BELT + MOVE + "stroke=400 velocity=" + velocity).warnings()))
        .isEqualTo(warnings);
  }

  @ParameterizedTest
  @CsvSource({"id=x, true", "frictionTorque=1, false", "frictionTorque=1 friction=0.1, true"})
  void aTablesFrictionIsSaidNotToBeWorkedOut(String fields, boolean said) {
    assertThat(Axes.said(Axes.axis(TABLE + fields).assumptions()).contains("table-friction"))
        .isEqualTo(said);
  }

  @Test
  void aGearThatSpeedsUpIsNamedWithItsReciprocal() {
    assertThat(Axes.axis(TABLE + "gearRatio=0.25").assumptions())
        .contains(Finding.of("gearRatio", "note.speed-increase", Factor.of(0.25), Factor.of(4)));
  }

  /** √(2 · 100² · 0.1) Nm, and 81 GPa · π · (20 mm)⁴/(32 · 1 m). */
  @Test
  void theRmsTorqueAndTheStiffnessHaveTheirTypes() {
    Load belt = Axes.builder(BELT + MOVE + "velocity=1").buildLoad();
    Load screw =
        Axes.builder("mechanism=ball-screw mass=1 lead=5 screwDiameter=20 screwLength=1000")
            .buildLoad();

    assertThat(belt.rmsTorque().map(Axes::number)).contains("44.721");
    assertThat(screw.stiffness().map(Axes::number)).contains("1272.3");
  }

  /** A key is given its place once in a run, so these are new ones each time. */
  @Test
  void twoFieldsOfMethodsDoNotShareAValue() {
    Field<Boolean> one = Field.yesNo("one" + System.nanoTime());
    Field<Boolean> other = Field.yesNo("other" + System.nanoTime());
    Application axis = Axes.builder("peakTorque=1").set(one, true).build();

    assertThat(axis.get(one)).contains(true);
    assertThat(axis.get(other)).isEmpty();
  }

  @Test
  void aMethodsSteadyTorqueWithoutAnUpperEndStillFeedsTheCommonCheck() {
    Field<Torque> own =
        Field.quantity("steadyTorque", Torque.ZERO, new Torque(Double.POSITIVE_INFINITY));

    assertThat(
            Axes.builder("peakTorque=9").set(own, new Torque(5)).build().get(Fields.STEADY_TORQUE))
        .contains(new Torque(5));
  }
}
