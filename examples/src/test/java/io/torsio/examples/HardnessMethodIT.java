package io.torsio.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plug-in's jar in a folder, through the launcher. A peak of 9 Nm demands 18 Nm. SHX 20 carries
 * 10 Nm at 80 Shore A, and 10 + (28 − 10)/2 = 19 Nm at 89.
 */
class HardnessMethodIT {
  @TempDir Path folder;

  @BeforeEach
  void dropTheJarIn() throws IOException {
    Files.copy(Run.jarOf("hardness-method"), folder.resolve("hardness.jar"));
  }

  @Test
  void itsFieldIsAFlag() throws Exception {
    JsonNode result =
        torsio(
                "select",
                "--family",
                "SHX",
                "--peak-torque",
                "9",
                "--shore-hardness",
                "89",
                "--format",
                "json")
            .json();
    assertThat(result.get("recommended").asText()).isEqualTo("SHX 20");
    assertThat(result.at("/candidates/0/checks/0/message").asText())
        .isEqualTo("Spider torque: 18 Nm is within the limit of 19 Nm.");
  }

  @Test
  void itsFieldIsAJsonKey() throws Exception {
    String input = file("axis.json", "{ \"peakTorque\": 9, \"shoreHardness\": 89 }");
    JsonNode result =
        torsio("select", "--family", "SHX", "--input", input, "--format", "json").json();
    assertThat(result.get("recommended").asText()).isEqualTo("SHX 20");
    assertThat(result.at("/application/shoreHardness").asDouble()).isEqualTo(89);
  }

  @Test
  void itsFieldIsAColumnWithItsRange() throws Exception {
    String axes = file("axes.csv", "id,peakTorque,Shore hardness\na,9,89\nb,9,80\nc,9,\nd,9,120\n");
    assertThat(torsio("batch", axes, "--family", "SHX").out().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("a,9,89,ok,SHX 20,"),
            row -> assertThat(row).startsWith("b,9,80,ok,SHX 30,"),
            row -> assertThat(row).startsWith("c,9,,ok,SHX 30,"),
            row -> assertThat(row).startsWith("d,9,120,error,").contains("from 80 to 98"));
  }

  @Test
  void itsTextsAreShownInGermanWithEnglishForTheRest() throws Exception {
    assertThat(torsio("select", "--family", "SHX", "--peak-torque", "9", "--lang", "de").out())
        .contains("Zahnkranz", "No hardness is given");
  }

  @Test
  void itsOwnRuleForAFamilyFileIsReportedWithThePath() throws Exception {
    String sound = Files.readString(Path.of("hardness-method/src/main/resources/shx.json"));
    String faulty = sound.replace("SHX", "SHY").replace("\"softTorque\": 30", "\"softTorque\": 90");
    Run run = torsio("catalog", "validate", file("shy.json", faulty));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains("sizes[size=30].figures.softTorque", "above 0");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Run torsio(String... arguments) throws Exception {
    return Run.torsio(Map.of("TORSIO_PLUGINS", folder.toString()), arguments);
  }
}
