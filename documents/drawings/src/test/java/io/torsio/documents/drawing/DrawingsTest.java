package io.torsio.documents.drawing;

import static io.torsio.documents.Refusals.refusalOf;
import static io.torsio.documents.drawing.Drafting.BUNDLED;
import static io.torsio.documents.drawing.Drafting.ENGLISH;
import static io.torsio.documents.drawing.DrawingFormat.DXF;
import static io.torsio.documents.drawing.DrawingFormat.STEP;
import static io.torsio.documents.drawing.DrawingFormat.SVG;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.Refusals;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.quantity.Length;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.view.catalog.Outline;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class DrawingsTest {
  private static final Map<String, String> SHAFTS = Map.of("motorShaft", "19", "loadShaft", "20");

  /** GSP 30 is 72 long, with hubs of 22.5 and Ø55, and its screws sweep Ø58. */
  private static final String CODE = "GSP 30 F20 F30";

  @Test
  void theModelIsThreeSolidsWithTheCataloguesFiguresAndSaysThatItIsAnEnvelope() throws IOException {
    DrawingView drawing = BUNDLED.draw("gsp30f20f30", STEP);
    String step = drawing.content();

    assertThat(drawing.fileName()).isEqualTo("GSP-30-F20-F30.step");
    assertThat(drawing.warnings()).isEmpty();
    assertThat(step)
        .contains("AUTOMOTIVE_DESIGN", "SI_UNIT(.MILLI.,.METRE.)")
        .contains("PRODUCT('" + CODE + "','" + CODE + "','Envelope only");
    assertThat(all(step, "MANIFOLD_SOLID_BREP\\('(.*)'"))
        .containsExactly(CODE + " motor hub", CODE + " element", CODE + " load hub");
    assertThat(all(step, "CYLINDRICAL_SURFACE.*,(.*)\\)")).containsOnly("27.5", "10.", "15.");
    assertThat(all(step, "CARTESIAN_POINT\\('',\\((.*?),"))
        .containsOnly("0.", "22.5", "49.5", "72.");
  }

  /** OpenCASCADE would mend a face that is the wrong way round without a word. */
  @Test
  void everyEdgeOfTheModelIsFollowedOnceInEachDirection() throws IOException {
    String step = BUNDLED.draw(CODE, STEP).content();
    List<String> edges = all(step, "(#\\d+)=EDGE_CURVE");

    // Five cylinders, each with four half circles and two lines.
    assertThat(edges).hasSize(30);
    for (String way : List.of("T", "F")) {
      assertThat(all(step, "ORIENTED_EDGE.*(#\\d+),\\." + way))
          .containsExactlyInAnyOrderElementsOf(edges);
    }
  }

  @Test
  void theViewsHaveTrueCirclesAndDimensionsOnTheirLayers() throws IOException {
    String dxf = BUNDLED.draw(CODE, DXF).content();

    assertThat(tags(dxf, "CIRCLE", 40)).containsExactly("27.5", "10", "29", "27.5", "15", "29");
    assertThat(tags(dxf, "CIRCLE", 8))
        .containsExactly("OUTLINE", "OUTLINE", "SWING", "OUTLINE", "OUTLINE", "SWING");
    assertThat(tags(dxf, "DIMENSION", 42))
        .containsExactlyInAnyOrder("72", "22.5", "27", "55", "20", "30", "58", "58");
  }

  @Test
  void noCircleIsDrawnForScrewsWhoseSweepIsNotPrinted() throws IOException {
    String dxf = BUNDLED.draw("SFC-040DA2-14B-19B", DXF).content();

    assertThat(tags(dxf, "CIRCLE", 8)).containsOnly("OUTLINE");
    assertThat(dxf).contains("gives no diameter over the screws");
  }

  @Test
  void aDrawingIsInMillimetresAndInItsReadersLanguage() throws IOException {
    Texts texts = Texts.of(Language.GERMAN, UnitSystem.IMPERIAL);
    AxisRequest none = AxisRequest.of(Language.GERMAN, Map.of(), List.of());

    assertThat(BUNDLED.draw(new DrawingRequest(CODE, none, null, SVG, texts)).content())
        .contains("= 22,5 mm", "Ø30 mm");
    assertThat(
            tags(
                BUNDLED.draw(new DrawingRequest(CODE, none, null, DXF, texts)).content(),
                "TEXT",
                1))
        .contains("22,5", "Ansicht vom Motor");
  }

  @Test
  void theSketchIsTheSheets() throws IOException {
    String sheets = Sketch.of(outline("GSP 30", 20, 30), ENGLISH);

    assertThat(BUNDLED.draw(CODE, SVG).content())
        .contains(sheets.substring(sheets.indexOf('>') + 1));
  }

  @Test
  void aDiameterThatIsNotPrintedIsAskedForAndMarkedAsTheUsers() throws IOException {
    assertThat(refusalOf(() -> BUNDLED.draw("GSM 020", SHAFTS, null, STEP)))
        .startsWith("diameter: The catalogue prints no outer diameter for GSM 020");
    assertThat(BUNDLED.draw("GSM 020", SVG).content()).contains("Schematic");

    DrawingView drawing = BUNDLED.draw("GSM 020", SHAFTS, "2.5 in", DXF);

    assertThat(drawing.fileName()).isEqualTo("GSM-020-19-20.dxf");
    assertThat(tags(drawing.content(), "TEXT", 1))
        .contains("(Ø63.5)")
        .anyMatch(text -> text.contains("63.5 mm was given by the user"));
    assertThat(BUNDLED.draw("GSM 020", SHAFTS, "60", SVG).content())
        .contains("(60 mm)", "In brackets")
        .doesNotContain("Schematic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSM 020        | 20     | diameter: 20 mm cannot hold the bores of GSM 020, which go up to 25 mm
      GSM 020        | 25     | diameter: 25 mm cannot hold
      GSM 020        | -60    | diameter: -60 mm cannot hold
      GSM 020        | 60 m   | is more than ten times the largest bore of GSM 020, 25 mm
      GSM 020        | 60 Nm  | diameter: "60 Nm"
      GSM 020        | 1e999  | diameter: 1e999 is too large
      GSP 30         | 60     | diameter: 60 mm contradicts the catalogue, which prints 55 mm
      GSP 16         |        | GSP 16 is not made with these bores: 19 mm, 20 mm. GSP 16 takes bores from 5 to 16 mm.
      GSP 30 F20 F20 |        | motorShaft: 19 mm contradicts the code
      GSP 30 MF 20   |        | code: "GSP 30 MF 20" is a single part
      GSP 31         |        | The nearest valid codes are
      """)
  void whatCannotBeRightIsRefusedInEveryFormat(String code, String diameter, String refusal) {
    for (DrawingFormat format : DrawingFormat.values()) {
      assertThat(refusalOf(() -> BUNDLED.draw(code, SHAFTS, diameter, format))).contains(refusal);
    }
  }

  @Test
  void allThatIsMissingOrWrongIsToldAtOnce() {
    assertThat(
            refusalOf(() -> BUNDLED.draw("GSMC 025", DXF))
                .lines()
                .map(line -> line.split(":", 2)[0]))
        .containsExactly("motorShaft", "loadShaft", "diameter");
    assertThat(refusalOf(() -> BUNDLED.draw("GSP 31", Map.of(), "wide", DXF)))
        .contains("diameter: ", "code: ");
  }

  @Test
  void whatTheCatalogueDoesNotPrintIsWarnedOf() throws IOException {
    assertThat(warnings(BUNDLED.draw("GSP 30 F12.7 F20", STEP)))
        .containsExactly(
            "code: The catalogue does not list the 12.7 mm bore: have the maker confirm it.");
    // (125 − 45) / 2
    assertThat(
            warnings(
                BUNDLED.draw(
                    "TOOLFLEX 55 Al M", Map.of("motorShaft", "30", "loadShaft", "40"), null, STEP)))
        .anyMatch(warning -> warning.startsWith("code: Hub length: 40 mm follows from"));
  }

  @Test
  void aCodeThatDoesNotTellTheSidesIsTurnedByAShaft() throws IOException {
    String code = "SFC-040DA2-14B-19B";
    DrawingView turned = BUNDLED.draw(code, Map.of("motorShaft", "19"), null, DXF);

    assertThat(warnings(BUNDLED.draw(code, DXF)))
        .singleElement()
        .asString()
        .contains("smaller bore");
    assertThat(tags(turned.content(), "CIRCLE", 40)).containsExactly("22", "9.5", "22", "7");
    assertThat(turned.warnings()).isEmpty();
  }

  @Test
  void theOfferSaysWhatCanBeDrawnAndWhyNot() throws IOException {
    OfferView whole = Drawings.offer(outline("GSP 30", 15.875, 20), ENGLISH);
    OfferView discs = Drawings.offer(outline("GSM 020", 19, 20), ENGLISH);
    AxisRequest link = AxisRequest.of(Language.GERMAN, whole.shafts(), List.of());

    assertThat(whole.formats()).containsExactly(STEP, DXF, SVG);
    assertThat(whole.reasons()).isEmpty();
    assertThat(BUNDLED.draw(new DrawingRequest(whole.code(), link, null, STEP, ENGLISH)).code())
        .isEqualTo("GSP 30 F15.875 F20");
    assertThat(discs.formats()).containsExactly(SVG);
    assertThat(discs.diameters()).isEqualTo(new OfferView.Diameters(26, 250));
    assertThat(discs.reasons().get(0).message()).contains("no outer diameter");
    assertThat(Drawings.offer(outline("GSM 020", 19, 40), ENGLISH))
        .matches(offer -> offer.formats().isEmpty() && offer.diameters() == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "hubDiameter": 40, "length": 50                                       | lacks these: hubLength, elementLength
      "hubDiameter": 40, "length": 50, "hubLength": 25                      | length 50.0, hubLength 25.0
      "hubDiameter": 40, "length": 50, "hubLength": 20, "elementLength": 12 | do not make two hubs and an element
      "hubDiameter": 20, "length": 50, "hubLength": 20                      | cannot hold a bore of 20 mm
      """)
  void aFamilyOfOnesOwnIsNotCompletedByGuessing(
      String figures, String refusal, @TempDir Path folder) throws IOException {
    Drafting own = own(folder, figures);

    assertThat(refusalOf(() -> own.draw("OWN 1", SHAFTS, null, STEP))).contains(refusal);
    assertThat(own.draw("OWN 1", SVG).content()).contains("</svg>");
  }

  @Test
  void aUsersTextStaysText(@TempDir Path folder) throws Exception {
    Drafting own = own(folder, "\"hubDiameter\": 40, \"length\": 50, \"hubLength\": 20");
    String svg = own.draw("OWN 1", SHAFTS, null, SVG).content();

    assertThat(own.draw("OWN 1", SHAFTS, null, STEP).content())
        .contains("O''Neil'');\\\\ M\\X2\\00FC\\X0\\ller \\X4\\0001F529\\X0\\")
        .matches("[\\n -~]*");
    assertThat(tags(own.draw("OWN 1", SHAFTS, null, DXF).content(), "TEXT", 1))
        .contains("Catalogue: O'Neil');\\ Müller 🔩, %%%%%%c ^ J \\U+005CU+0041.");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement()
                .getTextContent())
        .contains("<b>& = 50 mm");
    // A family that is built in Java can hold what a family file cannot.
    assertThat(DxfFile.plain("0\nEOF")).isEqualTo("0 EOF");
    assertThat(StepFile.string("0\nEOF")).isEqualTo("'0 EOF'");
  }

  private static Drafting own(Path folder, String figures) throws IOException {
    String family =
        """
        {"formatVersion": 2, "code": "OWN", "name": "Own", "method": "general",
         "printedChecks": ["speed"],
         "maker": "O'Neil');\\\\ Müller 🔩", "edition": "%%c ^J \\\\U+0041",
         "construction": "jaw", "symbols": {"length": "<b>&"},
         "codes": {"designation": "{family} {size}", "complete": "{family} {size}"},
         "sizes": [{"size": "1", "nominalTorque": 10, "inertia": 1e-5,
                    "minBore": 6, "maxBore": 20, FIGURES}]}
        """;
    Path file = Files.writeString(folder.resolve("own.json"), family.replace("FIGURES", figures));
    return Drafting.in(Map.of("TORSIO_CATALOG", file.toString()));
  }

  private static Outline outline(String code, double motor, double load) {
    return new Outline(
        BUNDLED.coupling(code), Optional.of(new Length(motor)), Optional.of(new Length(load)));
  }

  private static List<String> warnings(DrawingView drawing) {
    return drawing.warnings().stream().map(Refusals::line).toList();
  }

  private static List<String> all(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  /** The values of one group code in all entities of a type. */
  private static List<String> tags(String dxf, String type, int code) {
    List<String> lines = dxf.lines().toList();
    List<String> values = new ArrayList<>();
    String entity = "";
    for (int i = 0; i < lines.size(); i += 2) {
      int found = Integer.parseInt(lines.get(i).strip());
      if (found == 0) {
        entity = lines.get(i + 1);
      } else if (found == code && entity.equals(type)) {
        values.add(lines.get(i + 1));
      }
    }
    return values;
  }
}
