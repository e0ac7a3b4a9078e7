package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
  private static final String AXES = "id;peakTorque;motorShaft;loadShaft\nX;7,16;19;12\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"6,0", "110,1", "much,2"})
  void theWorstRowGivesTheExitStatus(String torque, int status) {
    assertThat(Run.fed("peakTorque\n6\n" + torque + "\n6\n", "batch -").status()).isEqualTo(status);
  }

  @Test
  void standardOutputHasCommasAndPointsAndStandardErrorTheColumnsAndTheCount() {
    Run run = Run.fed(AXES, "batch -");

    assertThat(run.out())
        .isEqualTo(
            """
            id,peakTorque,motorShaft,loadShaft,status,coupling,orderCode,utilisation,governingCheck,message,notChecked
            X,"7,16",19,12,ok,GSP 20,GSP 20 F19 F12,0.954667,torque,,speed misalignment
            """);
    assertThat(run.err())
        .contains("\"peakTorque\" is peakTorque [Nm]")
        .endsWith("Rows: 1 (1 ok, 0 none, 0 error)\n");
  }

  @Test
  void eachFilesExtensionChoosesItsFormat() throws IOException {
    Path result = folder.resolve("result.jsonl");
    Path parts = folder.resolve("parts.tsv");

    Run run = Run.fed(AXES, "batch - -o {} --parts {}", result, parts);

    assertThat(run.out()).isEmpty();
    assertThat(Files.readString(result)).contains("\"orderCode\":\"GSP 20 F19 F12\"");
    assertThat(Files.readString(parts)).contains("GSP 20 S\t1\t");
    assertThat(
            Run.fed(
                    AXES,
                    "batch - -o {} --parts {}",
                    folder.resolve("a.json"),
                    folder.resolve("a.xls"))
                .err())
        .hasLineCount(2)
        .contains("does not write this format");
  }

  @Test
  void theOrderListMayGoToStandardOutputIfTheRowsDoNot() {
    assertThat(Run.fed(AXES, "batch - -o {} --parts -", folder.resolve("result.csv")).out())
        .startsWith("code,quantity,description,axes\n");
    assertThat(Run.fed(AXES, "batch - --parts -").err()).contains("Two outputs");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path input = Files.writeString(folder.resolve("axes.csv"), AXES);

    assertThat(Run.of("batch {} -o {}", input, folder.resolve("./axes.csv")).status()).isEqualTo(2);
    assertThat(Run.of("batch {} --parts {}", input, input).status()).isEqualTo(2);
    assertThat(Run.of("batch --template {}", input).status()).isEqualTo(2);
    assertThat(input).hasContent(AXES);
  }

  @Test
  void aTableThatBreaksOffLateLeavesNoFile() {
    Run run =
        Run.fed(
            AXES + "Y;6;19;12\n".repeat(1500) + "x".repeat(200_000),
            "batch - -o {} --parts {}",
            folder.resolve("a.csv"),
            folder.resolve("b.csv"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "jsonl", "xlsx"})
  void aClosedPipeEndsQuietlyUnlessItCostsTheOrderList(String format) {
    String many = AXES + "Y;6;19;12\n".repeat(1500);

    Run quiet = Run.failing("Broken pipe", many, "batch - --format " + format);
    Run loud =
        Run.failing(
            "Broken pipe",
            many,
            "batch - --parts {} --format " + format,
            folder.resolve("order.csv"));

    assertThat(quiet.status()).isZero();
    assertThat(quiet.err()).doesNotContain("error");
    assertThat(loud.status()).isEqualTo(3);
    assertThat(loud.err()).contains("not written", "order.csv");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFullDiskIsTheEnvironmentsFailure() {
    Run run = Run.failing("No space left on device", AXES, "batch -");

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("No space left on device");
  }

  @Test
  void aTemplateRunsAsItIsAndOrdersNothing() {
    Path template = folder.resolve("axes.xlsx");

    assertThat(Run.of("batch --template {} --lang it", template).status()).isZero();
    assertThat(Run.of("batch {}", template).err()).contains("Rows: 0");
  }

  @Test
  void aNumberInJsonLinesComesBackAsTyped() {
    String axes = "{\"id\": 1.10, \"peakTorque\": 1.500, \"part\": 2.50}\n";

    assertThat(Run.fed(axes, "batch - --format jsonl").out())
        .startsWith("{\"id\":1.10,\"peakTorque\":1.500,\"part\":2.50,\"status\":\"ok\"");
    assertThat(Run.fed(axes, "batch -").out()).contains("\n1.10,1.500,2.50,ok,GSP 16");
  }
}
