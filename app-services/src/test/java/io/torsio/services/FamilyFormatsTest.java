package io.torsio.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Selections;
import io.torsio.services.view.selection.SelectionView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What format 2 can say, and that format 1 keeps its answers. */
class FamilyFormatsTest {
  private static final Texts ENGLISH = Texts.of(Language.ENGLISH);
  private static final String JAW =
      """
     {"formatVersion": 2, "code": "JAW", "name": "Jaw", "maker": "Nobody", "edition": "invented", "method": "din-740",
      "printedChecks": ["rated-torque"], "temperature": {"max": 90},
      "factors": {"stiffnessFactor": {"machine-tool": 2, "positioning": 2, "encoder": 2},
                  "startFactor": [{"upTo": 1000, "factor": 1}], "temperatureFactor": [{"upTo": 60, "factor": 1}]},
      "codes": {"designation": "{family} {size} {variant}", "complete": "{family} {size} {variant}"},
      "sizes": [{"size": "40", "nominalTorque": 20, "inertia": 4e-5, "torsionalStiffness": 800, "minBore": 8, "maxBore": 20,
                 "hubTorques": "full", "axialTo": 1.2, "maxAngular": 1,
                 "variants": [{"variant": "Y", "axialFrom": 0}, {"variant": "B", "axialFrom": -0.2, "torsionalStiffness": null}]}]}
     """;
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Y, axial, 0.5, suitable",
    "Y, axial, -0.5, unsuitable",
    "Y, axial, ±0.1, unsuitable",
    "Y, axial, max. 0.1, unsuitable",
    "Y, axial, ±0, suitable",
    "B, axial, ±0.1, suitable",
    "B, axial, +/-0.3, unsuitable",
    "B, axial, -0.3, unsuitable",
    "B, axial, 1.3, unsuitable",
    "Y, startsPerHour, 1000, suitable",
    "Y, startsPerHour, 1001, conditional",
    "Y, temperature, 60, suitable",
    "Y, temperature, 61, conditional",
    "Y, temperature, 91, unsuitable",
    "Y, maxTwist, 1, suitable",
    "B, maxTwist, 1, conditional",
    "B, excitationFrequency, 10, conditional",
    "B, motorShaft, 9, suitable",
    "Y, overloadTorque, 21, unsuitable"
  })
  void aVariantIsHeldToItsOwnLimits(String variant, String field, String value, String verdict)
      throws IOException {
    AxisRequest axis =
        AxisRequest.of(
            Language.ENGLISH,
            Map.of(
                "peakTorque",
                "2",
                "motorInertia",
                "1 kgcm2",
                "loadInertia",
                "1 kgcm2",
                field,
                value),
            List.of());

    assertThat(
            with(JAW)
                .getInstance(Selections.class)
                .check("JAW 40 " + variant, axis, ENGLISH)
                .subject()
                .verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     "formatVersion": 2 | "formatVersion": 1                  | sizes[0].variants
     "printedChecks"    | "unprintedChecks"                   | unprintedChecks
     "axialFrom": 0     | "axialFrom": 0.1                    | sizes[0].variants[0].axialFrom
     "axialFrom": 0     | "axialFrom": 0, "maxAxial": 1       | sizes[0].variants[0].maxAxial
     "axialFrom": 0     | "mass": 1                           | sizes[0].variants[0].axialFrom
     "variant": "B"     | "variant": "y"                      | sizes[0].variants[1].variant
     "maxBore": 20      | "maxBore": 20, "maxSmallerBore": 21 | sizes[0].maxBore
     "maxBore": 20      | "maxBore": 20, "colour": 1          | sizes[0].colour
     {variant}"}        | {hubType}"}                         | sizes[0].variants[0].hubType
     """)
  void aFaultIsNamedOnceWhereItStands(String sound, String faulty, String path) throws IOException {
    assertThat(read(JAW.replace(sound, faulty)).faults())
        .extracting(Finding::field)
        .containsOnlyOnce("f: " + path);
  }

  @ParameterizedTest
  @CsvSource({
    "maxAngular, 0",
    "hubDiameter, 2",
    "inertia, 1",
    "nominalTorque, 0",
    "maxSpeed, 4",
    "torsionalStiffness, 4",
    "maxRadial, 3"
  })
  void aLostDecimalPointIsWarnedOfUntilItIsAcknowledged(String figure, int size)
      throws IOException {
    JsonNode tree = new ObjectMapper().readTree(FamilyFiles.builtIn().get(0).text());
    ObjectNode row = (ObjectNode) tree.at("/sizes/" + size);
    row.put(figure, row.get(figure).asDouble() * (figure.equals("nominalTorque") ? 0.1 : 10));

    assertThat(read(tree.toString()).warnings())
        .extracting(Finding::field)
        .containsExactly("f: sizes[" + size + "]." + figure);
    row.putArray("asPrinted").add(figure);
    assertThat(read(tree.toString()).warnings()).isEmpty();
  }

  /** The files are those that release 1.0.0 came with. */
  @ParameterizedTest
  @ValueSource(strings = {"GSP", "GSM", "GSMC"})
  void aFileOfFormatOneAndItsExportGiveTheBuiltInFamilysAnswers(String code) throws IOException {
    String first =
        Resources.toString(
                Resources.getResource("release-1.0.0/" + code.toLowerCase(Locale.ROOT) + ".json"),
                UTF_8)
            .replace("\"code\": \"" + code, "\"code\": \"X" + code);
    Injector old = with(first);
    String exported = old.getInstance(Catalogs.class).export("X" + code);
    List<String> answers = answers(old, "X" + code);

    assertThat(read(first).family().formatVersion()).isEqualTo(1);
    assertThat(read(exported).family().formatVersion()).isEqualTo(2);
    assertThat(read(exported).family().unprintedChecks())
        .isEqualTo(read(first).family().unprintedChecks());
    assertThat(answers(with(exported), "X" + code)).isEqualTo(answers);
    // Only format 3 can say that a tolerance is the maker's.
    String owner = "(-tolerance\",\\s+\"status\": \"skipped\",\\s+\"rule\": \")maker";
    assertThat(answers(old, code).stream().map(answer -> answer.replaceAll(owner, "$1torsio")))
        .isEqualTo(answers.stream().map(answer -> answer.replace("X" + code, code)).toList());
  }

  @Test
  void aNegativeOffsetIsToldToRise() throws IOException {
    AxisRequest axis =
        AxisRequest.of(Language.ENGLISH, Map.of("peakTorque", "2", "axial", "-0.5"), List.of());

    assertThat(
            with(JAW)
                .getInstance(Selections.class)
                .check("JAW 40 Y", axis, ENGLISH)
                .words()
                .changes())
        .isEqualTo("axial offset of at least 0 mm");
  }

  private static List<String> answers(Injector product, String family) throws IOException {
    Random random = new Random(2);
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Map<String, String> axis =
          new HashMap<>(Map.of("peakTorque", String.valueOf(1 + random.nextInt(40))));
      for (String field :
          List.of("motorShaft", "loadShaft", "temperature", "startsPerHour", "overloadTorque")) {
        if (random.nextBoolean()) {
          axis.put(field, String.valueOf(8 + random.nextInt(field.endsWith("Shaft") ? 20 : 300)));
        }
      }
      if (random.nextBoolean()) {
        axis.put("radial", "0.0" + random.nextInt(3));
        axis.put("maxTwist", "0.1");
      }
      SelectionView view =
          product
              .getInstance(Selections.class)
              .select(
                  new SelectRequest(
                      AxisRequest.of(Language.ENGLISH, axis, List.of()),
                      new Shortlist("", List.of(family), List.of(), null),
                      Detail.FULL,
                      ENGLISH));
      answers.add(new String(Json.indented(view), UTF_8));
    }
    return answers;
  }

  private Injector with(String family) throws IOException {
    return Guice.createInjector(
        new TorsioModule(
            Plugins.onClassPath(),
            List.of(Files.writeString(Files.createTempFile(folder, "family", ".json"), family))));
  }

  private static FamilyFile read(String text) throws IOException {
    return FamilyFile.read("f", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
