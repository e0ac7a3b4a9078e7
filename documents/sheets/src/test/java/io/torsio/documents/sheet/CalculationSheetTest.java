package io.torsio.documents.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.documents.Refusals;
import io.torsio.files.InputFile;
import io.torsio.files.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Ids;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Selections;
import io.torsio.services.view.selection.SelectionView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculationSheetTest {
  private static final Injector PRODUCT =
      Guice.createInjector(new TorsioModule(), new SheetsModule());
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
    SheetView sheet = sheet("", axis(), texts, paper, true);
    JsonNode result =
        new ObjectMapper()
            .readTree(
                Json.compact(
                    PRODUCT
                        .getInstance(Selections.class)
                        .select(
                            new SelectRequest(axis(), Shortlist.ALL, Detail.FULL, texts.brief()))));
    JsonNode best = result.at("/candidates/0");

    assertThat(text(sheet, 1, 1))
        .containsPattern("20\\d\\d-\\d\\d-\\d\\d")
        .contains(squeezed(best.get("orderCode").asText()), "Torsio" + Torsio.version(), "1/", "Ø");

    assertThat(text(sheet, 1, 1))
        .contains(squeezed(best.get("parts").findValuesAsText("code")))
        .contains(squeezed(texts.get("check.diameter")));
    assertThat(text(sheet, 2, 9))
        .contains(squeezed(best.get("checks").findValuesAsText("formula")))
        .contains(squeezed(result.at("/load/steps").findValuesAsText("formula")))
        .contains("GSM020", "GSMC020")
        .doesNotContain("GSP45")
        .contains("63lb-in", "h6", "M5", squeezed(texts.get("result.own-rule")));
    assertThat(sheet.defects()).isEmpty();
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
    assertThat(text(sheet(code, axis(), ENGLISH, Paper.A4, true), 1, 1))
        .containsSubsequence(verdict, "Donotorder", "Ordercode");
  }

  @Test
  void aRecordedValueStaysARecordedOneInThePdf() throws IOException {
    byte[] pdf =
        sheet(
                "",
                axis("recordedPeakTorque", "2", "recordedRmsTorque", "2"),
                ENGLISH,
                Paper.A4,
                true)
            .bytes();

    SelectionView again = reopened(pdf);
    assertThat(again.application())
        .containsEntry("recordedRmsTorque", 2.0)
        .doesNotContainKey("ratedTorque");
    assertThat(again.derived())
        .contains(new SelectionView.DerivedView("ratedTorque", 2, "recording"));
    assertThatThrownBy(() -> reopened(Arrays.copyOf(pdf, 300)))
        .hasMessageContaining("s.pdf: sheet.");
  }

  @Test
  void attachmentsAreFoundInBranchesOfTheNameTree() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (PDDocument document = Loader.loadPDF(sheet("", axis(), ENGLISH, Paper.A4, true).bytes())) {
      PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
      PDEmbeddedFilesNameTreeNode root = new PDEmbeddedFilesNameTreeNode();
      root.setKids(List.of(names.getEmbeddedFiles()));
      names.setEmbeddedFiles(root);
      document.save(saved);
    }

    assertThat(reopened(saved.toByteArray()).application()).containsEntry("loadShaft", 12.7);
  }

  @Test
  void aPdfPastTheLimitIsRefusedWithIt() {
    assertThat(
            Refusals.refusalOf(
                () -> reopened(Arrays.copyOf("%PDF-1.7".getBytes(UTF_8), (16 << 20) + 1))))
        .contains("s.pdf", "at most 16 MiB");
  }

  @Test
  void aUsersTextStaysTextAndPageOneStaysOnePage() throws IOException {
    String markup = "<img src=\"logo.png\"/>&amp;";
    AxisRequest axis =
        axis(
            "id",
            markup + "\u0000\uD800",
            "author",
            "Łukasz Dvořák 日",
            "project",
            "W".repeat(9000));
    SheetView pdf = sheet("GSP 16", axis, Texts.of(Language.GERMAN), Paper.LETTER, true);

    assertThat(text(pdf, 1, 1)).contains(squeezed(markup), "ŁukaszDvořák□", "Außendurchmesser");
    assertThat(text(pdf, 2, 99).chars().filter(c -> c == 'W').count()).isGreaterThanOrEqualTo(9000);
    assertThat(pdf.defects()).singleElement().asString().contains("U+65E5");
    assertThat(new String(sheet("GSP 16", axis, ENGLISH, Paper.A4, false).bytes(), UTF_8))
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
    assertThat(Binder.fileName(7, id) + ".pdf").isEqualTo(name);
  }

  private static SheetView sheet(
      String code, AxisRequest axis, Texts texts, Paper paper, boolean pdf) throws IOException {
    return PRODUCT
        .getInstance(Sheets.class)
        .report(
            new ReportRequest(axis, Shortlist.ALL.about(code), Ids.of(paper), pdf, false, texts));
  }

  /** With more fields, as keys and values in turn. */
  private static AxisRequest axis(String... more) {
    Map<String, String> fields = new HashMap<>();
    for (int i = 0; i < more.length; i += 2) {
      fields.put(more[i], more[i + 1]);
    }
    return new AxisRequest(
        Language.ENGLISH,
        fields,
        List.of(),
        null,
        InputFile.of("test", AXIS.getBytes(UTF_8)),
        null);
  }

  private static SelectionView reopened(byte[] pdf) throws IOException {
    AxisRequest saved =
        new AxisRequest(
            Language.ENGLISH, Map.of(), List.of(), InputFile.of("s.pdf", pdf), null, null);
    return PRODUCT
        .getInstance(Selections.class)
        .select(new SelectRequest(saved, Shortlist.ALL, Detail.FULL, ENGLISH));
  }

  private static String text(SheetView sheet, int firstPage, int lastPage) throws IOException {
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
