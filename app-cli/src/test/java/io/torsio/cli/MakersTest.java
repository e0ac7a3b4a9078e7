package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The other makers' families. Each expected value is from their tables. */
class MakersTest {
  private static final String HEAVY =
      " --peak-torque 300 --motor-shaft 48 --load-shaft 40 --radial 0.05";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     SFC-020SA2       | --peak-torque 0.5 --motor-shaft 11 --load-shaft 11 --radial 0 | unsuitable  | load-bore
     SFC-020SA2       | --peak-torque 0.5 --motor-shaft 11 --load-shaft 10 --radial 0 | suitable    | torque
     SFC-020SA2       | --peak-torque 0.5 --motor-shaft 11 --radial 0                 | conditional | motor-bore
     SFC-020SA2       | --peak-torque 0.5                                             | conditional | misalignment
     SFC-020SA2       | --peak-torque 0.5 --radial 0.03                               | unsuitable  | misalignment
     SFC-020DA2       | --peak-torque 0.5 --temperature 20                            | conditional | temperature
     SFC-020DA2       | --peak-torque 0.5 --overload-torque 2.1                       | unsuitable  | overload
     SFC-030DA2       | --peak-torque 1.5 --motor-shaft 5                             | unsuitable  | motor-hub
     SFC-040DA2-14B-15B | --peak-torque 5 --motor-shaft 15                            | suitable    | torque
     TOOLFLEX 9 S     | --peak-torque 0.5 --temperature 150                           | unsuitable  | temperature
     TOOLFLEX 16 S    | --peak-torque 0.5 --temperature 150                           | suitable    | torque
     TOOLFLEX 55 Al M | --peak-torque 50 --angular 0.1                                | conditional | misalignment
     TOOLFLEX 65 M    | --peak-torque 50 --axial 0.1                                  | conditional | misalignment
     RADEX-NC 21 DK   | --peak-torque 5 --angular 1.5                                 | unsuitable  | misalignment
     RADEX-NC 21 DK   | --peak-torque 18 --load-type impact                           | unsuitable  | torque
     """)
  void aCouplingIsHeldToWhatItsCataloguePrints(
      String code, String axis, String verdict, String check) throws IOException {
    JsonNode candidate =
        Run.of("check \"" + code + "\" --format json " + axis).json().at("/candidates/0");

    assertThat(candidate.get("verdict").asText()).isEqualTo(verdict);
    assertThat(candidate.get("governingCheck").asText()).isEqualTo(check);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     TOOLFLEX® 30 M, 2.5 - Ø25, 2.5 - Ø30 | TOOLFLEX 30 M 2.5 - Ø25 2.5 - Ø30
     radex-nc 43,dk,3.5-25,3.5-35         | RADEX-NC 43 DK 3.5 - Ø25 3.5 - Ø35
     SFC-040-DA2-15B-14B                  | SFC-040DA2-14B-15B
     """)
  void aCodeIsReadAsItsMakerPrintsIt(String typed, String code) throws IOException {
    assertThat(Run.of("code \"" + typed + "\" --format json").json().get("code").asText())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SFC-020SA2-11B-11B", "RADEX-NC 43 DK 2.5 - Ø25 2.5 - Ø35"})
  void aCodeThatCannotBeMadeIsRefused(String code) {
    assertThat(Run.of("code \"" + code + "\"").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     ''                        | 11
     --maker sit               | 11
     --maker KTR               | 44
     --maker ktr,miki-pulley   | 68
     --maker all               | 79
     --family SFC,GSP          | 29
     --maker all --family SFC  | 24
     --maker ktr --family GSP  | 49
     """)
  void theyTakePartWhenTheyAreNamed(String options, int couplings) throws IOException {
    assertThat(Run.of("select --peak-torque 5 --format json " + options).json().get("candidates"))
        .hasSize(couplings);
  }

  @Test
  void anUnknownMakerIsRefusedWithTheKnownOnes() {
    assertThat(Run.of("select --peak-torque 5 --maker acme").err())
        .contains("--maker", "sit, ktr, miki-pulley, all");
  }

  /** 600 Nm is size 43's rating, but its hub holds 397 Nm at Ø40. */
  @Test
  void whereOnlyAnotherMakerHasACouplingEveryAnswerNamesIt() throws IOException {
    Run run = Run.of("select --format json" + HEAVY);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/elsewhere/coupling").asText()).isEqualTo("RADEX-NC 51 DK");
    assertThat(Run.of("select" + HEAVY).out()).contains("RADEX-NC 51 DK", "--maker ktr");
    assertThat(Run.fed("id\nX\n", "batch -" + HEAVY).out()).contains(",none,", "--maker ktr");
    assertThat(Run.of("select --maker sit" + HEAVY).out()).doesNotContain("RADEX");
  }

  @Test
  void everyAnswerSaysWhoseRuleSizedTheCoupling() throws IOException {
    Path sheet = folder.resolve("sheet.html");
    Run.of("report --maker ktr -o {}" + HEAVY, sheet);
    Run json = Run.of("select --maker ktr --format json" + HEAVY);

    assertThat(
            List.of(
                json.out(),
                Run.of("select --maker ktr" + HEAVY).out(),
                Run.fed("id\nX\n", "batch - --maker ktr" + HEAVY).out(),
                Files.readString(sheet)))
        .allSatisfy(answer -> assertThat(answer).contains("general rule", "2021"));
    assertThat(json.json().at("/candidates/0/checks/0/rule").asText()).isEqualTo("torsio");
    assertThat(json.err()).isEmpty();
    assertThat(Run.of("select --format json --input {}", sheet).json().get("candidates"))
        .isEqualTo(json.json().get("candidates"));
  }

  @Test
  void textFoldsManyCouplingsAwayAndASummaryHasNoWorking() throws IOException {
    String select = "select --maker all" + Run.AXIS;

    assertThat(Run.of(select).out())
        .contains("GSP 20", "SFC-050DA2", "--detail full")
        .doesNotContain("TOOLFLEX 65");
    assertThat(Run.of(select + " --detail full").out()).contains("TOOLFLEX 65");
    assertThat(Run.of(select + " --detail summary --format json").json().get("candidates"))
        .hasSize(79)
        .allSatisfy(
            each ->
                assertThat(each.fieldNames())
                    .toIterable()
                    .containsExactly(
                        "coupling", "family", "verdict", "orderCode", "governingCheck"));
  }

  @Test
  void aUsersFamilyTakesABundledOnesPlace() throws IOException {
    Path own =
        Files.writeString(
            folder.resolve("own.json"),
            Run.of("catalog export SFC")
                .out()
                .replace("\"nominalTorque\": 250", "\"nominalTorque\": 240"));

    assertThat(
            Run.of("select --peak-torque 5 --format json --catalog {}", own)
                .json()
                .get("candidates"))
        .hasSize(35);
    assertThat(Run.of("check SFC-100DA2 --peak-torque 122 --catalog {}", own).status())
        .isEqualTo(1);
  }

  @Test
  void anEquivalentTakesTheBoresAndTheTorqueAndSaysWhatIsWorse() throws IOException {
    JsonNode found = Run.of("equivalent GSP 30 F20 F30 --format json").json();
    JsonNode best = found.at("/candidates/0");

    assertThat(best.get("orderCode").asText()).isEqualTo("TOOLFLEX 30 M 2.5 - Ø20 2.5 - Ø30");
    assertThat(best.get("worse").findValuesAsText("figure"))
        .containsExactly("maxTorque", "maxTemperature");
    assertThat(best.at("/worse/1").toString()).contains("200", "300");
    // Too weak, too narrow, and with no hub torque at Ø20.
    assertThat(found.get("candidates").findValuesAsText("coupling"))
        .doesNotContain("SFC-050DA2", "TOOLFLEX 20 M", "TOOLFLEX 55 M", "GSP 38");
    assertThat(found.get("sameFamily").findValuesAsText("coupling"))
        .containsExactly("GSP 38", "GSP 45");
  }

  @Test
  void aFigureThatIsNotPrintedIsNeverAsGood() throws IOException {
    JsonNode disc =
        Run.of("equivalent GSP 30 F20 F30 --family SFC --format json").json().at("/candidates/0");

    assertThat(disc.get("worse"))
        .filteredOn(each -> each.get("value").isNull())
        .extracting(each -> each.get("figure").asText())
        .containsExactly("maxTemperature");
  }

  /** GSP 30's hub holds 24.9 Nm at Ø10, so 25 Nm will do, but SFC 050's holds 22. */
  @Test
  void theHubsSetTheTorqueOfBoth() throws IOException {
    JsonNode found =
        Run.of("equivalent GSP 30 --motor-shaft 10 --load-shaft 20 --format json").json();

    assertThat(found.get("torque").asDouble()).isEqualTo(24.9);
    assertThat(found.get("candidates").findValuesAsText("coupling")).doesNotContain("SFC-050DA2");
    assertThat(Run.of("equivalent GSP 30").err()).contains("both bores");
    assertThat(Run.of("equivalent GSP 30 MF 20").status()).isEqualTo(2);
    assertThat(Run.of("equivalent RADEX-NC 75 DK 3.5-80 3.5-90 --maker sit").status()).isEqualTo(1);
  }

  @Test
  void whatIsNotPrintedOfTheOriginalIsNotMadeUp() {
    assertThat(Run.of("equivalent TOOLFLEX 45 M 2.5-14 2.5-20").err())
        .contains("No hub torque is printed");
    assertThat(Run.of("check TOOLFLEX 20 S --peak-torque 3 --motor-shaft 14").out())
        .doesNotContain("pilot");
  }
}
