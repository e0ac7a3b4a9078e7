package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SelectCommandTest {
  @Test
  void theAnswerOpensWithTheOrderCodeAndItsParts() {
    Run run = Run.of("select" + Run.AXIS);

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith("Recommended: GSP 20 F19 F12")
        .containsSubsequence(
            "GSP 20 MF 19",
            "Tightening torque",
            "14.3 Nm",
            "Other couplings",
            "Assumed",
            "Not checked");
  }

  @Test
  void withNothingSuitableItNamesTheNearestAndWhatMustChange() {
    Run run = Run.of("select --peak-torque 110");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).containsSubsequence("GSP 45", "220 Nm exceeds 150 Nm", "at most 75 Nm");
  }

  @Test
  void jsonHasTheAgreedShape() throws IOException {
    JsonNode result = Run.of("select --format json --id X" + Run.AXIS).json();

    assertThat(result.fieldNames())
        .toIterable()
        .contains("id", "application", "assumptions", "warnings", "recommended", "candidates");
    assertThat(result.at("/application/motorInertia").asDouble()).isEqualTo(0.000159);
    JsonNode best = result.at("/candidates/0");
    assertThat(best.fieldNames())
        .toIterable()
        .contains("coupling", "family", "verdict", "orderCode", "parts", "checks", "figures");
    assertThat(best.at("/parts/0/code").asText()).isEqualTo("GSP 20 MF 19");
    assertThat(best.at("/checks/0").fieldNames())
        .toIterable()
        .contains("id", "status", "demand", "limit", "unit", "utilisation", "formula", "message");
    assertThat(best.at("/checks/0/utilisation").asDouble()).isCloseTo(14.32 / 15, within(1e-12));
    assertThat(best.at("/figures/allowedPeakTorque").asDouble()).isCloseTo(7.5, within(1e-6));
  }

  static List<String> cases() throws IOException {
    return Files.readAllLines(Path.of("../selection-core/src/test/resources/selections.jsonl"));
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void eachWorkedCaseGetsItsRecommendationAndOrderCode(String line) throws IOException {
    JsonNode expected = new ObjectMapper().readTree(line);

    Run run = Run.fed(expected.get("application").toString(), "select --input - --format json");

    assertThat(run.status()).isEqualTo(expected.get("recommended").isNull() ? 1 : 0);
    assertThat(run.json().path("recommended").textValue())
        .isEqualTo(expected.get("recommended").textValue());
    assertThat(run.json().get("candidates"))
        .filteredOn(candidate -> candidate.get("coupling").equals(expected.at("/detail/coupling")))
        .extracting(candidate -> candidate.path("orderCode").textValue())
        .containsExactly(expected.at("/detail/orderCode").textValue());
  }

  @Test
  void everyFaultIsReportedAtOnceAndNothingIsPrinted() {
    Run run =
        Run.of(
            "select --peak-torque \"7 kg\" --speed -5 --raidal 1 --rank price --family XYZ --load-type soft --axial");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .hasLineCount(7)
        .contains(
            "7 kg",
            "-5 rpm",
            "Did you mean --radial",
            "price",
            "XYZ",
            "soft",
            "--axial: Its value is missing");
  }

  @Test
  void flagsWinOverTheFile() throws IOException {
    Run run =
        Run.fed(
            "{\"peakTorque\": 110, \"speed\": 100}",
            "select --input - --peak-torque 6 --format json");

    assertThat(run.json().get("application")).hasToString("{\"peakTorque\":6,\"speed\":100}");
  }

  @Test
  void familyAndRankNarrowAndReorder() throws IOException {
    JsonNode result =
        Run.of("select --peak-torque 6 --family gsp --rank stiffness --format json").json();

    assertThat(result.get("candidates")).hasSize(5);
    assertThat(result.get("recommended").asText()).isEqualTo("GSP 45");
  }

  @Test
  void explainShowsFormulasWithTheirNumbers() {
    assertThat(Run.of("select --explain" + Run.AXIS).out()).contains("k · T_AS = 2 · 7.16 Nm");
  }

  @Test
  void imperialUnitsLeaveTheOrderCodeMetric() {
    assertThat(Run.of("select --units imperial" + Run.AXIS).out())
        .contains("GSP 20 F19 F12", "127 lb·in");
  }

  @Test
  void checkJudgesOneCouplingAndRefusesAShaftThatContradictsItsCode() {
    assertThat(Run.of("check GSP 30 F20 F30 --peak-torque 14.7").status()).isZero();
    assertThat(Run.of("check \"GSP 16\" --peak-torque 14.7").status()).isEqualTo(1);
    assertThat(Run.of("check gsp30f20f30 --peak-torque 14.7 --load-shaft 28").status())
        .isEqualTo(2);
  }

  @Test
  void theVerdictIsTheExitStatusEvenIfNobodyReadsTheAnswer() {
    assertThat(Run.failing("Broken pipe", "", "select --peak-torque 110"))
        .isEqualTo(new Run(1, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sporadic-peaks \"GSMC 20\" | true",
        "--sporadic-peaks GSMC 20 | true",
        "--sporadic-peaks no GSMC 20 | false",
        "GSMC 20 --sporadic-peaks=nein | false",
        "GSMC 20 --sporadic-peaks | true"
      })
  void aSwitchTakesAYesOrANoAndLeavesTheCode(String words, boolean sporadic) throws IOException {
    JsonNode result = Run.of("check " + words + " --peak-torque 2 --format json").json();

    assertThat(result.at("/candidates/0/coupling").asText()).isEqualTo("GSMC 020");
    assertThat(result.at("/application/sporadicPeaks").booleanValue()).isEqualTo(sporadic);
  }

  @Test
  void aBadValueIsNamedByWhereItStands() {
    Run run =
        Run.fed("{\"Peak_Torque\": -1, \"speed\": 1, \"sped\": 2}", "select --input - --speed -5");

    assertThat(run.err())
        .hasLineCount(3)
        .contains(
            "standard input: Peak_Torque: -1 Nm", "standard input: sped: ", "--speed: -5 rpm");
  }

  @Test
  void whatAShellHasLeftAloneStaysAsItIs() throws IOException {
    JsonNode axis =
        Run.of("select --peak-torque 6 --id ${sys:user.home} --project @pom.xml --format json")
            .json()
            .get("application");

    assertThat(axis.get("id").asText()).isEqualTo("${sys:user.home}");
    assertThat(axis.get("project").asText()).isEqualTo("@pom.xml");
  }

  @Test
  void whatWasAssumedOfARecordingIsAmongTheWarnings() throws IOException {
    Run run =
        Run.fed(
            "t [s],M [Nm]\n0,36\n1,36\n",
            "select --trace - --torque-channel M --torque-unit Ncm --format json");

    assertThat(run.json().at("/warnings/0/message").asText()).contains("The file says Nm");
  }
}
