package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final List<String> SIX_CODES =
      List.of(
          "GSP 20 F19 F12",
          "GSP 30 F24 F15",
          "GSP 20 F14 F10",
          "GSP 16 F14 F8",
          "GSP 45 F28 F30",
          "");

  @ParameterizedTest
  @ValueSource(strings = {"axes-clean.csv", "axes-german-excel.csv", "axes-us-excel.csv"})
  void theSameAxesFromThreeOfficesGetTheSameCouplings(String file) throws IOException {
    BatchRun run = BatchRun.of(BatchRun.resource(file));

    assertThat(run.column("orderCode")).isEqualTo(SIX_CODES);
    assertThat(run.tally()).isEqualTo(new Tally(5, 1, 0));
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aResultReadsBackAsTheSameAxes(TableFormat format) throws IOException {
    byte[] result = BatchRun.of(BatchRun.resource("axes-german-excel.csv"), format).output();

    BatchRun again = BatchRun.of(result);

    assertThat(again.column("orderCode")).isEqualTo(SIX_CODES);
    assertThat(again.column("utilisation").get(0)).isEqualTo("0.954667");
  }

  @Test
  void aFileForExcelKeepsTheInputsSeparatorAndDecimalMark() throws IOException {
    assertThat(BatchRun.of(BatchRun.resource("axes-german-excel.csv"), TableFormat.CSV).text())
        .startsWith("\uFEFFAchse;Nennmoment;Spitzenmoment;Trägheitsmoment Motor [kgcm²];")
        .contains(
            "\r\nX-Achse;2,39;7,16;1,59;6;3.000;Ø19;Ø12;0,05;1;;ok;GSP 20;GSP 20 F19 F12;0,954667;torque;;\r\n");
  }

  @Test
  void aBadRowIsReportedInPlaceWithEveryFaultAndTheOthersGoOn() throws IOException {
    BatchRun run = BatchRun.of("Peak torque,Speed\n6,3000\n\n6 kg,fast\n110,n/a\n6,-\n");

    assertThat(run.column("status")).containsExactly("ok", "error", "none", "ok");
    assertThat(run.column("message").get(1))
        .contains("Row 4, column \"Peak torque\"", "Row 4, column \"Speed\"");
    assertThat(run.column("message").get(2)).contains("GSP 45", "220 Nm exceeds 150 Nm");
  }

  @Test
  void rowsKeepTheirOrderAcrossManyTasks() throws IOException {
    List<String> ids = IntStream.range(0, 3000).mapToObj(row -> "a" + row).toList();

    BatchRun run = BatchRun.of("id,peakTorque\n" + String.join(",6\n", ids) + ",6\n");

    assertThat(run.column("id")).isEqualTo(ids);
  }

  @Test
  void aFilledCellWinsOverAValueForTheWholeFile() throws IOException {

    BatchRun run =
        BatchRun.of(
            "peakTorque;loadType\n6;\n6;ungleichmäßig\n".getBytes(UTF_8),
            TableFormat.JSONL,
            Map.of("loadType", "uniform"),
            null);

    // 1.5 · 6 Nm and 2 · 6 Nm against the 15 Nm of a GSP 20.
    assertThat(run.column("utilisation")).containsExactly("0.6", "0.8");
  }

  @Test
  void theOrderListSumsPartsTimesQuantityOfTheSuitableRows() throws IOException {
    BatchRun run =
        BatchRun.of(
            "peakTorque,motorShaft,loadShaft,Qty\n6,19,12,2\n6,12,12,\n6,14,14,0\n110,19,12,5\n6,19,12,1.5\n");

    assertThat(run.parts().lines().map(line -> line.replaceFirst("^([^,]*,[^,]*),.*", "$1")))
        .containsExactlyInAnyOrder(
            "code,quantity", "GSP 20 MF 12,4", "GSP 20 MF 19,2", "GSP 20 S,3");
    assertThat(run.column("message").get(4)).contains("\"1.5\" is not a quantity");
  }

  @Test
  void anUnquotedDecimalCommaIsAnErrorEvenIfOnlyEmptyCellsSpillOver() throws IOException {
    BatchRun run = BatchRun.of("id,peakTorque,ratedTorque,speed\nx,7,,\ny,7,5,,\n");

    assertThat(run.column("status")).containsExactly("ok", "error");
    assertThat(run.column("message").get(1)).contains("5 cells");
  }

  @Test
  void aSeparatorAtTheEndOfEveryRowIsHarmless() throws IOException {
    assertThat(BatchRun.of("id,peakTorque\nx,6,\ny,6,\n").column("status"))
        .containsExactly("ok", "ok");
  }

  @Test
  void aQuoteThatIsNeverClosedDoesNotSwallowRowsSilently() throws IOException {
    assertThat(BatchRun.of("peakTorque,id\n6,\"x\n110,y\n").column("status"))
        .containsExactly("error");
  }

  @Test
  void jsonLinesMayBringNewKeysLateAndBadLinesAreErrors() throws IOException {
    BatchRun run =
        BatchRun.of(
            """
        // three axes
        {"peakTorque": 6}
        {"peakTorque": 6, "peakTorque": 60}
        {"PeakTorque": "600 Ncm", "motorShaft": 19, "loadShaft": 12}
        """);

    assertThat(run.column("status")).containsExactly("error", "ok", "error", "ok");
    assertThat(run.column("orderCode").get(3)).isEqualTo("GSP 20 F19 F12");
  }

  static Stream<Object[]> templates() {
    return Stream.of(Language.values())
        .flatMap(
            language ->
                Stream.of(UnitSystem.values())
                    .flatMap(
                        units ->
                            Stream.of(TableFormat.values())
                                .map(format -> new Object[] {language, units, format})));
  }

  @ParameterizedTest
  @MethodSource("templates")
  void aTemplateReadsBackWithEveryFieldKnownAndItsExampleUncounted(
      Language language, UnitSystem units, TableFormat format) throws IOException {
    BatchRun run = BatchRun.of(template(language, units, format));

    assertThat(run.tally()).isEqualTo(new Tally(0, 0, 0));
    assertThat(run.column("message").get(0)).contains("example");
    assertThat(run.parts().lines()).hasSize(1);
    assertThat(run.understanding())
        .hasSize(Fields.all().size() + 1)
        .noneMatch(line -> line.contains("carried"));
  }

  /** GSP 20 takes 11,900 rpm. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void anExampleThatWasTypedOverAndSavedInWindows1252Counts(Language language) throws IOException {
    String edited =
        new String(template(language, UnitSystem.METRIC, TableFormat.CSV), UTF_8)
            .substring(1)
            .replace("3000", "30000");

    BatchRun run = BatchRun.of(edited.getBytes("windows-1252"));

    assertThat(edited).containsOnlyOnce("] *");
    assertThat(run.column("message").get(0)).contains("30000 rpm exceeds 11900 rpm");
    assertThat(run.understanding())
        .noneMatch(line -> line.contains("carried") || line.contains("?"));
  }

  @Test
  void aTemplateOffersItsChoicesInItsOwnLanguage() throws IOException {
    assertThat(BatchRun.firstSheet(template(Language.GERMAN, UnitSystem.METRIC, TableFormat.XLSX)))
        .contains("sqref=\"N2:N1048576\"", "gleichmäßig,ungleichmäßig,stoßartig", "ja,nein");
  }

  private static byte[] template(Language language, UnitSystem units, TableFormat format)
      throws IOException {
    ByteArrayOutputStream template = new ByteArrayOutputStream();
    new BatchTemplate(Plugins.onClassPath().fields())
        .write(template, format, Dialect.forExcel(language), Texts.of(language, units));
    return template.toByteArray();
  }
}
