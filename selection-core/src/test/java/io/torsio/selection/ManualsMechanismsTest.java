package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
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
}
