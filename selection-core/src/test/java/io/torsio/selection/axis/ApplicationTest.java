package io.torsio.selection.axis;

import static io.torsio.selection.Axes.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.selection.Axes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApplicationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      speed=3000                                      | peakTorque peak-required
      peakTorque=0                                    | peakTorque above
      peakTorque=NaN speed=Infinity axial=1e-13       | peakTorque magnitude, speed magnitude, axial magnitude
      peakTorque=1 maxLength=0 loadShaft=0 radial=-1 motorInertia=0 | motorInertia above, loadShaft above, radial at-least, maxLength above
      peakTorque=1 temperature=-273.16                | temperature at-least
      peakTorque=1 serviceFactor=0.99                 | serviceFactor at-least
      peakTorque=1 ratedTorque=1.01                   | ratedTorque rated-above-peak
      peakTorque=-1 ratedTorque=2                     | peakTorque above
      peakTorque=1 mass=5 maxPositionError=5          | mass needs-mechanism, maxPositionError needs-mechanism
      mechanism=ball-screw mass=5 wheelMass=1 tableSpeed=1 | peakTorque peak-or-move, lead mechanism-needs, screwDiameter mechanism-needs, screwLength mechanism-needs, wheelMass other-mechanism, tableSpeed other-mechanism
      peakTorque=1 mechanism=rack lead=5 wheelDiameter=9 processTorque=1 | mass mechanism-needs, lead other-mechanism, processTorque other-mechanism
      mechanism=rotary mass=5 tableDiameter=9 lead=1 wheelMass=1 incline=9 accelerationTime=1 | lead other-mechanism, wheelMass other-mechanism, tableSpeed move-needs, incline other-mechanism
      mechanism=belt mass=5 wheelDiameter=9 accelerationTime=1 efficiency=1.1 incline=91 | velocity move-needs, incline at-least-at-most, efficiency above-at-most
      peakTorque=1 mechanism=belt mass=5 wheelDiameter=9 moveTime=1 | accelerationTime move-needs
      mechanism=belt mass=5 wheelDiameter=9 velocity=1 accelerationTime=1 moveTime=1.9 cycleTime=1.8 | moveTime ramps-too-long, cycleTime move-too-long
      mechanism=belt mass=5 wheelDiameter=9 velocity=1 accelerationTime=1 cycleTime=1.9 | cycleTime move-too-long
      peakTorque=1 motor=SGM7J-08A                    | motor motor-unread
      peakTorque=1 gearRatio=2                        | gearRatio gear-needs-mechanism
      peakTorque=1 linearStiffness=2                  | linearStiffness needs-mechanism
      peakTorque=1 loadType=gentle                    | loadType choice
      ratedTorque=0                                   | peakTorque peak-required
      peakTorque=1 gearboxInertia=1e-4                | gearboxRatio needed-beside
      mechanism=belt mass=5 wheelDiameter=9 velocity=1 accelerationTime=1 gearboxRatio=2 gearboxInertia=1e-4 | motorInertia needed-beside
      peakTorque=1 mechanism=lead-screw mass=5 lead=4 screwDiameter=20 screwLength=500 | efficiency lead-screw-efficiency
      peakTorque=1 mechanism=rotary mass=5 tableDiameter=90 workpieceMass=1    | workpieceCircle needed-beside
      peakTorque=1 mechanism=rotary mass=5 tableDiameter=90 workpieceCircle=50 | workpieceMass needed-beside
      mechanism=rotary mass=5 tableDiameter=90 indexAngle=90 accelerationTime=1 | moveTime needed-beside
      mechanism=belt mass=5 wheelDiameter=9 stroke=90 accelerationTime=1       | moveTime needed-beside
      mechanism=rotary mass=5 tableDiameter=9 speed=0 accelerationTime=1 | peakTorque peak-required
      """)
  void everyFaultyFieldIsNamedAtOnce(String fields, String faults) {
    assertThat(
            said(
                catchThrowableOfType(InvalidInputException.class, () -> Axes.axis(fields))
                    .faults()))
        .isEqualTo(faults);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "peakTorque=1 ratedTorque=1 temperature=-273.15 axial=-1 radial=0 speed=0 serviceFactor=1.5 motorShaft=2 id=x",
        "peakTorque=1e12 angular=1e-12",
        "peakTorque=50 motorInertia=1 loadInertia=1000",
        "mechanism=belt mass=5 wheelDiameter=9 velocity=1 accelerationTime=1 moveTime=2 cycleTime=2 efficiency=1 incline=90"
      })
  void valuesAtTheEdgeAreTakenWithoutAWarning(String fields) {
    assertThat(Axes.axis(fields).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      motorInertia=0.001 loadInertia=1.001      | loadInertia inertia-ratio
      motorInertia=1.001 loadInertia=0.001      | motorInertia out-of-proportion, loadInertia inertia-ratio
      sporadicPeaks=true startsPerHour=21       | sporadicPeaks not-sporadic
      motorShaft=0.75 loadShaft=1.99            | motorShaft thin-shaft, loadShaft thin-shaft
      serviceFactor=1.49 stiffnessFactor=1      | serviceFactor low-factor, stiffnessFactor low-factor
      """)
  void aLikelySlipIsAWarning(String fields, String warnings) {
    assertThat(said(Axes.axis("peakTorque=1 " + fields).warnings())).isEqualTo(warnings);
  }

  @Test
  void aLoadNeedsAMechanismAndAnErrorItsOwnDimension() {
    assertThatThrownBy(() -> Axes.builder("speed=1").buildLoad())
        .hasMessageContaining("mechanism: input.mechanism-required");
    assertThatThrownBy(
            () ->
                Axes.builder("peakTorque=1 mechanism=belt mass=5 wheelDiameter=9")
                    .set(Fields.MAX_POSITION_ERROR, new Length(1))
                    .build())
        .hasMessageContaining("input.dimension");
  }

  @Test
  void anApplicationDoesNotChangeWithItsBuilder() {
    Application.Builder builder = Axes.builder("peakTorque=1");
    Application axis = builder.build();

    builder.set(Fields.RATED_TORQUE, new Torque(0.5));

    assertThat(axis.get(Fields.RATED_TORQUE)).isEmpty();
  }

  @Test
  void aChangedValueIsDerivedAndValidatedAgain() {
    Application axis = Axes.axis("peakTorque=5");

    assertThat(axis.withGiven(Fields.GEARBOX_RATIO, Factor.of(10)).peakTorque())
        .isEqualTo(new Torque(50));
    assertThatThrownBy(() -> axis.withGiven(Fields.PEAK_TORQUE, new Torque(-500)))
        .hasMessageContaining("peakTorque: input.above");
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedWayOnlyReplacesTheValue() {
    assertThat(Axes.axis("peakTorque=5").with(Fields.GEARBOX_RATIO, Factor.of(10)).peakTorque())
        .isEqualTo(new Torque(5));
  }

  @Test
  void whatIsMissingOnlyBecauseAValueCouldNotBeReadIsNoFault() {
    Finding unread = Finding.of("mechanism", "input.choice");

    assertThatThrownBy(Axes.builder("mass=5 speed=-1").refuse(unread)::build)
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e -> assertThat(Axes.said(e.faults())).isEqualTo("mechanism choice, speed at-least"));
  }
}
