package io.torsio.motors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the makers' documents. */
class MotorsTest {
  /** Read for each test, so that a mutation test sees the reading too. */
  private final Motors bundled = Motors.bundled();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     SGM7J-08A            | SGM7J-08A         | UNKNOWN | 1.59  | 19
     yaskawa sgm7j 08a6a6c | SGM7J-08A        | YES     | 1.77  | 19
     SGM7J-04AFA6S        | SGM7J-04A         | NO      | 0.486 | 14
     SGM7J-01AFA21        | SGM7J-01A         | NO      | 0.0659 | 8
     SGM7J-04AFC61        | SGM7J-04A         | NO      | 0.486 |
     SGM7G-09AFA6C        | SGM7G-09A         | YES     | 16    |
     SGM7G-09AFC61        | SGM7G-09A         | NO      | 13.9  |
     HG-KN73JK            | HG-KN73           | NO      | 1.28  |
     HG-KN13BJ            | HG-KN13           | YES     | 0.0843 |
     HK-KT7M3WB           | HK-KT7M3W         | YES     | 1.51  |
     HK-ST202AW           | HK-ST202AW        | NO      | 16.9  |
     AM8032-1D20-0000     | AM8032-?D         | NO      | 0.85  | 14
     AM8043-0E21-0000     | AM8043-?E         | YES     | 3.52  | 19
     1FK2104-5AF10-0MA0   | 1FK2104-5AF       | YES     | 0.65  | 19
     1FK2104-5AF00-2MA0   | 1FK2104-5AF       | NO      | 0.56  | 14
     1FK2105-4AF00-2MA0   | 1FK2105-4AF       | NO      | 1.7   |
     1FK7042-2AF71-1CH0   | 1FK7042-2AF7      | YES     | 2.9   | 19
     AKM22C-ANCNDA-00     | AKM22C            | UNKNOWN | 0.16  |
     qsh5718-76-28-189    | QSH5718-76-28-189 | NO      | 0.48  | 6.35
     """)
  void aNumberGivesItsRowBrakeAndShaft(
      String number, String type, MotorVariant.Brake brake, double inertia, Double shaft) {
    MotorVariant variant = bundled.read(number);

    assertThat(variant.motor().type()).isEqualTo(type);
    assertThat(variant.brake()).isEqualTo(brake);
    assertThat(variant.inertia().orElseThrow().value() * 1e4).isCloseTo(inertia, within(1e-9));
    assertThat(variant.shaft().map(Quantity::value).orElse(null)).isEqualTo(shaft);
  }

  @ParameterizedTest
  @CsvSource({
    "SGM7J-04A7AH161, SGM7J-04A",
    "SGM7J-04DFA61, SGM7J-04A",
    "SGM7G-20AFA61-YR11, SGM7G-20A",
    "HK-KT434W, HK-KT43W",
    "HK-KT43UW, HK-KT43W",
    "HK-ST52WG5, HK-ST52W",
    "HG-KN134, HG-KN13",
    "AM8032-0D2A-0000, AM8032-?D",
    "1FK7042-5AF71-1SG0, 1FK7042-2AF7",
    "1FK7083, 1FK7083-2AH7",
    "AKM22CX, AKM22C",
    "QSH5718-76-28-1890, QSH5718-76-28-189"
  })
  void oneThatOnlyBeginsLikeAKnownOneIsRefusedWithTheNearest(String number, String nearest) {
    assertThatThrownBy(() -> bundled.read(number))
        .isInstanceOf(InvalidInputException.class)
        .satisfies(
            refusal ->
                assertThat(
                        ((InvalidInputException) refusal)
                            .faults()
                            .get(0)
                            .message()
                            .arguments()
                            .get(1)
                            .toString())
                    .contains(nearest));
  }

  @ParameterizedTest
  @CsvSource({"XG-KN73", "MSMF082L1U2M", "1FT7062-5AF71", "ECMA-C20807RS"})
  void oneOfAnotherSeriesGetsTheKnownMakersAndNoSuggestion(String number) {
    assertThatThrownBy(() -> bundled.read(number))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal ->
                assertThat(refusal.faults().get(0).message().arguments())
                    .containsExactly(
                        number,
                        List.of(
                            "Beckhoff",
                            "Kollmorgen",
                            "Mitsubishi",
                            "Siemens",
                            "Trinamic",
                            "Yaskawa")));
  }

  @Test
  void everyRowIsFoundByItsTypeAndItsPowerIsItsTorqueTimesItsSpeed() {
    assertThat(bundled.all())
        .hasSize(174)
        .allSatisfy(motor -> assertThat(bundled.read(motor.type()).motor()).isEqualTo(motor))
        .filteredOn(motor -> !motor.stepper())
        .hasSize(165)
        .allSatisfy(
            motor ->
                assertThat(
                        value(motor, Rating.RATED_TORQUE)
                            * value(motor, Rating.RATED_SPEED)
                            * Math.PI
                            / 30)
                    .isCloseTo(value(motor, Rating.POWER), withinPercentage(5)));
  }

  @Test
  void aMotorThatIsRatedAtSpeedHasItsStallTorque() {
    assertThat(bundled.read("1FK7083-2AH7").continuousTorque()).contains(new Torque(16));
  }

  @Test
  void anOwnRowWinsAndKeepsItsSeriesPatterns() {
    Motors motors = bundled.with(List.of(own("", "sgm7j 08a")));

    assertThat(motors.read("SGM7J-08A6A6C").motor().source()).isEqualTo("own");
    assertThat(motors.all()).hasSize(174);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     SGM7J-08A         | false | false | power 750.0, ratedTorque 2.39, peakTorque 8.36, ratedSpeed 3000.0, maxSpeed 6000.0, inertia 1.59E-4, inertiaWithBrake 1.77E-4, shaft 19.0, flange 80.0
     HK-KT43W          | false | true  | power 400.0, ratedTorque 1.3, peakTorque 4.5, ratedSpeed 3000.0, maxSpeed 6700.0, inertia 4.1E-5, inertiaWithBrake 4.42E-5
     QSH8618-65-59-340 | true  | false | stallTorque 3.4, inertia 1.0E-4, shaft 12.0, flange 85.85
     """)
  void aRowHasEachFigureUnderItsKey(
      String type, boolean stepper, boolean peakMayBeHigher, String figures) {
    Motor motor = bundled.read(type).motor();

    assertThat(motor.stepper()).isEqualTo(stepper);
    assertThat(motor.peakMayBeHigher()).isEqualTo(peakMayBeHigher);
    assertThat(
            Stream.of(Rating.values())
                .filter(rating -> motor.get(rating).isPresent())
                .map(rating -> rating.key() + " " + value(motor, rating))
                .collect(Collectors.joining(", ")))
        .isEqualTo(figures);
  }

  @Test
  void anOwnRowTakesThePlaceOfTheFirstRowLikeAnyOther() {
    String first = bundled.all().get(0).type();
    Motors motors = bundled.with(List.of(own("", first)));

    assertThat(motors.all()).hasSize(174);
    assertThat(motors.read(first).motor().series()).isEqualTo(bundled.all().get(0).series());
  }

  @Test
  void anOwnWholeNumberWinsOverTheTypeThatItBeginsWith() {
    Motors motors = bundled.with(List.of(own("", "SGM7J-08A"), own("", "SGM7J-08A6A6C")));

    assertThat(motors.read("SGM7J-08A6A6C").motor().type()).isEqualTo("SGM7J-08A6A6C");
    assertThat(motors.read("SGM7J-08A6A61").motor().type()).isEqualTo("SGM7J-08A");
  }

  @Test
  void aTypeMayBeginWithItsMakersName() {
    Motors motors = bundled.with(List.of(own("Acme", "ACME 100")));

    assertThat(motors.read("acme 100").motor().type()).isEqualTo("ACME 100");
    assertThat(motors.read("Acme ACME 100").motor().type()).isEqualTo("ACME 100");
  }

  /** Beckhoff's numbers have no letter for the shaft end. */
  @Test
  void aNumberAsLongAsItsTypeMustStillFitTheSeries() {
    assertThatThrownBy(() -> bundled.read("AM8032-XD")).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aSearchTakesWordsOrAWholeNumber() {
    assertThat(bundled.search("siemens 7083")).hasSize(3);
    assertThat(bundled.search("AM8032-1D20")).extracting(Motor::type).containsExactly("AM8032-?D");
    assertThat(bundled.search("")).hasSize(174);
  }

  private static Motor own(String maker, String type) {
    return new Motor(
        maker, "", type, false, Map.of(Rating.PEAK_TORQUE, new Torque(9)), false, "own");
  }

  private static double value(Motor motor, Rating rating) {
    return motor.get(rating).orElseThrow().value();
  }
}
