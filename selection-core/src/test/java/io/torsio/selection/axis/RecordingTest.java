package io.torsio.selection.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.selection.Axes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
  /** One second at −4 Nm in many samples and three at 2 Nm in two: √((16 + 12)/4). */
  @Test
  void theRmsIsWeightedByTimeNotBySamples() {
    Recording.Meter meter = Recording.meter();
    for (int i = 0; i <= 100; i++) {
      meter.add(new Time(10 + i / 100.0), new Torque(-4));
    }
    meter.add(new Time(11), new Torque(2));
    meter.add(new Time(14), new Torque(2));
    Recording recording = meter.finish();

    assertThat(recording.rmsTorque().value()).isCloseTo(Math.sqrt(7), within(1e-12));
    assertThat(recording.peakTorque()).isEqualTo(new Torque(4));
    assertThat(recording.duration()).isEqualTo(new Time(4));
    assertThat(recording.samples()).isEqualTo(103);
    assertThat(recording.speed()).isEmpty();
    assertThat(recording.startsPerHour()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 10 1 1, 1",
    "1 7.9 -10 7.9 1, 1",
    "1 8 10 1 1, 0",
    "1 1 10 8 1, 0",
    "1 10 10 1, 0",
    "10 1 9, 1",
    "9 9 1 10, 1"
  })
  void aPeakOfOneSampleIsPointedOutAndKept(String torques, int warnings) {
    Recording recording = meter(torques, "").finish();

    assertThat(recording.warnings()).hasSize(warnings);
    assertThat(recording.peakTorque().value()).isEqualTo(10);
  }

  /** A top speed of 3000 rpm puts the thresholds at 128 and 64 rpm. */
  @ParameterizedTest
  @CsvSource({
    "0 20 -20 20 3000 3000 5 -9 40 -3000 0, 2",
    "0 130 100 130 64 3000 63 128 0, 2",
    "0 127 0 3000 0, 1",
    "3000 3000 0 3000, 1",
    "0 3000 -3000 3000, 3",
    "0 1.9 -1.9 1.9 0, 0",
    "0 2 0 2, 2"
  })
  void noiseIsNoStartAndAReversalIsOne(String speeds, int starts) {
    int seconds = speeds.split(" ").length - 1;

    assertThat(meter("1 1", speeds).finish().startsPerHour().orElseThrow().value())
        .isCloseTo(starts * 3600.0 / seconds, within(1e-9));
  }

  @Test
  void aRecordingNeedsTimeToPassForwards() {
    assertThatThrownBy(() -> meter("1", "").finish()).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> meter("1 1", "").add(new Time(5.5), Torque.ZERO))
        .hasMessageContaining("backwards");
    assertThat(meter("1 1", "5").finish().startsPerHour()).isEmpty();
  }

  @Test
  void aRecordingSuppliesTheDutyAndTheLargerOfTwoSourcesCounts() {
    Recording recording = meter("1 9 1", "0 -3000 0").finish();
    Application recorded =
        Axes.builder("mechanism=rotary mass=1 tableDiameter=100 tableSpeed=4000 cycleTime=10")
            .recording(recording)
            .build();
    Application stated = Axes.builder("peakTorque=8").recording(recording).build();

    assertThat(recorded.derived())
        .map(
            derived ->
                derived.field() + " " + Axes.number(derived.value()) + " " + derived.source())
        .contains(
            "peakTorque 9 RECORDING",
            "ratedTorque 6.4031 RECORDING",
            "speed 4000 MECHANISM",
            "startsPerHour 1800 RECORDING");
    assertThat(stated.get(Fields.SPEED)).contains(new Speed(3000));
    assertThat(stated.warnings())
        .map(found -> found.message().key())
        .containsExactly("note.lone-peak", "note.raised");
    assertThatThrownBy(() -> Application.builder().recording(meter("0 0", "").finish()).build())
        .hasMessageContaining("peak-required");
  }

  @Test
  void aLoneRepeatOfAPeakThatLastedIsNoSpike() {
    assertThat(meter("0 9 8 0 9 0", "").finish().warnings()).isEmpty();
  }

  @Test
  void aPeakIsDerivedOnlyWhereNoneIsGiven() {
    Recording recording = meter("9 9", "").finish();

    assertThat(Application.builder().recording(recording).build().hasDerivedPeak()).isTrue();
    assertThat(Axes.builder("peakTorque=9").recording(recording).build().hasDerivedPeak())
        .isFalse();
  }

  @Test
  void whereBothSourcesAgreeTheMechanismIsNamed() {
    Application axis =
        Axes.builder("mechanism=rotary mass=1 tableDiameter=100 tableSpeed=100")
            .recording(meter("9 9", "100 100").finish())
            .build();

    assertThat(axis.derived())
        .map(derived -> derived.field() + " " + derived.source())
        .contains("speed MECHANISM");
  }

  @Test
  void aRecordingBelowTheMechanismsSteadyTorqueDoesNotHideIt() {
    Application axis =
        Axes.builder("mechanism=rotary mass=1 tableDiameter=100 processTorque=63")
            .recording(meter("6 6", "").finish())
            .build();

    assertThat(axis.peakTorque().value()).isCloseTo(70, within(1e-9));
  }

  @Test
  void noiseNextToZeroIsKeptAsZero() {
    Recording.Meter meter = Recording.meter();
    for (int second = 0; second < 2; second++) {
      meter.add(new Time(second), new Torque(2));
      meter.add(new Time(second), new Speed(1e-15));
    }

    assertThat(Application.builder().recording(meter.finish()).build().get(Fields.SPEED))
        .contains(new Speed(0));
  }

  /** A sample a second, from 5 s on. */
  private static Recording.Meter meter(String torques, String speeds) {
    Recording.Meter meter = Recording.meter();
    int second = 5;
    for (String torque : torques.split(" ")) {
      meter.add(new Time(second++), new Torque(Double.parseDouble(torque)));
    }
    second = 5;
    for (String speed : speeds.isEmpty() ? new String[0] : speeds.split(" ")) {
      meter.add(new Time(second++), new Speed(Double.parseDouble(speed)));
    }
    return meter;
  }
}
