package io.torsio.documents.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import io.torsio.documents.json.ApplicationJson;
import io.torsio.documents.json.ResultJson;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Recording;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculationSheetTest {
  private static final Torsio TORSIO =
      Guice.createInjector(new TorsioModule()).getInstance(Torsio.class);
  private static final Texts ENGLISH = Texts.of(Language.ENGLISH);
  private static final String AXIS =
      """
      {"peakTorque": "63 lb-in", "motorInertia": 1.59e-4, "motorShaft": 19, "loadShaft": 12.7, "radial": 0.05, "overloadTorque": 9,
       "temperature": 40, "maxTwist": 1, "excitationFrequency": 9, "maxLength": 99, "maxDiameter": 99, "maxPositionError": 99,
       "mechanism": "ball-screw", "mass": 50, "lead": 10, "screwDiameter": 20, "screwLength": 500, "velocity": 0.2}""";

  @ParameterizedTest
  @CsvSource({
    "ENGLISH, METRIC, A4, 595",
    "GERMAN, METRIC, LETTER, 612",
    "ITALIAN, IMPERIAL, A4, 595"
  })
  void thePdfSaysWhatTheJsonSays(Language language, UnitSystem units, Paper paper, int width)
      throws IOException {
    Texts texts = Texts.of(language, units);
    CalculationSheet.Document sheet = sheet("", draft(AXIS), texts, paper).pdf();
    JsonNode result =
        new ObjectMapper()
            .readTree(
                new ResultJson(texts)
                    .selection(
                        TORSIO.select(draft(AXIS), List.of(), Ranking.INERTIA), TORSIO.fields())
                    .compact());
    JsonNode best = result.at("/candidates/0");

    assertThat(text(sheet, 1, 1))
        .contains(
            squeezed(best.get("orderCode").asText()),
            "2026-12-21",
            "Torsio" + Torsio.version(),
            "1/",
            "Ø");
    assertThat(text(sheet, 1, 1))
        .contains(squeezed(best.get("parts").findValuesAsText("code")))
        .contains(squeezed(texts.get("check.diameter")));
    assertThat(text(sheet, 2, 9))
        .contains(squeezed(best.get("checks").findValuesAsText("formula")))
        .contains(squeezed(result.at("/load/steps").findValuesAsText("formula")))
        .contains(squeezed(result.get("candidates").findValuesAsText("coupling")))
        .contains("63lb-in", "h6", "M5", squeezed(texts.get("result.own-rule")));
    assertThat(sheet.warnings()).isEmpty();
    try (PDDocument document = Loader.loadPDF(sheet.bytes())) {
      for (PDPage page : document.getPages()) {
        assertThat(Math.round(page.getMediaBox().getWidth())).isEqualTo(width);
        for (var font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"GSP 16, GSP16isUNSUITABLE", "GSMC 025, GSMC025isconditional:NOTCONFIRMED"})
  void aCouplingThatIsNotSuitableSaysSoAtTheTop(String code, String verdict) throws IOException {
    assertThat(text(sheet(code, draft(AXIS), ENGLISH, Paper.A4).pdf(), 1, 1))
        .containsSubsequence(verdict, "Donotorder", "Ordercode");
  }

  @Test
  void aRecordedValueStaysARecordedOneInThePdf() throws IOException {
    Recording.Meter meter = Recording.meter();
    meter.add(new Time(0), new Torque(2));
    meter.add(new Time(1), new Torque(-2));
    Draft draft = draft(AXIS).recording(meter.finish());
    byte[] pdf = sheet("", draft, ENGLISH, Paper.A4).pdf().bytes();
    Draft again = draft("{}");
    SavedCalculation.read("s.pdf", pdf, again);

    assertThat(again.application().given())
        .isEqualTo(draft.application().given())
        .doesNotContainKey(Fields.RATED_TORQUE);
    assertThat(again.application().derived())
        .contains(new Derived(Fields.RATED_TORQUE, new Torque(2), Derived.Source.RECORDING));
    assertThatThrownBy(() -> SavedCalculation.read("s.pdf", Arrays.copyOf(pdf, 300), again))
        .hasMessageContaining("s.pdf: sheet.");
  }

  @Test
  void aUsersTextStaysTextAndPageOneStaysOnePage() throws IOException {
    String markup = "<img src=\"logo.png\"/>&amp;";
    Draft draft =
        draft(AXIS)
            .put(Fields.ID, markup + "\u0000\uD800")
            .put(Fields.AUTHOR, "Łukasz Dvořák 日")
            .put(Fields.PROJECT, "W".repeat(9000));
    CalculationSheet sheet = sheet("GSP 16", draft, Texts.of(Language.GERMAN), Paper.LETTER);
    CalculationSheet.Document pdf = sheet.pdf();

    assertThat(text(pdf, 1, 1)).contains(squeezed(markup), "ŁukaszDvořák□", "Außendurchmesser");
    assertThat(text(pdf, 2, 99).chars().filter(c -> c == 'W').count()).isGreaterThanOrEqualTo(9000);
    assertThat(pdf.warnings()).singleElement().asString().contains("U+65E5");
    assertThat(new String(sheet.html().bytes(), UTF_8))
        .contains("&lt;img", "<svg")
        .doesNotContain("<img", "<script", "<link");
  }

  @ParameterizedTest
  @CsvSource({
    "../../etc/passwd, 0007-etc-passwd.pdf",
    "Rüstplatz: Nr. 1, 0007-Rustplatz-Nr-1.pdf",
    "CON, 0007-CON.pdf",
    "日本, 0007.pdf",
    "'', 0007.pdf"
  })
  void aRowsFileNameIsSafeWhateverItsId(String id, String name) {
    assertThat(SheetFolder.fileName(7, id)).isEqualTo(name);
  }

  private static CalculationSheet sheet(String code, Draft draft, Texts texts, Paper paper) {
    return CalculationSheet.of(
        TORSIO,
        new Choice(code, List.of(), Ranking.INERTIA),
        draft,
        new CalculationSheet.Style(texts, paper, LocalDate.of(2026, 12, 21)));
  }

  private static Draft draft(String json) {
    Draft draft = TORSIO.fields().draft(Language.ENGLISH);
    ApplicationJson.read("test", json.getBytes(UTF_8), draft);
    return draft;
  }

  private static String text(CalculationSheet.Document sheet, int firstPage, int lastPage)
      throws IOException {
    try (PDDocument document = Loader.loadPDF(sheet.bytes())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setStartPage(firstPage);
      stripper.setEndPage(lastPage);
      return squeezed(stripper.getText(document));
    }
  }

  /** Lines wrap and subscripts are set low, so spaces and underscores do not count. */
  private static String squeezed(String text) {
    return text.replaceAll("[\\s_]", "");
  }

  private static List<String> squeezed(List<String> texts) {
    return texts.stream().map(CalculationSheetTest::squeezed).toList();
  }
}
