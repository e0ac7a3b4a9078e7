package io.torsio.catalog.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Topic;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyFileTest {
  private static final String BELLOWS = FamilyFiles.builtIn().get(0).text();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "formatVersion": 3    | "formatVersion": 4          | formatVersion newer-version
      "h6"                  | "H6"                        | shaftTolerance bad-tolerance
      "code": "GSP"         | "code": "9 X"               | code bad-code
      "maxSpeed": 14000     | "maxSped": 14000            | sizes[0].maxSped unknown-key-near
      "maxSpeed": 14000     | "colour": 14000             | sizes[0].colour unknown-key
      "maxSpeed": 14000     | "maxSpeed": "14000"         | sizes[0].maxSpeed expected-number
      "maxSpeed": 14000     | "maxSpeed": 1e999           | sizes[0].maxSpeed expected-number
      "maxSpeed": 14000     | "maxSpeed": 1, "maxSpeed": 2 | sizes[0].maxSpeed repeated-key
      "nominalTorque": 15,  | ''                          | sizes[1].nominalTorque missing
      "mass": 0.135         | "mass": -0.135              | sizes[1].mass not-positive
      "maxRadial": 0.3      | "maxRadial": -0.3           | sizes[4].maxRadial below-least
      "maxTorque": 70       | "maxTorque": 7              | sizes[2].maxTorque below-other
      "maxBore": 16         | "maxBore": 4.9              | sizes[0].maxBore below-other
      "bore": 6,            | "bore": 5,                  | sizes[0].hubTorques[1].bore not-rising
      "bore": 45,           | "bore": 46,                 | sizes[4].hubTorques[10].bore hub-bore-outside
      "size": "20"          | "size": "16"                | sizes[1].size repeated-size
      "impact": 4           | "impact": 0.4               | factors.serviceFactor.impact below-least
      "max": 300            | "min": 300, "max": 0        | temperature.max below-other
      "bellows",            | "spring",                   | construction unknown-choice
      "name": "SERVOPLUS"   | "name": "A\\u001b[2J"       | name expected-text
      "factors": {          | "factors": {"t": [{"factor": 1}, {"factor": 2}], | factors.t[1] bad-step
      "factors": {          | "factors": {"startFactor": [{"below": 9, "factor": 2}, {"factor": 1.2}], | factors.startFactor[1].factor falling-factor
      """)
  void aFaultIsNamedWithItsPath(String sound, String faulty, String fault) throws IOException {
    assertThat(
            said(read(BELLOWS.replaceFirst("\\Q" + sound, faulty.replace("\\", "\\\\"))).faults()))
        .containsExactly(fault);
  }

  @Test
  void everyFaultIsReportedAtOnceAndNoFamilyIsGiven() throws IOException {
    FamilyFile file =
        read(
            BELLOWS
                .replace("\"maxTorque\": 70", "\"maxTorque\": 7")
                .replace("\"maker\"", "\"makr\""));

    assertThat(said(file.faults()))
        .containsExactly(
            "maker missing", "sizes[2].maxTorque below-other", "makr unknown-key-near");
    assertThatThrownBy(file::family).isInstanceOf(InvalidInputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "torque": 19.2            | "torque": 192                 | sizes[1].hubTorques[4].torque off-trend
      "torque": 296             | "torque": 29.6                | sizes[4].hubTorques[10].torque off-trend
      "inertia": 34e-6          | "inertia": 34e-3              | sizes[1].inertia far-from-neighbours
      "torsionalStiffness": 3050 | "torsionalStiffness": 3.050  | sizes[0].torsionalStiffness far-from-neighbours
      "length": 72              | "length": 27                  | sizes[2].length lengths
      """)
  void aTypingSlipIsAWarning(String sound, String slip, String warning) throws IOException {
    assertThat(said(read(BELLOWS.replace(sound, slip)).warnings())).containsExactly(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "null", "[]", "{", "{} {}", "{\"a\": 1,}", "[[[[[[[[[[[[[[[[[[[[[[[["})
  void whatIsNoJsonObjectIsOneFault(String text) throws IOException {
    assertThat(read(text).faults()).map(Finding::field).containsExactly("f.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyUnicodeEncodingReadsTheSame(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(
              FamilyFile.read("f", new ByteArrayInputStream((mark + BELLOWS).getBytes(charset)))
                  .text())
          .isEqualTo(BELLOWS);
    }
  }

  @Test
  void aLegacyCodePageAndAHugeFileAreRefusedByName() throws IOException {
    FamilyFile legacy =
        FamilyFile.read("f", new ByteArrayInputStream(BELLOWS.getBytes("windows-1252")));

    assertThat(legacy.faults())
        .map(fault -> fault.message().key())
        .containsExactly("family.not-unicode");
    assertThat(read(" ".repeat(3 << 20)).faults())
        .map(fault -> fault.message().key())
        .containsExactly("family.too-large");
  }

  @Test
  void aLanguageWithoutATextFallsBackToEnglish() throws IOException {
    FamilyFile file = read(BELLOWS.replace("\"element\": \"soffietto\",", ""));

    assertThat(file.family().text(Topic.ELEMENT, "it")).containsExactly("bellows");
    assertThat(file.family().text(Topic.ELEMENT, "de")).containsExactly("Metallbalg");
  }

  @Test
  void twoJarsMayGiveTheirFilesTheSameName(@TempDir Path folder) throws IOException {
    for (String code : List.of("AAA", "BBB")) {
      Path index = Files.createDirectories(folder.resolve(code + "/META-INF/torsio"));
      Files.writeString(index.resolve("families.txt"), "# ours\r\nfamily.json\r\n");
      Files.writeString(folder.resolve(code + "/family.json"), BELLOWS.replace("GSP", code));
    }
    URL[] jars = {folder.resolve("AAA").toUri().toURL(), folder.resolve("BBB").toUri().toURL()};

    try (URLClassLoader loader = new URLClassLoader(jars, null)) {
      assertThat(FamilyFiles.onClassPath(loader))
          .map(file -> file.family().code())
          .containsExactly("AAA", "BBB");
    }
  }

  private static FamilyFile read(String text) throws IOException {
    return FamilyFile.read("f.json", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static List<String> said(List<Finding> findings) {
    return findings.stream()
        .map(
            found ->
                found.field().substring("f.json: ".length())
                    + " "
                    + found.message().key().substring("family.".length()))
        .toList();
  }
}
