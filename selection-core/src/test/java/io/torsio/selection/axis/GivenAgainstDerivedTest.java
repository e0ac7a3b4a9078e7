package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Axes;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenAgainstDerivedTest {
  /** J_L = 40.286 kg·cm², 1500 rpm, T_st = 1.7342 Nm, 2400 starts an hour. */
  private static final String SLIDE =
      "mechanism=ball-screw mass=500 lead=10 screwDiameter=40 screwLength=1400 friction=0.2 velocity=0.25 cycleTime=1.5 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=9 speed=1000                        | speed           | 1500      | raised
      peakTorque=9 speed=1600                        | speed           | 1600      | ''
      peakTorque=9 speed=3000                        | speed           | 3000      | given-counts
      peakTorque=9 speed=3000 recordedSpeed=18000    | speed           | 18000     | raised
      peakTorque=9 loadInertia=0.00276               | loadInertia     | 0.0040286 | raised
      peakTorque=9 startsPerHour=10                  | startsPerHour   | 2400      | raised
      peakTorque=9 steadyTorque=1                    | steadyTorque    | 1.7342    | raised
      peakTorque=9 steadyTorque=5                    | steadyTorque    | 5         | given-counts
      peakTorque=9 ratedTorque=2 recordedPeakTorque=8 recordedRmsTorque=3 | ratedTorque | 3 | raised
      peakTorque=9 ratedTorque=6 recordedPeakTorque=8 recordedRmsTorque=3 | ratedTorque | 6 | ''
      peakTorque=2 recordedPeakTorque=36             | peakTorque      | 36        | raised
      peakTorque=1                                   | peakTorque      | 1.7342    | raised
      peakTorque=2 steadyTorque=5                    | peakTorque      | 5         | peak-raised
      peakTorque=2 accelerationTime=0.1              | peakTorque      | 2         | move-needs-more
      peakTorque=9 loadStiffness=100                 | loadStiffness   | 100       | ''
      peakTorque=9 loadStiffness=99000               | loadStiffness   | 99000     | given-counts
      peakTorque=9 linearStiffness=700               | linearStiffness | 700       | ''
      peakTorque=9 linearStiffness=800               | linearStiffness | 800       | given-counts
      """)
  void theLargerDemandCountsAndADisagreementIsAWarning(
      String given, String key, double counts, String warning) {
    Application axis = Axes.axis(SLIDE + given);
    Field<?> field =
        Fields.all().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();

    assertThat(((Quantity) axis.get(field).orElseThrow()).value())
        .isCloseTo(counts, withinPercentage(0.01));
    assertThat(
            axis.warnings().stream()
                .filter(found -> found.field().equals(key))
                .map(found -> found.message().key().replace("note.", ""))
                .collect(Collectors.joining(" ")))
        .isEqualTo(warning);
  }

  /** α = 1570.8 rad/s², so T_a = 0.0040286/0.9 · α = 7.0312 Nm, or 17.453 Nm with 0.01 kg·m². */
  @ParameterizedTest
  @CsvSource({"loadInertia=0.001, 8.7654", "loadInertia=0.01, 19.1875", "steadyTorque=5, 12.0312"})
  void theMoveIsWorkedOutWithTheLargerValues(String given, double peak) {
    assertThat(Axes.axis(SLIDE + "accelerationTime=0.1 " + given).peakTorque().value())
        .isCloseTo(peak, withinPercentage(0.01));
  }

  @Test
  void aRaisedPeakIsListedOnceAndTheDriveMustBeLimited() {
    Application axis = Axes.axis("peakTorque=2 recordedPeakTorque=3 steadyTorque=5");

    assertThat(axis.derived())
        .containsExactly(new Derived(Fields.PEAK_TORQUE, new Torque(5), Derived.Source.INPUT));
    assertThat(axis.hasDerivedPeak()).isTrue();
  }

  @Test
  void aRecordedRmsTorqueNeedsAPeakThatIsNoSmaller() {
    assertThatThrownBy(() -> Axes.axis("peakTorque=9 recordedRmsTorque=3"))
        .hasMessageContaining("recordedPeakTorque: input.recording-needs");
    assertThatThrownBy(() -> Axes.axis("recordedPeakTorque=2 recordedRmsTorque=3"))
        .hasMessageContaining("recordedRmsTorque: input.rated-above-peak");
  }

  @ParameterizedTest
  @CsvSource({"speed=1000, mechanism", "speed=1000 recordedSpeed=2000, recording"})
  void aRaisedValueNamesItsSource(String given, String source) {
    assertThat(Axes.axis(SLIDE + "peakTorque=9 " + given).warnings())
        .singleElement()
        .asString()
        .contains("result.from." + source);
  }
}
