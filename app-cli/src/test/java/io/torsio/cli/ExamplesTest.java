package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples");
  private static final Path RECORDING = EXAMPLES.resolve("synthetic-recording.csv");

  /**
   * The screw's figures are those that Yaskawa prints; the others are worked out from the formulas.
   */
  @ParameterizedTest
  @CsvSource({
    "ball-screw, 0.00404, 1500, 1.73, 1",
    "belt, 0.007625, 763.94, 0.32689, 0.01",
    "rack, 0.0022545, 3183.1, 1.74194, 0.01",
    "rotary, 0.001171875, 2400, 0.78125, 0.01"
  })
  void eachMechanismGivesItsLoadAndGetsACoupling(
      String name, double inertia, double speed, double torque, double percent) throws IOException {
    Path file = EXAMPLES.resolve(name + ".json");

    JsonNode load = Run.of("load --input {} --format json", file).json();
    Run selection = Run.of("select --input {}", file);

    assertThat(load.get("inertia").asDouble()).isCloseTo(inertia, withinPercentage(percent));
    assertThat(load.get("speed").asDouble()).isCloseTo(speed, withinPercentage(percent));
    assertThat(load.get("steadyTorque").asDouble()).isCloseTo(torque, withinPercentage(percent));
    assertThat(selection.status()).isZero();
    assertThat(selection.err()).isEmpty();
  }

  @Test
  void everyAxisOfTheMachiningCentreGetsACoupling() {
    Run run = Run.of("batch {}", EXAMPLES.resolve("machining-centre.csv"));

    assertThat(run.err()).doesNotContain("warning").contains("Rows: 10 (10 ok");
    assertThat(run.out()).contains("GSP 30 F24 F15", "GSP 20 F19 F15.875");
  }

  @Test
  void theRecordingListsItsChannelsAndGivesItsDuty() throws IOException {
    JsonNode duty =
        Run.of("trace {} --torque-channel Torque --speed-channel Speed --format json", RECORDING)
            .json();

    assertThat(Run.of("trace {}", RECORDING).out())
        .containsSubsequence("Torque", "Nm", "Speed", "rpm");
    assertThat(duty.get("samples").asInt()).isEqualTo(201);
    assertThat(duty.get("duration").asDouble()).isEqualTo(2);
    assertThat(duty.get("peakTorque").asDouble()).isEqualTo(6);
    // Each second: 6 Nm for 0.1 s, 1 Nm for 0.4 s, 4 Nm for 0.1 s.
    assertThat(duty.get("rmsTorque").asDouble()).isCloseTo(Math.sqrt(5.6), within(1e-9));
    assertThat(duty.get("speed").asDouble()).isEqualTo(3000);
    assertThat(duty.get("startsPerHour").asDouble()).isEqualTo(3600);
  }

  @Test
  void theRecordingSizesACoupling() {
    assertThat(
            Run.of(
                    "select --trace {} --torque-channel Torque --motor-shaft 19 --load-shaft 12",
                    RECORDING)
                .out())
        .contains("GSP 20 F19 F12", "7.5 Nm");
  }
}
