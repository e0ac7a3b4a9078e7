package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The recording presses with 36 Nm at 1800 rpm, for one second in a minute. */
class SavedCalculationTest {
  private static final Path RELEASED = Path.of("src/test/resources/release-1.0.0");
  private static final String PRESS =
      " --trace src/test/resources/release-1.0.0/press.csv --torque-channel Torque --speed-channel Speed --motor-inertia 0.004 --load-inertia 0.0004 --radial 0.05";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PRESS,
        PRESS + " --peak-torque 2 --speed 1000",
        PRESS + " --peak-torque 38 --rated-torque 2",
        " --peak-torque 1.125 --motor-shaft 15.875 --family gsmc,GSP --rank stiffness",
        " --input ../examples/rotary.json --cycle-time \"10 min\" --friction 120%"
      })
  void aSheetGivesTheSameAnswerAgain(String arguments) throws IOException {
    JsonNode first = Run.of("select --format json" + arguments).json();
    for (String name : List.of("sheet.pdf", "sheet.html")) {
      Path sheet = folder.resolve(name);
      Run.of("report --units imperial -o {}" + arguments, sheet);

      assertThat(first.get("candidates")).isNotEmpty();
      assertThat(Run.of("select --format json --input {}", sheet).json()).isEqualTo(first);
      assertThat(
              Run.of("select --format json --lang de --input {}", sheet).json().get("application"))
          .isEqualTo(first.get("application"));
    }
  }

  @Test
  void aSheetStaysAboutTheCouplingThatWasNamedUnlessAnotherIs() throws IOException {
    Path sheet = folder.resolve("named.pdf");
    Path again = folder.resolve("again.html");
    Run.of("report \"GSP 16 F10 F12\" --peak-torque 7 --family GSP -o {}", sheet);

    assertThat(Run.of("report --input {} -o {}", sheet, again).err())
        .contains("GSP 16 is UNSUITABLE");
    assertThat(Run.of("check --input {}", again).out()).startsWith("GSP 16");
    assertThat(Run.of("check GSP 30 --input {}", sheet).out()).startsWith("GSP 30");
    assertThat(Run.of("select --input {}", sheet).err()).contains("The sheet is about GSP 16");
    assertThat(
            Run.of("select --family GSM --format json --input {}", sheet)
                .json()
                .get("candidates")
                .findValuesAsText("family"))
        .containsOnly("GSM");
  }

  @Test
  void aBatchsSheetsKeepItsFamiliesAndOrder() throws IOException {
    Run.fed("id,peakTorque\nX,2\n", "batch - --family GSMC --rank stiffness --reports {}", folder);

    assertThat(Run.of("select --input {}", folder.resolve("0002-X.pdf")).out())
        .startsWith("X: Recommended: GSMC 025");
  }

  @Test
  void aFamilyThatASheetComparedIsMissed() {
    Path sheet = folder.resolve("jaw.html");
    Run.of(
        "report --peak-torque 7 --catalog ../examples/jaw-family/src/main/resources/elx.json -o {}",
        sheet);

    assertThat(Run.of("select --input {}", sheet).err())
        .contains("the family ELX, which is not loaded");
  }

  /** The release called GSMC 015, GSP 16 and GSMC 015 suitable on these. */
  @ParameterizedTest
  @CsvSource({"recorded.pdf, 36, false", "overruled.pdf, 36, false", "peak-given.pdf, 38, true"})
  void aSheetOfTheFirstReleaseOpensWithWhatItsRecordingShowed(
      String name, double peak, boolean lost) throws IOException {
    Run run = Run.of("select --format json --input {}", RELEASED.resolve(name));
    JsonNode result = run.json();

    assertThat(result.get("recommended").asText()).isEqualTo("GSMC 025");
    assertThat(result.at("/candidates/0/figures/transmittedPeakTorque").asDouble())
        .isCloseTo(peak, withinPercentage(0.01));
    assertThat(result.at("/application/recordedSpeed").asDouble()).isEqualTo(1800);
    assertThat(result.at("/application/recordedRmsTorque").asDouble())
        .isCloseTo(36 / Math.sqrt(60), withinPercentage(0.1));
    assertThat(result.get("assumptions").findValuesAsText("field").contains("peakTorque"))
        .isEqualTo(!lost);
    assertThat(run.err().contains("did not keep its peak")).isEqualTo(lost);
  }

  @Test
  void aSheetOfTheFirstReleaseIsNotRefusedForItsBareNumbers() throws IOException {
    Run run = Run.of("select --format json --input {}", RELEASED.resolve("slow-cycle.pdf"));

    assertThat(run.status()).isZero();
    assertThat(run.json().get("application")).hasSize(10);
    assertThat(run.err()).contains("Cycle time: 600 s is out of all proportion");
  }

  @Test
  void aPageThatIsNoSheetIsRefusedByName() {
    Run run = Run.fed("<!DOCTYPE html><html><head></head></html>", "select --input -");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("This HTML file holds no application");
  }
}
