package io.torsio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A company's profile, and a family file in the place of a built-in one. */
class CompanyTest {
  private static final String AXIS = " --peak-torque 7.16 --motor-shaft 19 --load-shaft 12";
  private static final String SIT = "'makers': ['sit']";

  @TempDir Path folder;

  @Test
  void aCouplingOutsideTheHouseRangeFails() throws IOException {
    Path profile = profile("'couplings': ['gsp30', 'GSP 38']");

    JsonNode answer =
        Run.of("select --peak-torque 7.16 --format json --profile {}", profile).json();

    assertThat(answer.get("recommended").asText()).isEqualTo("GSP 30");
    JsonNode check =
        check(
            Run.of("check \"GSP 20\" --format json --profile {}" + AXIS, profile), "company-range");
    assertThat(Stream.of("status", "rule", "owner").map(key -> check.get(key).asText()))
        .containsExactly("fail", "company", "A & <B>");
  }

  /** 2 · 7.16 Nm / 15 Nm is 95.5 %; the lighter case takes only 40 %. */
  @Test
  void aLimitHoldsInEveryCaseAndForTheFittedCoupling() throws IOException {
    Path profile = profile("'maxUtilisation': {'torque': 0.8}");
    String axis =
        "{'fitted': 'GSP 20', 'cases': [{'case': 'light', 'peakTorque': 3}, {'case': 'hard', 'peakTorque': 7.16}]}";

    Run run =
        Run.fed(
            axis.replace('\'', '"'),
            "select --family GSP --input - --format json --profile {}",
            profile);

    JsonNode check = check(run, "company-torque");
    assertThat(run.status()).isEqualTo(1);
    assertThat(check.get("case").asText()).isEqualTo("hard");
    assertThat(check.get("demand").asDouble()).isCloseTo(95.467, within(0.001));
    assertThat(check.get("message").asText()).startsWith("Torque (company limit)");
    assertThat(run.json().at("/fitted/instead").asText()).isEqualTo("GSP 30");
    assertThat(
            Run.of("check \"GSP 20\" --peak-torque 5 --format json --profile {}", profile)
                .json()
                .at("/candidates/0/figures/allowedPeakTorque")
                .asDouble())
        .isCloseTo(6, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select --maker all --peak-torque 7 --detail full",
        "select --peak-torque 0.2 --motor-shaft 3 --load-shaft 3",
        "catalog list",
        "equivalent \"GSP 30 F20 F20\"",
        "code TOOLFLX",
        "select --peak-torque 1 --family X",
        "select --peak-torque 1 --maker X"
      })
  void noOtherMakerShows(String command) throws IOException {
    Run open = Run.of(command);
    Run own = Run.of(command + " --profile {}", profile(SIT));

    assertThat(open.out() + open.err()).containsAnyOf("TOOLFLEX", "SFC", "ktr");
    assertThat(own.out() + own.err())
        .containsAnyOf("GSP", "GSM", "sit")
        .doesNotContain("TOOLFLEX", "RADEX", "SFC", "KTR", "ktr", "Miki");
  }

  @Test
  void anotherMakersCodeIsReadOnlyToFindWhatReplacesIt() throws IOException {
    Path profile = profile(SIT);
    String code = " SFC-040DA2-14B-15B --profile {}";

    assertThat(Run.of("equivalent" + code, profile).out()).contains("GSP 20");
    assertThat(Run.of("check --peak-torque 3" + code, profile).err()).contains("not offered here");
    Run fitted = Run.of("select --peak-torque 3 --format json --fitted" + code, profile);
    assertThat(fitted.json().at("/fitted/instead").asText()).startsWith("GSP");
    assertThat(check(fitted, "company-range").get("status").asText()).isEqualTo("fail");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'makers': ['miki']", "'couplings': ['SFC-040DA2']"})
  void anOptionalFamilyThatTheProfileNamesTakesPart(String keys) throws IOException {
    assertThat(
            Run.of("select --peak-torque 3 --format json --profile {}", profile(keys))
                .json()
                .get("recommended")
                .asText())
        .startsWith("SFC");
  }

  @Test
  void aFaultyProfileIsRefusedWithEveryFault() throws IOException {
    Path file =
        write(
            "p.json",
            """
        {"logo": "../logo.png", "footer": "a\\nb", "maker": [], "makers": ["sit", "acme"],
         "couplings": ["GSP 21", "GSP 20 F19 F12", "SFC-040DA2", null],
         "maxUtilisation": {"motorhub": 0.8, "motor-bore": 0.8, "speed": 80, "torque": "0.8"}}""");

    Run run = Run.of("select --peak-torque 1 --profile {}", file);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().map(line -> line.replaceFirst(".*p\\.json: (\\S+): .*", "$1")))
        .containsExactly(
            "maker",
            "name",
            "footer",
            "logo",
            "makers[1]",
            "couplings[0]",
            "couplings[1]",
            "couplings[2]",
            "couplings[3]",
            "maxUtilisation.motorhub",
            "maxUtilisation.motor-bore",
            "maxUtilisation.speed",
            "maxUtilisation.torque");
    assertThat(Run.of("catalog list --profile {}", profile(SIT + ", " + SIT)).err())
        .contains("a key that stands twice");
    assertThat(Run.of("catalog list --profile {}", profile("'makers': []")).err())
        .contains("makers: A list of 1 to");
  }

