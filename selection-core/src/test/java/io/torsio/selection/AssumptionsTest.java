package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which assumptions the choice hangs on, worked out by hand from the catalogues. */
class AssumptionsTest {
  /** With the usual friction and efficiency, each kilogram needs 0.11 Nm. GSP 16 takes 2.5 Nm. */
  private static final String BELT =
      "mechanism=belt wheelDiameter=100 velocity=1 accelerationTime=1 mass=";

  /** GSP 16 carries 5 Nm, GSP 20 15 and GSP 45 150, against k = 1.5, 2 or 4 times the peak. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      loadType   | peakTorque=1.25                 | false
      loadType   | peakTorque=1.26                 | true
      loadType   | peakTorque=3.33                 | true
      loadType   | peakTorque=3.34                 | false
      loadType   | peakTorque=100                  | true
      loadType   | peakTorque=101                  | false
      loadType   | peakTorque=3 loadType=impact    | false
      loadType   | peakTorque=3 serviceFactor=2    | false
      radial     | peakTorque=1 angular=0.75       | true
      radial     | peakTorque=1 angular=0.74       | false
      peakFactor | ratedTorque=0.83                | true
      peakFactor | ratedTorque=0.84                | false
      peakFactor | ratedTorque=1.875               | false
      peakFactor | ratedTorque=1.88                | true
      ratedSpeed | power=112                       | false
      ratedSpeed | power=113                       | true
      method     | peakTorque=3                    | false
      """)
  void theChoiceOfABellowsHingesOnAnAssumptionIfAUsualValueCrossesALimit(
      String assumed, String fields, boolean hinges) {
    assertThat(hingesOn(Axes.select("GSP", fields), assumed)).isEqualTo(hinges);
  }

  /** GSMC 015 holds while T_AS · m_L · S_Z · S_D + T_N ≤ 20 Nm; S_Z and S_D are taken as 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      startsPerHour | peakTorque=4.75 ratedTorque=1  | false
      startsPerHour | peakTorque=4.76 ratedTorque=1  | true
      driveType     | peakTorque=2.37 ratedTorque=1  | false
      driveType     | peakTorque=2.38 ratedTorque=1  | true
      ratedTorque   | peakTorque=4.61                | true
      ratedTorque   | peakTorque=4.62                | false
      ratedTorque   | peakTorque=2.30 gearboxRatio=2 | true
      ratedTorque   | peakTorque=2.31 gearboxRatio=2 | false
      steadyTorque  | peakTorque=20 ratedTorque=1 motorInertia=0.0099 loadInertia=0.0001 | false
      steadyTorque  | peakTorque=21 ratedTorque=1 motorInertia=0.0099 loadInertia=0.0001 | true
      """)
  void soDoesThatOfADiscCoupling(String assumed, String fields, boolean hinges) {
    assertThat(hingesOn(Axes.select("GSMC", fields), assumed)).isEqualTo(hinges);
  }

  /** A kilogram needs 0.6004 Nm if lifted, 0.1645 Nm with μ = 0.2 and 0.1238 Nm with η = 0.8. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      incline      | 4.1  | false
      incline      | 4.2  | true
      friction     | 15.1 | false
      friction     | 15.3 | true
      efficiency   | 20.1 | false
      efficiency   | 20.3 | true
      processForce | 1    | true
      """)
  void aMechanismIsWorkedOutAnewForEachValue(String assumed, double mass, boolean hinges) {
    assertThat(hingesOn(Axes.select("GSP", BELT + mass), assumed)).isEqualTo(hinges);
  }

  /** 2 · 1.5 · T_AS against 20 Nm. */
  @ParameterizedTest
  @CsvSource({"6.66, false", "6.67, true"})
  void theTemperatureMattersToAFamilyThatHeatWeakens(double peak, boolean hinges) {
    Selection selection =
        Invented.select(
            "'temperature': {'max': 90}, 'factors': {'temperatureFactor': [{'upTo': 30, 'factor': 1}, {'factor': 1.5}]}",
            "",
            "peakTorque=" + peak);

    assertThat(hingesOn(selection, "temperature")).isEqualTo(hinges);
  }

  @Test
  void aValueThatWouldBeRefusedIsNoAlternative() {
    Application axis = Axes.axis("peakTorque=3");

    assertThat(axis.asIfGiven(Fields.RATED_TORQUE, new Torque(4))).isEmpty();
    assertThat(axis.asIfGiven(Fields.RATED_TORQUE, new Torque(2)).map(Application::ratedTorque))
        .contains(new Torque(2));
  }

  /** Only the discs of size 15 turn at 15,000 rpm, and only the single pack fits into 50 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=100                                 | loadType UNIFORM GSP 45
      peakTorque=100 motorShaft=45 loadShaft=45      | loadType UNIFORM GSP 45
      peakTorque=100 motorShaft=46                   | none
      peakTorque=100 loadShaft=46                    | none
      peakTorque=101                                 | none
      peakTorque=100 loadType=non-uniform            | none
      peakTorque=75                                  | none
      peakTorque=1 speed=15000 maxLength=50          | radial 0 GSM 015
      peakTorque=5 ratedTorque=1 speed=15000 radial=0.1 | driveType MACHINE_TOOL GSMC 015
      peakTorque=9 ratedTorque=1 speed=15000 radial=0.1 | startsPerHour 10 GSMC 015
      ratedTorque=25 loadType=non-uniform            | peakFactor 3 GSP 45
      ratedTorque=25.1 loadType=non-uniform          | none
      ratedTorque=25 loadType=non-uniform peakFactor=3.5  | none
      ratedTorque=25 loadType=non-uniform steadyTorque=76 | none
      ratedTorque=5 loadType=non-uniform gearboxRatio=5   | peakFactor 3 GSP 45
      """)
  void whereOnlyAnAssumptionStandsInTheWayItIsNamed(String fields, String relief) {
    assertThat(relief(fields)).isEqualTo(relief);
  }

  /** At 3000 rpm, 7850 W are 24.99 Nm and 7860 W 25.02 Nm. GSP 45 takes a peak of 75 Nm. */
  @ParameterizedTest
  @CsvSource({"7850, peakFactor 3 GSP 45", "7860, none"})
  void aLowerPeakFactorStillMultipliesThePowersTorque(int power, String relief) {
    assertThat(relief("ratedTorque=5 loadType=non-uniform power=" + power)).isEqualTo(relief);
  }

  /**
   * Upright, the counterweight would balance the slide, and no torque would be left to size for.
   */
  @Test
  void aValueThatLeavesNoTorqueIsNoAlternative() {
    Selection selection =
        Axes.select(
            "GSP",
            "mechanism=belt mass=5 wheelDiameter=50 counterweight=5 friction=0 speed=0 accelerationTime=1");

    assertThat(hingesOn(selection, "incline")).isFalse();
  }

  private static String relief(String fields) {
    return Axes.SELECTOR
        .select(Axes.axis(fields))
        .relief()
        .map(
            found ->
                found.field()
                    + " "
                    + (found.value() instanceof Quantity number
                        ? Axes.number(number)
                        : ((Enum<?>) found.value()).name())
                    + " "
                    + found.coupling().designation())
        .orElse("none");
  }

  private static boolean hingesOn(Selection selection, String field) {
    return selection.hingesOn(Finding.of(field, "note.assumed"));
  }
}
