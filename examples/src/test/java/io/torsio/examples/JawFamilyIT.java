package io.torsio.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The family that is data only, through the launcher. */
class JawFamilyIT {
  private static final String FILE = "jaw-family/src/main/resources/elx.json";
  private static final Map<String, String> BY_VARIABLE = Map.of("TORSIO_CATALOG", FILE);

  @TempDir Path folder;

  /** At 50 °C, 4 · 1.5 · 1.5 · 3 + 2 · 1.5 = 30 Nm: too much for 14/16, within 19/24's 40 Nm. */
  @Test
  void itIsSelectedWithItsTemperatureStepAndOrderedByItsOwnCode() throws Exception {
    String command =
        "select --family ELX --peak-torque 4 --rated-torque 2 --temperature 50 --motor-shaft 19"
            + " --load-shaft 14 --format json --catalog "
            + FILE;
    JsonNode candidates = Run.torsio(Map.of(), command.split(" ")).json().get("candidates");

    assertThat(candidates.at("/0/orderCode").asText()).isEqualTo("ELX-19/24-19x14");
    assertThat(candidates.at("/0/checks/1/demand").asDouble()).isEqualTo(30);
    assertThat(candidates.findValuesAsText("verdict"))
        .containsExactly("suitable", "conditional", "unsuitable");
    assertThat(candidates.at("/1/governingCheck").asText()).isEqualTo("motor-hub");
  }

  @Test
  void itsJarInThePluginFolderMakesItsCodesReadable() throws Exception {
    Files.copy(Run.jarOf("jaw-family"), folder.resolve("jaw.jar"));
    Run run = Run.torsio(Map.of("TORSIO_PLUGINS", folder.toString()), "code", "elx 19/24 19x14,5");
    assertThat(run.out())
        .as(run.err())
        .contains("ELX-19/24-H19", "ELX-19/24-H14.5", "ELX-19/24-SPIDER");
  }

  @Test
  void englishStandsInForTheTextsThatGermanLacks() throws Exception {
    Run run = Run.torsio(BY_VARIABLE, "catalog", "show", "ELX", "--lang", "de");
    assertThat(run.out()).as(run.err()).contains("Klauenkupplung", "Clamp each hub on its shaft.");
  }

  @Test
  void aFaultInItStopsARunThatWouldNotHaveChosenIt() throws Exception {
    Path faulty = folder.resolve("elx.json");
    String sound = Files.readString(Path.of(FILE));
    Files.writeString(faulty, sound.replace("\"maxTorque\": 80", "\"maxTorque\": 8"));
    Run run =
        Run.torsio(
            Map.of("TORSIO_CATALOG", faulty.toString()),
            "select",
            "--peak-torque",
            "4",
            "--family",
            "GSP");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("sizes[1].maxTorque");
    assertThat(run.out()).isEmpty();
  }
}
