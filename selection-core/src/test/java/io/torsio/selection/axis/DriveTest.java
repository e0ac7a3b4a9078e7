package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Axes;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a motor's rating to the coupling. 1000 W at 3000 rpm are 3.1831 Nm. */
class DriveTest {
  /** Yaskawa's SGM7J-08A, Trinamic's QSH8618-65-59-340, and rows that a user might write. */
  private static final Map<String, String> MOTORS =
      Map.of(
          "servo",
          "power=750 ratedTorque=2.39 peakTorque=8.36 ratedSpeed=3000 speed=6000 motorInertia=1.59e-4 motorShaft=19",
          "stepper",
          "holdingTorque=3.4 motorInertia=1e-4 motorShaft=12",
          "power",
          "power=1000",
          "slow",
          "power=1000 speed=2000",
          "nominal",
          "power=1000 ratedSpeed=2000",
          "rest",
          "power=1000 speed=0",
          "rated",
          "ratedTorque=2");

  /** 1500 rpm, T_st = 1.7342 Nm and 40.286 kg·cm². */
  private static final String SLIDE =
      "mechanism=ball-screw mass=500 lead=10 screwDiameter=40 screwLength=1400 friction=0.2 velocity=0.25 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      none    | ratedTorque=2                      | 7      | 2      | peakTorque RATING
      none    | ratedTorque=2 peakFactor=3         | 6      | 2      | peakTorque RATING
      none    | power=1000                         | 11.141 | 3.1831 | ratedTorque RATING, peakTorque RATING
      none    | power=1000 speed=1500              | 22.282 | 6.3662 | ratedTorque RATING, peakTorque RATING
      none    | power=1000 speed=6000              | 11.141 | 3.1831 | ratedTorque RATING, peakTorque RATING
      none    | power=1000 ratedSpeed=6000 speed=9 | 5.5704 | 1.5915 | ratedTorque RATING, peakTorque RATING
      none    | power=1000 ratedTorque=1           | 11.141 | 1      | peakTorque RATING
      none    | power=1000 ratedTorque=4           | 14     | 4      | peakTorque RATING
      none    | power=1000 peakTorque=3            | 3      | 3      | ratedTorque RATING
      none    | power=1000 speed=300 gearboxRatio=5 | 111.41 | 31.831 | ratedTorque RATING, peakTorque RATING
      none    | power=1000 recordedSpeed=1500 gearboxRatio=5 | 111.41 | 31.831 | ratedTorque RATING, peakTorque RATING, speed RECORDING
      none    | holdingTorque=3                    | 3      | 3      | ratedTorque RATING, peakTorque RATING
      none    | holdingTorque=3 power=1000         | 11.141 | 3.1831 | ratedTorque RATING, peakTorque RATING
      none    | holdingTorque=12 power=1000        | 12     | 12     | ratedTorque RATING, peakTorque RATING
      none    | ratedTorque=2 recordedPeakTorque=5 | 5      | 2      | peakTorque RECORDING
      none    | ratedTorque=2 recordedPeakTorque=5 peakFactor=3 | 6 | 2 | peakTorque RATING
      none    | recordedPeakTorque=5 recordedRmsTorque=2 gearboxRatio=4 | 20 | 8 | peakTorque RECORDING, ratedTorque RECORDING
      none    | peakTorque=5 ratedTorque=2 gearboxRatio=4 | 20 | 8     | ''
      power   | id=x                               | 11.141 | 3.1831 | ratedTorque RATING, peakTorque RATING
      slow    | id=x                               | 16.711 | 4.7746 | ratedTorque RATING, peakTorque RATING
      nominal | speed=3000                         | 16.711 | 4.7746 | ratedTorque RATING, peakTorque RATING
      nominal | speed=3000 ratedSpeed=1500         | 22.282 | 6.3662 | ratedTorque RATING, peakTorque RATING
      rated   | recordedPeakTorque=5 recordedRmsTorque=3 | 5 | 3     | peakTorque RECORDING, ratedTorque RECORDING
      rated   | recordedPeakTorque=5               | 5      | 2      | ratedTorque MOTOR, peakTorque RECORDING
      rest    | id=x                               | 11.141 | 3.1831 | ratedTorque RATING, peakTorque RATING
      rated   | id=x                               | 7      | 2      | ratedTorque MOTOR, peakTorque RATING
      servo   | id=x                               | 8.36   | 2.39   | motorInertia MOTOR, motorShaft MOTOR, ratedTorque MOTOR, peakTorque MOTOR, speed MOTOR
      """)
  void aRatingGivesTheTorquesAtTheCoupling(
      String motor, String fields, String peak, String rated, String sources) {
    Application axis = axis(motor, fields);

    assertThat(Axes.number(axis.peakTorque())).isEqualTo(peak);
    assertThat(Axes.number(axis.ratedTorque())).isEqualTo(rated);
    assertThat(
            axis.derived().stream()
                .map(each -> each.field() + " " + each.source())
                .collect(Collectors.joining(", ")))
        .isEqualTo(sources);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      servo   | peakTorque=5                 | peakTorque   | 5
      servo   | peakTorque=2                 | ratedTorque  | 2
      servo   | ratedTorque=1                | ratedTorque  | 1
      servo   | power=500                    | ratedTorque  | 2.39
      servo   | power=1000                   | ratedTorque  | 3.1831
      servo   | holdingTorque=3              | peakTorque   | 8.36
      servo   | holdingTorque=8.36           | ratedTorque  | 8.36
      servo   | recordedPeakTorque=9         | peakTorque   | 9
      servo   | id=x                         | motorShaft   | 19
      servo   | motorShaft=16                | motorShaft   | 16
      servo   | motorInertia=2e-4            | motorInertia | 0.0002
      servo   | id=x                         | speed        | 3000
      servo   | speed=100                    | speed        | 100
      servo   | ratedSpeed=2000              | speed        | 2000
      servo   | gearboxRatio=5               | speed        | 600
      servo   | gearboxRatio=5               | peakTorque   | 41.8
      servo   | gearboxRatio=5               | motorShaft   | none
      servo   | gearboxRatio=5               | motorInertia | 0.003975
      servo   | gearboxRatio=5 gearboxInertia=0.41e-4 | motorInertia | 0.005
      servo   | gearboxRatio=5 recordedSpeed=2000     | speed        | 400
      stepper | id=x                         | peakTorque   | 3.4
      stepper | id=x                         | ratedTorque  | 3.4
      stepper | holdingTorque=2              | peakTorque   | 2
      stepper | holdingTorque=2              | ratedTorque  | 2
      stepper | id=x                         | speed        | none
      """)
  void aGivenValueWinsOverTheMotorsAndAGearboxConvertsBoth(
      String motor, String fields, String key, String value) {
    assertThat(
            axis(motor, fields)
                .get(Axes.field(key))
                .map(found -> Axes.number((Quantity) found))
                .orElse("none"))
        .isEqualTo(value);
  }

  /** The move needs 0.0040286/0.9 · 1570.8 + 1.7342 Nm; 1000 W at its 1500 rpm are 6.3662 Nm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      power=1000                                     | 22.282
      power=1000 accelerationTime=0.1                | 8.7654
      ratedTorque=0 accelerationTime=0.1 peakFactor=2 | 8.7654
      power=1000 accelerationTime=0.1 peakFactor=2   | 12.732
      """)
  void aMovesPeakCountsUnlessAPeakFactorIsGiven(String fields, double peak) {
    assertThat(Axes.axis(SLIDE + fields).peakTorque().value()).isCloseTo(peak, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      none    | peakTorque=5                 | false | ''
      none    | ratedTorque=2                | true  | peakFactor assumed, peakTorque limit-the-drive
      none    | ratedTorque=2 peakFactor=2 recordedPeakTorque=5 | true | peakTorque limit-the-drive
      none    | ratedTorque=0 recordedPeakTorque=5 peakFactor=2 | true | peakTorque limit-the-drive
      none    | recordedPeakTorque=5 gearboxRatio=2 | true | gearboxRatio gearbox, peakTorque limit-the-drive
      none    | power=1000 peakTorque=9      | false | ratedSpeed assumed
      none    | holdingTorque=3              | false | ''
      none    | peakTorque=5 gearboxRatio=1 motorInertia=1e-4 | false | gearboxRatio gearbox, gearboxInertia assumed
      servo   | id=x                         | false | speed rated-speed
      servo   | speed=1 peakTorque=8.36      | false | ''
      servo   | speed=1 peakTorque=8         | true  | peakTorque motor-gives-more
      """)
  void theDriveMustBeLimitedWhereTheMotorMayGiveMore(
      String motor, String fields, boolean limited, String assumed) {
    Application axis = axis(motor, fields);

    assertThat(axis.hasDerivedPeak()).isEqualTo(limited);
    assertThat(Axes.said(axis.assumptions())).isEqualTo(assumed);
  }

  /** 1000 W are 3.1831 Nm at 3000 rpm and 9.5493 Nm at 1000 rpm; "like" is within a tenth. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      servo   | peakTorque=2.62                        | peakTorque peak-like-rated
      servo   | peakTorque=2.63                        | ''
      servo   | peakTorque=1                           | peakTorque peak-like-rated
      stepper | peakTorque=3.4                         | ''
      none    | peakTorque=2 ratedTorque=2             | ''
      none    | peakTorque=3.5 power=1000 speed=1000   | peakTorque peak-like-rated
      none    | peakTorque=3.51 power=1000 speed=1000  | ''
      none    | peakTorque=8.68 power=1000 speed=1000  | ''
      none    | peakTorque=8.69 power=1000 speed=1000  | peakTorque peak-like-rated
      none    | peakTorque=5 power=1000 ratedSpeed=1000 | peakTorque peak-like-rated
      none    | peakTorque=5 peakFactor=3              | peakFactor peak-factor-unused
      none    | recordedPeakTorque=5 peakFactor=3      | peakFactor peak-factor-unused
      none    | ratedTorque=5 peakFactor=3             | ''
      servo   | peakFactor=3                           | peakFactor peak-factor-unused
      servo   | holdingTorque=3                        | holdingTorque holding-unused
      servo   | speed=6000                             | ''
      servo   | speed=6001                             | speed motor-too-slow
      servo   | speed=1201 gearboxRatio=5 motorShaft=20 | speed motor-too-slow
      servo   | recordedPeakTorque=9                   | peakTorque motor-too-weak
      servo   | gearboxRatio=5                         | motorShaft gearbox-shaft
      power   | id=x                                   | motorShaft motor-lacks, motorInertia motor-lacks
      power   | gearboxRatio=5                         | motorShaft gearbox-shaft, motorInertia motor-lacks
      """)
  void whatLooksWrongAboutAMotorIsAWarning(String motor, String fields, String warnings) {
    assertThat(Axes.said(axis(motor, fields).warnings())).isEqualTo(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PEAK_MAY_BE_HIGHER      | id=x              | peakTorque peak-may-be-higher
      PEAK_MAY_BE_HIGHER      | holdingTorque=9   | ''
      BRAKE_NOT_KNOWN         | id=x              | motorInertia brake-not-known
      BRAKE_NOT_KNOWN         | motorInertia=2e-4 | ''
      BRAKE_INERTIA_NOT_KNOWN | id=x              | motorInertia brake-inertia-not-known
      SHAFT_MAY_BE_REDUCED    | id=x              | motorShaft standard-shaft
      SHAFT_MAY_BE_REDUCED    | motorShaft=14     | ''
      SHAFT_MAY_BE_REDUCED    | gearboxRatio=2 gearboxInertia=0 | gearboxRatio gearbox
      """)
  void aDoubtAboutTheTableIsSaidUnlessAGivenValueSettlesIt(
      MotorFigures.Remark remark, String fields, String assumed) {
    MotorFigures motor = Axes.motor("peakTorque=8.36 motorInertia=1.59e-4 motorShaft=19", remark);
    Application axis = Axes.builder(fields).motor(motor).build();

    assertThat(Axes.said(axis.assumptions())).isEqualTo(assumed);
    assertThat(axis.motor()).contains(motor);
  }

  @Test
  void eachStepFromThePowerToTheCouplingIsShown() {
    assertThat(Axes.axis("power=1000 gearboxRatio=2").driveSteps())
        .map(step -> step.formula().write(Axes::number))
        .containsExactly(
            "T_N = P/(2π · n_N) = 1000/(2π · 3000) = 3.1831",
            "T_M = f_P · T_N = 3.5 · 3.1831 = 11.141",
            "T_AS = T_M · i_G = 11.141 · 2 = 22.282",
            "T_N = T_M · i_G = 3.1831 · 2 = 6.3662");
  }

  @Test
  void aGearboxThatSpeedsUpIsQueriedWithItsReciprocal() {
    assertThat(Axes.axis("peakTorque=1 gearboxRatio=0.2").warnings())
        .containsExactly(
            Finding.of("gearboxRatio", "note.gearbox-increase", Factor.of(0.2), Factor.of(5)));
  }

  /** GSP 45 turns at 5800 rpm at most and GSP 38 at 7300; the motor can reach 6000. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 45 | id=x                         | speed motor-faster
      GSP 38 | id=x                         | ''
      GSP 45 | speed=3000                   | ''
      GSP 45 | gearboxRatio=2 motorShaft=20 | ''
      """)
  void aMotorThatCouldOutrunTheCouplingIsPointedOut(String coupling, String fields, String said) {
    Assessment assessment = Axes.find(Axes.SELECTOR.select(axis("servo", fields)), coupling);

    assertThat(Axes.said(assessment.warnings())).isEqualTo(said);
  }

  @Test
  void aMoveBehindAGearboxTakesTheRotorFromTheTable() {
    String move = SLIDE + "accelerationTime=0.1 gearboxRatio=2 gearboxInertia=0.41e-4";

    assertThat(axis("servo", move).get(Fields.MOTOR_INERTIA).map(Axes::number)).contains("0.0008");
    assertThatThrownBy(() -> axis("power", move))
        .hasMessageContaining("motorInertia: input.needed-beside");
  }

  private static Application axis(String motor, String fields) {
    Application.Builder builder = Axes.builder(fields);
    String figures = MOTORS.get(motor);
    return (figures == null ? builder : builder.motor(Axes.motor(figures))).build();
  }
}
