package io.torsio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --version                            | Torsio 1.
      code gsp30f20f30                     | GSP 30 MF 20
      code gsp30f20f30 --format json       | "code": "GSP 30 F20 F30"
      catalog list                         | GSMC 025
      catalog show gsp 20                  | 11900
      catalog show GSM --format json       | "GSM 015"
      catalog export GSP                   | "formatVersion"
      catalog schema                       | json-schema.org
      help catalog show                    | FAMILY [SIZE]
      catalog --lang it list               | soffietto
      completion                           | --peak-torque
      help batch                           | --parts OUT
      --lang de select --peak-torque 6     | Drehmoment
      """)
  void eachCommandDoesItsJob(String line, String printed) {
    Run run = Run.of(line);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                         | Commands
      select --peak-torque 7 --axial --speed -5  | --speed: -5 rpm
      select --peak-torque 7 --axis              | --id: Its value is missing
      selct select                               | Did you mean "select"
      check GSP 20 --raidal 1 --peak-torque 7    | Did you mean --radial
      selct                                      | Did you mean "select"
      catalog                                    | catalog list
      catalog show GSP 21                        | 21
      code GSP 31                                | GSP 30
      select                                     | peak torque is required
      select --peak-torque 7 Nm                  | in quotes
      select --peak-torque 7 --peak-torque 8     | given twice
      select --peak-torque 7 --lang fr           | en, de, it
      select --peak-torque 7 --torque-channel M  | --trace
      select --input missing.json                | no such file
      batch                                      | FILE: This is missing
      batch - -o ""                              | --output: Its value is missing
      load --mechanism belt --mass 5 --lead 10   | does not belong
      report --peak-torque 7                     | Add -o sheet.pdf
      """)
  void aMistakeEndsWithStatusTwoAndItsRemedy(String line, String remedy) {
    Run run = Run.of(line);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(remedy).doesNotContain("Exception");
  }

  @Test
  void anExportedFamilyUnderANewCodeIsValidAndCanBeChosen() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.json"),
            Run.of("catalog export GSP").out().replace("\"GSP\"", "\"MINE\""));

    assertThat(Run.of("catalog validate {}", file).status()).isZero();
    assertThat(Run.of("select --peak-torque 6 --family MINE --catalog {}", file).out())
        .startsWith("Recommended: MINE 20");
    assertThat(Run.of("catalog validate {}", Files.writeString(file, "{}")).status()).isEqualTo(2);
  }

  @Test
  void aReportIsWrittenInTheFormatOfItsExtension() throws IOException {
    Path sheet = folder.resolve("x.html");

    assertThat(Run.of("report -o {}" + Run.AXIS, sheet).status()).isZero();
    assertThat(Files.readString(sheet)).contains("<html", "GSP 20 F19 F12");
  }

  @Test
  void textFollowsTheLocaleButDataAndInputFollowOnlyTheLanguageFlag() {
    String json = "select --format json" + Run.AXIS;

    assertThat(Run.in("de_DE.UTF-8", "", "select" + Run.AXIS).out())
        .contains("Drehmoment", "14,3 Nm");
    assertThat(Run.in("de_DE.UTF-8", "", "select --lang it" + Run.AXIS).out())
        .contains("Coppia", "14,3 Nm");
    assertThat(Run.in("de_DE.UTF-8", "", json)).isEqualTo(Run.of(json));
    assertThat(Run.in("de_DE.UTF-8", "", "select --peak-torque 1,273").status()).isEqualTo(2);
    assertThat(Run.of("select --peak-torque 1,273 --lang de").status()).isZero();
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    assertThat(Run.of("select" + Run.AXIS).out()).doesNotContain("\033");
    assertThat(onTerminal(Map.of("LANG", "C.UTF-8"))).contains("\033[32m");
    assertThat(onTerminal(Map.of("LANG", "C.UTF-8", "NO_COLOR", "1"))).doesNotContain("\033");
  }

  private static String onTerminal(Map<String, String> variables) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run.on(out, true, variables, "", Run.words("select" + Run.AXIS));
    return out.toString(UTF_8);
  }
}
