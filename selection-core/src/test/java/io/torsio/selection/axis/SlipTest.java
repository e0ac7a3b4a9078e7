package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Axes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that were probably meant in another unit. */
class SlipTest {
  private static final String BELT = "peakTorque=999 mechanism=belt mass=5 wheelDiameter=50";

  /** A rotor is too heavy below 50 rad/s². 1000 W give a peak of 3.5 · 3.1831 = 11.141 Nm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      motorInertia    | 0.2    | 0.201  | peakTorque=10
      motorInertia    | 0.2    | 0.201  | holdingTorque=10
      motorInertia    | 0.14   | 0.141  | ratedTorque=2
      motorInertia    | 0.222  | 0.223  | power=1000
      motorInertia    | 1      | 1.01   | recordedPeakTorque=10
      loadInertia     | 1      | 1.01   | peakTorque=1 loadPeakTorque=2 motorInertia=0.001
      power           | 30     | 29     | id=x
      radial          | 0.001  | 0.0009 | peakTorque=1
      radial          | 0      | 0.0009 | peakTorque=1
      axial           | -0.001 | -9e-4  | peakTorque=1
      maxTwist        | 10     | 11     | peakTorque=1
      wheelDiameter   | 4      | 3.9    | BELT
      velocity        | 10     | 11     | BELT
      friction        | 1      | 1.1    | BELT
      cycleTime       | 300    | 301    | BELT
      linearStiffness | 100    | 101    | BELT
      linearStiffness | 10000  | 10001  | BELT mechanism=rack
      """)
  void aSizeOutOfProportionIsRefusedWithoutItsUnitAndWarnedOfWithIt(
      String key, double taken, double refused, String others) {
    String rest = others.replace("BELT", BELT);

    assertThat(Axes.said(bare(rest, key, taken).build().warnings()))
        .doesNotContain("out-of-proportion");
    assertThatThrownBy(() -> bare(rest, key, refused).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(key + ": input.bare-");
    assertThat(Axes.said(Axes.axis(rest + " " + key + "=" + refused).warnings()))
        .containsOnlyOnce(key + " out-of-proportion");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "peakTorque=2 loadPeakTorque=2 motorInertia=0.001",
        "peakTorque=1 loadPeakTorque=2"
      })
  void aHeavyLoadThatErrsToTheSafeSideIsTaken(String fields) {
    assertThat(bare(fields, "loadInertia", 6).build().get(Fields.LOAD_INERTIA))
        .contains(new Inertia(6));
  }

  @Test
  void aRefusalOffersTheLikelyUnitsAndAWayToInsist() {
    assertThatThrownBy(() -> bare(BELT, "velocity", 30).build())
        .hasMessageContaining(
            "[input.in-unit [30.0, m/s], input.or [input.in-unit [30.0, m/min], input.in-unit [30.0, mm/s]], input.in-unit [30.0, m/s]]");
    assertThatThrownBy(() -> bare(BELT, "friction", 2).build())
        .hasMessageContaining("[2.0, input.in-unit [2.0, %], input.in-unit [200.0, %]]");
  }

  @Test
  void aValueWithItsUnitReplacesABareOne() {
    Application.Builder builder =
        bare("peakTorque=1", "maxTwist", 11).set(Fields.MAX_TWIST, new Angle(12));

    assertThat(builder.build().get(Fields.MAX_TWIST)).contains(new Angle(12));
  }

  @Test
  void aFaultyPeakIsNoMeasureOfTheRotor() {
    assertThat(
            Axes.said(
                catchThrowableOfType(
                        InvalidInputException.class,
                        () -> bare("peakTorque=1e-13", "motorInertia", 0.5).build())
                    .faults()))
        .isEqualTo("peakTorque magnitude");
  }

  @Test
  void warningsDoNotFollowTheOrderOfInput() {
    assertThat(Axes.said(Axes.axis("peakTorque=1 radial=1e-4 axial=1e-4").warnings()))
        .isEqualTo("axial out-of-proportion, radial out-of-proportion");
  }

  /** No rotor is sped up by more than 4,000,000 rad/s². A gearbox does not change the motor. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=4 motorInertia=1e-6                 | ''
      peakTorque=4.01 motorInertia=1e-6              | motorInertia light-rotor
      peakTorque=7.16 motorInertia=1.59e-4           | ''
      peakTorque=7.16 motorInertia=1.59e-8           | motorInertia light-rotor
      ratedTorque=1.14 motorInertia=1e-6             | ''
      ratedTorque=1.15 motorInertia=1e-6             | motorInertia light-rotor
      peakTorque=4 motorInertia=1e-6 gearboxRatio=9  | ''
      peakTorque=5 motorInertia=1e-6 gearboxRatio=9  | motorInertia light-rotor
      recordedPeakTorque=5 motorInertia=1e-6         | ''
      """)
  void aRotorTooLightForItsTorqueIsAWarning(String fields, String warnings) {
    assertThat(Axes.said(Axes.axis(fields).warnings())).isEqualTo(warnings);
  }

  @Test
  void aLightRotorIsSetAgainstThePeakOfTheNamedMotor() {
    Application axis =
        Axes.builder("motorInertia=1e-6").motor(Axes.motor("peakTorque=8 motorShaft=19")).build();

    assertThat(axis.warnings())
        .containsExactly(
            Finding.of("motorInertia", "note.light-rotor", new Inertia(1e-6), new Torque(8)));
  }

  @SuppressWarnings("unchecked")
  private static Application.Builder bare(String others, String key, double number) {
    Field<Quantity> field = (Field<Quantity>) Axes.field(key);
    return Axes.builder(others).setBare(field, field.dimension().of(number));
  }
}
