package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real shafts, as a designer types them. */
class ShaftEndsTest {
  private static final String THIN = " --motor SGM7J-08A --load-shaft 10";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
Ø19 k6 x 40            | k6           | 40
19h6                   | h6           |
19 +0 -0.013           | 0/-0.013     |
19 ±0.01 x 35 mm       | +0.01/-0.01  | 35
0.75 +0/-0.0005 in     | 0/-0.0127    |
Ø0.75 x 1.5 in         |              | 38.1
""")
  void aShaftsTextGivesItsToleranceAndLength(String shaft, String tolerance, Double length)
      throws IOException {
    JsonNode read =
        Run.of("select --format json --peak-torque 5 --motor-shaft \"" + shaft + "\"")
            .json()
            .get("application");

    assertThat(read.path("motorShaftTolerance").textValue()).isEqualTo(tolerance);
    assertThat(read.path("motorShaftLength").asDouble())
        .isCloseTo(length == null ? 0 : length, within(1e-9));
  }

  @Test
  void aDialReadingIsTwiceTheOffsetAndASlopeIsAnAngle() throws IOException {
    JsonNode read =
        Run.of(
                "select --format json --peak-torque 5 --radial \"0.12 TIR\" --angular \"0.05 mm/100 mm\"")
            .json()
            .get("application");

    assertThat(read.get("radial").asDouble()).isEqualTo(0.06);
    assertThat(read.get("angular").asDouble()).isCloseTo(0.028648, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
--load-shaft "12 h6" --load-shaft-tolerance h7    | contradicts
--load-shaft "Ø12 x 20" --load-shaft-length 25    | contradicts
--load-shaft "11 taper 1:10"                      | conical bores on request
--load-shaft-tolerance tight                      | is no tolerance
--load-shaft-tolerance 0.005-0.011                | is no tolerance
--load-shaft "19 h6 x 6 x 40"                     | two sizes
--shaft-warming 20                                | Length that warms
--confirmed-checks load-hub                       | no list of checks
""")
  void whatCannotBeMeantIsRefused(String fields, String words) {
    Run run = Run.of("select --peak-torque 5 " + fields);

    assertThat(run.err()).contains(words);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void theAnswerLeadsWithTheQuestionAndTheReplySettlesIt() throws IOException {
    Run asked = Run.of("select --format json" + THIN);

    assertThat(Run.of("select" + THIN).out()).startsWith("Ask SIT to confirm GSP 30 F19 F10");
    assertThat(asked.json().at("/ask/questions/0/message").asText())
        .isEqualTo("Does the hub hold 16.7 Nm on a 10 mm shaft? We estimate 22.6 Nm.");
    assertThat(asked.status()).isEqualTo(1);
    assertThat(Run.of("check GSP30 --load-hub-torque 22" + THIN).out())
        .contains("GSP 30 F19 F10", ": suitable", "The user states");
  }

  /** The demand is 2 · 8.36 Nm. A shaft of 18 mm fills 80 % of the hub, which makes it 20.9 Nm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
--load-shaft 10                          | 16.8 | ''
--load-shaft "10 h7 x 18" --shaft-gap 10 | 20.9 | --confirmed-checks load-tolerance,gap
""")
  void theReplyThatIsAskedForMakesTheCouplingSuitable(String shaft, String least, String checks) {
    String axis = " --motor SGM7J-08A " + shaft;

    assertThat(Run.of("select" + axis).out().replaceAll("\\s+", " "))
        .contains("--load-hub-torque (a filled hub must hold at least " + least + " Nm)", checks);
    assertThat(Run.of("check GSP30 --load-hub-torque " + least + axis + " " + checks).status())
        .isZero();
  }

  @Test
  void aChangeOfTheUsersOwnComesBeforeTheQuestion() {
    assertThat(Run.of("select --motor SGM7J-08A --load-shaft \"12 h11\"").out())
        .containsSubsequence("load shaft tolerance h6", "Ask SIT");
  }

  @Test
  void aListsCellThatIsNoValueOfItsNewFieldIsLeftOutWithAWarning() {
    Run run =
        Run.fed(
            "Axis,Peak torque,Load shaft,Keyway,Brake torque\nA,5,12,6x6,none\nB,5,12,yes,20\n",
            "batch -");

    assertThat(run.out().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).contains(",ok,GSP 20,", "is not used"),
            row -> assertThat(row).contains(",none,", "keyway"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "it"})
  void theFittersCardIsOnePage(String language, @TempDir Path folder) throws IOException {
    Path card = folder.resolve("card.pdf");

    Run.of(
        "report --card --paper letter --motor SGM7J-08A --load-shaft \"12 h6 x 20\" --shaft-gap 30 --load-keyway --lang "
            + language
            + " -o {}",
        card);

    try (PDDocument pages = Loader.loadPDF(card.toFile())) {
      assertThat(pages.getNumberOfPages()).isOne();
      assertThat(new PDFTextStripper().getText(pages)).contains("GSP 30 F19 F12", "TIR", "30 mm");
    }
  }

  /**
   * GSP 30 allows 0.25 mm, 2° and 0.8 mm. A third of each is a dial reading of 0.167 mm, 1.16 mm
   * over 100 mm, and 0.267 mm.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
GSP30                  | (TIR) below 0.16 mm
GSP30                  | below 1.1 mm over 100 mm
GSP30                  | below 0.26 mm while cold
GSP30 --units imperial | Ø0.74803 in, h6
GSP30 --shaft-gap 5    | Do not fit it
GSM020 --radial 0      | none is allowed
""")
  void theCardSaysWhatAFitterCanMeasure(String coupling, String words, @TempDir Path folder)
      throws IOException {
    Path card = folder.resolve("card.html");

    Run.of("report --card --peak-torque 3 --motor-shaft 19 -o {} " + coupling, card);

    assertThat(card).content(StandardCharsets.UTF_8).contains(words);
  }

  @Test
  void aFullyDescribedAxisKeepsItsChecksOnPageOneAndLeavesNoPageEmpty(@TempDir Path folder)
      throws IOException {
    Path sheet = folder.resolve("sheet.pdf");

    Run.of(
        "report --motor SGM7J-08A --motor-shaft 19h6x35 --load-shaft 12h6x20 --shaft-gap 30"
            + " --mechanism ball-screw --mass 100 --lead 10 --screw-diameter 20 --screw-length 500"
            + " --incline 90 --velocity 0.2 --acceleration-time 0.1 --brake-torque 2.39"
            + " --motor-keyway --load-keyway --radial 0.05 --max-radial-force 50"
            + " --paper letter --lang de -o {}",
        sheet);

    try (PDDocument pages = Loader.loadPDF(sheet.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      for (int page = 1; page <= pages.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        String text = reader.getText(pages);
        assertThat(text.contains("Nicht geprüft")).isEqualTo(page == 1);
        assertThat(text.lines()).hasSizeGreaterThan(3);
        assertThat(text).doesNotContainPattern("/22,\\s");
      }
    }
  }
}