  @Test
  void aLogoMustBeASmallPicture() throws IOException {
    Path profile = profile("'logo': 'logo.png'");
    write("logo.png", "<svg/>");
    assertThat(Run.of("catalog list --profile {}", profile).err())
        .contains("no readable PNG or JPEG");
    write("logo.png", "x".repeat(300_000));
    assertThat(Run.of("catalog list --profile {}", profile).err()).contains("at most 256 KiB");
    logo(2001, "png");
    assertThat(Run.of("catalog list --profile {}", profile).err()).contains("2000 pixels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void aSheetHasTheCompanysNameLogoAndFooterAsText(String format) throws IOException {
    logo(40, format);
    Path profile = profile("'logo': 'logo.png', 'footer': '<i>Form 12'");
    Run.of("report -o {} --profile {}" + AXIS, folder.resolve("s.html"), profile);
    Run.of("report -o {} --profile {}" + AXIS, folder.resolve("s.pdf"), profile);

    assertThat(folder.resolve("s.html"))
        .content(UTF_8)
        .contains("A &amp; &lt;B&gt;", "&lt;i&gt;Form 12 · Torsio", "src=\"data:image/" + format);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("s.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("A & <B>", "<i>Form 12 · Torsio");
      PDResources first = pdf.getPage(0).getResources();
      assertThat(first.getXObjectNames()).anyMatch(first::isImageXObject);
    }
  }

  @Test
  void aSheetSaysSoIfItIsOpenedUnderOtherRules() throws IOException {
    Path profile = profile("'maxUtilisation': {'speed': 0.5}");
    Path sheet = folder.resolve("s.html");
    Run.of("report -o {} --profile {}" + AXIS, sheet, profile);

    assertThat(Run.of("recheck {} --profile {}", sheet, profile).out())
        .contains("GSP 20")
        .doesNotContain("company rules");
    assertThat(Run.of("recheck {}", sheet).out()).contains("other company rules", "[speed=0.5]");
    assertThat(Run.of("select --input {} --format json", sheet).json().get("warnings").toString())
        .contains("Now: none");
  }

  /** With 14 Nm in place of 15 Nm, GSP 20 no longer carries 2 · 7.16 Nm, but still 2 · 6 Nm. */
  @Test
  void aRevisedFamilyTakesTheBuiltInOnesPlaceAndRecheckFindsTheSheetsThatItAffects()
      throws IOException {
    Path sheets = Files.createDirectory(folder.resolve("sheets"));
    Run.of("report --peak-torque 7.16 -o {}", sheets.resolve("hard.html"));
    Run.of("report --peak-torque 6 -o {}", sheets.resolve("light.html"));
    Path revised =
        write(
            "revised-gsp.json",
            Run.of("catalog export GSP")
                .out()
                .replace("\"nominalTorque\": 15,", "\"nominalTorque\": 14,"));

    Run run = Run.of("recheck {} --catalog {} --format json", sheets, revised);

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.json().findValuesAsText("status")).containsExactly("unsuitable", "unchanged");
    assertThat(Run.of("select --format json --catalog {}" + AXIS, revised).out())
        .contains("from the file revised-gsp.json")
        .doesNotContain(folder.toString());
    assertThat(Run.fed("id,peakTorque\nX,6\n", "batch - --catalog {}", revised).out())
        .contains("revised-gsp.json");
    Path twin = Files.copy(revised, folder.resolve("twin.json"));
    assertThat(Run.of("catalog list --catalog {} --catalog {}", revised, twin).err())
        .contains("already taken by " + revised);
  }

  private static JsonNode check(Run run, String id) throws IOException {
    return run.json()
        .at("/candidates/0/checks")
        .valueStream()
        .filter(check -> check.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private void logo(int width, String format) throws IOException {
    ImageIO.write(
        new BufferedImage(width, 20, BufferedImage.TYPE_INT_RGB),
        format,
        folder.resolve("logo.png").toFile());
  }

  private Path profile(String keys) throws IOException {
    return write("profile.json", ("{'name': 'A & <B>', " + keys + "}").replace('\'', '"'));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
