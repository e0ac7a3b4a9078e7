package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With k = 2, GSP 20 takes a peak of 7.5 Nm and GSP 30 one of 17.5 Nm. */
class MachinesTest {
  private static final String CASES =
      """
      {"id": "Z", "motorShaft": 19, "loadShaft": 16, "speed": 3000,
       "cases": [{"case": "rapid", "peakTorque": 7}, {"case": "drilling", "peakTorque": 5, "loadType": "impact", "speed": 200}]}""";
  private static final String SHAFTS = " --motor-shaft 19 --load-shaft 16";

  @TempDir Path folder;

  /** SERVOPLUS under the code OWN, with that T_KN in place of size 20's 15 Nm. */
  private Path own(int nominalTorque) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode family = mapper.readTree(Run.of("catalog export GSP").out());
    ((ObjectNode) family.at("/sizes/1")).put("nominalTorque", nominalTorque);
    ((ObjectNode) family).put("code", "OWN");
    return Files.writeString(
        Files.createDirectories(folder.resolve("families")).resolve("gsp.json"), family.toString());
  }

  @Test
  void anAxisWithCasesHasOneCouplingAndNamesTheGoverningCase() throws IOException {
    JsonNode answer = Run.fed(CASES, "select --input - --format json").json();

    assertThat(answer.at("/candidates/0/orderCode").asText()).isEqualTo("GSP 30 F19 F16");
    assertThat(answer.at("/candidates/0/checks/0/case").asText()).isEqualTo("drilling");
    assertThat(answer.at("/candidates/0/checks/0/demand").asDouble()).isEqualTo(20);
    assertThat(answer.at("/cases/0/application/speed").asInt()).isEqualTo(3000);
    assertThat(answer.at("/cases/1/application/speed").asInt()).isEqualTo(200);
    assertThat(
            Run.fed(answer.get("application").toString(), "select --input - --format json").json())
        .isEqualTo(answer);
    assertThat(Run.fed(CASES, "select --input -").out())
        .contains("The governing case is \"drilling\"")
        .containsPattern("Limit +rapid +drilling")
        .containsPattern("Torque +20 Nm +35 Nm +40 % +57 %");
  }

  @Test
  void aFlagWinsInEveryCase() {
    assertThat(Run.fed(CASES, "select --input - --load-type uniform").out())
        .contains("GSP 20 F19 F16");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "select | {'cases': [{'case': 'a', 'peakTorque': 7, 'loadShaft': 14}, {'case': 'b', 'peakTorque': 7, 'loadShaft': 16}]} | 14 mm in the case 'a', and 16 mm in the case 'b'",
        "select | {'cases': [{'case': 'a', 'peakTorque': 7}, {'case': 'b'}]} | cases.2.peakTorque: Case b: The motor",
        "select | {'cases': [{'peakTorque': 7, 'peakTorque': 70}]} | given twice",
        "select | {'peakTorque': 7, 'cases': [{'sped': 7}, {}]} | Case 1: There is no such field. Did you mean 'speed'",
        "select | {'peakTorque': 7, 'cases': {'case': 'a'}} | must be a list of objects",
        "select | {'peakTorque': 7, 'fitted': 'GSP 25'} | fitted: ",
        "check GSP20F19F16 | {'cases': [{'peakTorque': 7, 'loadShaft': 14}]} | 14 mm",
        "load | {'mechanism': 'rotary', 'tableDiameter': 300, 'mass': 5, 'cases': [{'mass': 50}]} | Cases cannot be given here"
      })
  void badInputIsRefusedWithItsPlace(String command, String json, String message) {
    Run run = Run.fed(json.replace('\'', '"'), command + " --input -");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message.replace('\'', '"'));
  }

  @Test
  void aFittedCouplingIsJudgedEvenWhereASmallerOneWouldDo() throws IOException {
    JsonNode answer = Run.of("select --peak-torque 7 --fitted GSP30F19F16 --format json").json();
    assertThat(answer.get("recommended").asText()).isEqualTo("GSP 30");
    assertThat(answer.at("/candidates/0/orderCode").asText()).isEqualTo("GSP 30 F19 F16");
  }

  @Test
  void anotherMotorMakesTheFittedCouplingUnsuitable() throws IOException {
    Run run = Run.of("select --motor SGM7J-04A --fitted GSP20F19F16 --format json");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/fitted/verdict").asText()).isEqualTo("unsuitable");
    assertThat(run.json().at("/fitted/instead").asText()).isEqualTo("GSP 20 F14 F16");
    assertThat(run.json().at("/candidates/0/orderCode").asText()).isEqualTo("GSP 20 F19 F16");
  }

  @Test
  void theMakersReplyInASheetHoldsOnlyForItsCoupling() {
    Path sheet = folder.resolve("reply.html");
    assertThat(
            Run.of(
                    "report GSP30 --motor SGM7J-08A --load-shaft 10 --radial 0 --load-hub-torque 36 -o {}",
                    sheet)
                .status())
        .isZero();
    assertThat(Run.of("check --input {}", sheet).status()).isZero();
    assertThat(Run.of("check GSMC025 --input {}", sheet).status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z.pdf", "z.html"})
  void aSheetKeepsItsCases(String name) throws IOException {
    Run.fed(CASES, "report --input - -o {}", folder.resolve(name));
    assertThat(Run.of("select --format json --input {}", folder.resolve(name)).json())
        .isEqualTo(Run.fed(CASES, "select --input - --format json").json());
  }

  @Test
  void aSheetSaysWhatARevisedCatalogueChanges() throws IOException {
    Path sheet = folder.resolve("x.pdf");
    Run.of("report --peak-torque 7 -o {} --family OWN --catalog {}" + SHAFTS, sheet, own(15));
    JsonNode previous =
        Run.of("select --format json --input {} --catalog {}", sheet, own(12))
            .json()
            .get("previous");

    assertThat(
            Stream.of("coupling", "orderCode", "verdict", "verdictNow")
                .map(key -> previous.get(key).asText()))
        .containsExactly("OWN 20", "OWN 20 F19 F16", "suitable", "unsuitable");
    assertThat(previous.get("message").asText())
        .contains("is now OWN 30 F19 F16", "OWN 20 Nominal torque from 15 Nm to 12 Nm");
    assertThat(Run.of("select --input {} --catalog {}", sheet, own(12)).out())
        .startsWith("The answer was OWN 20 F19 F16");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "release-1.1.0/sheet.pdf",
        "release-1.1.0/sheet.html",
        "release-1.0.0/recorded.pdf"
      })
  void anEarlierSheetOpensAndSaysThatItKeptNoResult(String name) {
    Path sheet = Path.of("src/test/resources", name);
    Run run = Run.of("select --input {}", sheet);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("kept no result");
    assertThat(Run.of("recheck {}", sheet).out()).contains("kept no result");
  }

  @Test
  void aDiscCouplingIsRecheckedWithTheBoresThatItWasOrderedWith() {
    Path sheet = folder.resolve("disc.html");
    Run.of("report --peak-torque 5 --motor-shaft 19 --load-shaft 20 --family GSMC -o {}", sheet);

    assertThat(Run.of("recheck {}", sheet).out()).contains("Unchanged");
    Run revised = Run.of("recheck {} --load-shaft 22", sheet);
    assertThat(revised.out()).contains("GSMC 020 Ø19 Ø20", "no longer");
    assertThat(revised.status()).isOne();
  }

  @Test
  void recheckGoesThroughAFolderWithOneLineForEachFile() throws IOException {
    Path saved = Files.createDirectories(folder.resolve("saved/mill"));
    Path list = Files.writeString(saved.resolve("axes.csv"), "id,peakTorque\nX,7\nY,14\n");
    String own = " --family OWN --catalog \"" + own(15) + "\"";
    Run.of("report --peak-torque 7 -o {}" + SHAFTS + own, saved.resolve("x.pdf"));
    Run.of("report --peak-torque 14 -o {}" + SHAFTS + own, saved.resolve("y.html"));
    Run.of(
        "batch {} -o {} --dossier {}" + own,
        list,
        saved.resolve("result.xlsx"),
        saved.resolve("dossier.zip"));

    try (PDDocument foreign = new PDDocument()) {
      foreign.save(saved.resolve("drawing.pdf").toFile());
    }
    Run same = Run.of("recheck {}" + own, saved.getParent());
    assertThat(same.status()).isZero();
    assertThat(same.out().lines())
        .hasSize(4)
        .allMatch(line -> line.contains("Unchanged") || line.contains("Changed: 0"));
    assertThat(same.err()).contains("axes.csv: passed over", "drawing.pdf: passed over");

    Run run = Run.of("recheck {} --format json --family OWN --catalog {}", saved, own(12));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().findValuesAsText("status"))
        .containsExactly("unsuitable", "unsuitable", "unsuitable", "unchanged");
    assertThat(run.json().at("/files/0/changes/0/id").asText()).isEqualTo("X");

    Files.writeString(saved.resolve("cut.pdf"), "%PDF-1.7");
    own(15);
    assertThat(Run.of("recheck {}" + own, saved).status()).isEqualTo(2);
    assertThat(Run.of("recheck {}", list).status()).isEqualTo(2);
  }

  @Test
  void aDossierHasTheWholeMachineUnderSafeNames() throws IOException {
    Path dossier = folder.resolve("machine.zip");
    Run run =
        Run.fed(
            "Axis,Case,Peak torque\n../X,a,3\n,b,2\nCON,a,900\n<b>Ü,a,x\n",
            "batch - --load-type impact --dossier {}" + SHAFTS,
            dossier);

    assertThat(run.err()).contains("for lack of a suitable coupling: CON", "has an error: <b>Ü");
    try (ZipFile zip = new ZipFile(dossier.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly(
              "result.csv",
              "order-list.csv",
              "cards/0002-X.pdf",
              "step/0002-X.step",
              "machine.pdf");
      try (PDDocument pdf =
          Loader.loadPDF(zip.getInputStream(zip.getEntry("machine.pdf")).readAllBytes())) {
        assertThat(pdf.getDocumentCatalog().getDocumentOutline().children())
            .extracting(item -> item.getTitle())
            .containsExactly("Couplings of the machine", "../X", "CON");
        assertThat(new PDFTextStripper().getText(pdf))
            .contains("GSP 20 F19 F16", "<b>Ü", "Case: b");
      }
      String result =
          new String(
              zip.getInputStream(zip.getEntry("result.csv")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(Run.fed(result, "batch -").out())
          .as("without the flags")
          .contains(",ok,GSP 20,GSP 20 F19 F16,0.8,");
    }
  }

  @Test
  void aDossierIsWrittenWholeOrNotAtAll() throws IOException {
    Path dossier = Files.writeString(folder.resolve("machine.zip"), "earlier");
    Run run =
        Run.fed(
            "peakTorque\n" + "7\n".repeat(501),
            "batch - --dossier {} -o {}",
            dossier,
            folder.resolve("result.csv"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("at most 500 axes");
    assertThat(dossier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("machine.zip");
  }

  @Test
  void aWorkbooksOrderListIsInTheReadersLanguageAndNamesWhatItLeavesOut() throws IOException {
    Path order = folder.resolve("order.xlsx");
    Run.fed("id,peakTorque\nX,7\nPresse,900\n", "batch - --lang de --parts {}", order);
    try (ZipFile zip = new ZipFile(order.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .containsSubsequence(
              "Bestellcode", "Achsen", "GSP 20 S", "X", "Nicht bestellt", "Presse");
    }
  }

  @Test
  void aFolderOfSheetsIsWarnedOfThoseThatAreLeftOver() {
    Run.fed("id,peakTorque\nX,7\nY,7\n", "batch - --reports {}", folder);
    assertThat(Run.fed("id,case,peakTorque\nX,a,7\nX,b,7\n", "batch - --reports {}", folder).err())
        .contains("did not write (1)", ": 0003-Y.pdf.");
  }
}
