package io.torsio.documents.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With k = 2, GSP 20 takes a peak of 7.5 Nm and GSP 30 one of 17.5 Nm. Both take shafts of 19 and
 * 16 mm.
 */
class CaseListsTest {
  private static final String HEADER = "Axis,Case,Peak torque,Motor shaft,Load shaft,Quantity\n";

  private static List<String> order(BatchRun run) {
    return run.parts()
        .lines()
        .skip(1)
        .map(line -> line.replaceFirst(",(\"[^\"]*\"|[A-Z][^,]*),", ","))
        .toList();
  }

  @Test
  void theRowsOfOneNameAreOneAxisThatIsOrderedOnce() throws IOException {
    BatchRun run =
        BatchRun.of(HEADER + "X,rapid,7,19,,\nX,cutting,14,,16,2\n,stop,3.5,,,\nY,,7,19,16,\n");

    assertThat(run.column("orderCode"))
        .containsExactly("GSP 30 F19 F16", "GSP 30 F19 F16", "GSP 30 F19 F16", "GSP 20 F19 F16");
    assertThat(run.column("utilisation").subList(0, 3))
        .extracting(Double::valueOf)
        .satisfies(
            own -> {
              assertThat(own.get(1))
                  .isCloseTo(2 * own.get(0), within(1e-5))
                  .isGreaterThanOrEqualTo(0.8);
              assertThat(own.get(2)).isCloseTo(own.get(0) / 2, within(1e-5));
            });
    assertThat(order(run))
        .containsExactly(
            "GSP 20 MF 16,1,Y",
            "GSP 20 MF 19,1,Y",
            "GSP 20 S,1,Y",
            "GSP 30 MF 16,2,X",
            "GSP 30 MF 19,2,X",
            "GSP 30 S,2,X");
    assertThat(run.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Achse;Betriebsfall;Spitzendrehmoment\nX;Eilgang;7\n;Fräsen;14",
        "Asse,Caso,Coppia di picco\nX,rapido,7\nx,taglio,14",
        "Axis,Operating case,Peak torque\nX,rapid,7\n,Max,14",
        "Axis,Load case,Peak torque\nX,1,7\nX,2,14",
        "Axis,Load cases,Peak torque\nX,a,7\n-,b,14",
        "Achse;Lastfall Nr.;Spitzendrehmoment\nX;1;7\n〃;2;14",
        "Achse;Lastfall;Spitzendrehmoment\nX;Eilgang;7\nX;Fräsen;14",
        "Asse,Caso di carico,Coppia di picco\nX,rapido,7\nX,taglio,14",
        "Case,Axis,Peak torque\nrapid,X,7\nWorst case,,14",
        "Axis,X,X\nCase,rapid,cutting\nPeak torque [Nm],7,14\nSpeed [rpm],3000,200",
        "Machine 4\n\nAxis,Case,Peak torque\n,,Nm\nX,rapid,7\n* without the tool\n,cutting,14\nTotal,,21",
        "{\"id\":\"X\",\"case\":\"rapid\",\"peakTorque\":7}\n{\"id\":\"X\",\"case\":\"cutting\",\"peakTorque\":14}"
      })
  void casesAreReadInEveryLayoutAndTheResultOpensAsTheSameMachine(String table) throws IOException {
    BatchRun run = BatchRun.of(table);
    assertThat(order(run)).containsExactly("GSP 30 M,2,X", "GSP 30 S,1,X");
    for (TableFormat format : List.of(TableFormat.CSV, TableFormat.XLSX)) {
      assertThat(
              BatchRun.of(BatchRun.of(table.getBytes(StandardCharsets.UTF_8), format).output())
                  .parts())
          .isEqualTo(run.parts());
    }
  }

  @Test
  void aCasesValueNeverPassesToAnotherRow() throws IOException {
    BatchRun run = BatchRun.of("Axis,Case,Peak torque,Load type\nX,a,3,impact\nX,b,7,\n");
    assertThat(run.column("coupling")).containsOnly("GSP 20");
  }

  @Test
  void aFirstRowMayOnlyDescribeTheAxis() throws IOException {
    BatchRun run = BatchRun.of(HEADER + "X,,,19,16,3\n,rapid,7,,,\n,cutting,14,,,\n");
    assertThat(run.column("orderCode")).containsOnly("GSP 30 F19 F16");
    assertThat(order(run)).contains("GSP 30 S,3,X");
  }

  @Test
  void anAxisThatFailsInOneCaseIsNotOrdered() throws IOException {
    BatchRun run = BatchRun.of(HEADER + "Z,rapid,7,19,16,\nZ,drilling,400,,,\n");
    assertThat(run.column("status")).containsOnly("none");
    assertThat(run.column("message")).allMatch(message -> message.contains("Case drilling: "));
    assertThat(order(run)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,a,7,19,16,/X,b,7,19,14,                | 16 mm in the case \"a\" (Row 2), and 14 mm in the case \"b\" (Row 3)",
        "X,,,19,16,/,a,7,,14,/,b,7,,14,           | 16 mm in the case \"2\" (Row 2), and 14 mm",
        "X,a,7,19,16,/,hold,,,,                   | Row 3, column \"Peak torque\": Case hold: The motor’s peak torque is required",
        "X,a,7,,,/X,b,7,,wide,                    | Row 3, column \"Load shaft\"",
        "X,a,7,19,16,2/X,b,7,,,3                  | different quantities (Row 2, Row 3)",
        "X,a,7,,,/X,b,7,,,/X,a,9,,,               | the case \"a\" (Row 2) and the case \"a\" (Row 4)",
        "X,a,7,,,/Rotary axes,,,,,/,b,7,,,        | Row 4 has a case, but it is not clear of which axis",
        "X,a,7,,,/X,b,7,19,16,1,5,6               | Row 3:"
      })
  void anErrorInOneRowIsAnErrorOfTheAxis(String rows, String message) throws IOException {
    BatchRun run = BatchRun.of(HEADER + rows.replace('/', '\n') + "\nY,a,7,19,16,\n");
    List<String> statuses = run.column("status");

    assertThat(statuses.subList(0, statuses.size() - 1)).isSubsetOf("error", "");
    assertThat(run.column("message").get(0)).contains(message);
    assertThat(order(run)).hasSize(3).allMatch(line -> line.endsWith(",Y"));
  }

  @Test
  void aNameThatReturnsIsAnErrorInBothPlaces() throws IOException {
    BatchRun run = BatchRun.of(HEADER + "X,a,7,,,\nY,a,7,,,\nX,b,14,,,\n");
    assertThat(run.column("status")).containsExactly("error", "ok", "error");
    assertThat(run.column("message").get(0)).contains("(Row 2, Row 4)");
    assertThat(order(run)).allMatch(line -> line.endsWith(",Y"));
  }

  @Test
  void aNameThatReturnsAfterItsAxisWasWrittenRefusesTheList() {
    String others =
        IntStream.range(0, 1200)
            .mapToObj(at -> "A" + at + ",a,7,,,\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> BatchRun.of(HEADER + "X,a,7,,,\n" + others + "X,b,14,,,\n"))
        .hasMessageContaining(
            "batch.name-returns [X, batch.place-row [2], batch.place-row [1203]]");
  }

  @ParameterizedTest
  @CsvSource({"50, ok", "51, error", "1500, error"})
  void anAxisHasAtMostFiftyCases(int cases, String status) throws IOException {
    BatchRun run =
        BatchRun.of(
            HEADER
                + IntStream.range(0, cases)
                    .mapToObj(at -> "X,c" + at + ",7,,,\n")
                    .collect(Collectors.joining()));
    assertThat(run.column("status")).hasSize(cases).containsOnly(status);
    assertThat(run.column("message"))
        .allMatch(
            message -> message.contains("more than 50 cases (Row 2 to Row 52)") == cases > 50);
  }

  @Test
  void aLoadCaseStaysTheKindOfLoadAndMustNotBeMixed() throws IOException {
    assertThat(BatchRun.of("Axis,Lastfall,Peak torque\nX,Stoß,7\nY,uniform,7").column("coupling"))
        .containsExactly("GSP 30", "GSP 20");
    assertThatThrownBy(() -> BatchRun.of("Axis,Load case,Peak torque\nX,rapid,7\nX,urti,7"))
        .hasMessageContaining("batch.mixed-cases [urti, rapid]");
    assertThat(BatchRun.of("Axis,Case,Peak torque\nX,rapid,7\nX,impact,7").warnings())
        .singleElement()
        .asString()
        .contains("does not set the kind of load");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Axis,Peak torque/X,7/X,14                   | add a column \"Case\"",
        "Case,Peak torque/a,7/b,14                   | the axes have no names",
        "Axis,Case,Peak torque/X,steel,7/X,steel,14  | never differ in it",
        "Axis,Fitted,Peak torque/X,yes,7/Y,2024,14   | was not checked",
        "Axis,Fitted,Peak torque/X,GSP 25,7/Y,GSP 30 S,14 | \"Fitted\" is not used"
      })
  void aListThatOnlyLooksSoKeepsItsAnswersWithAWarning(String table, String warning)
      throws IOException {
    BatchRun run = BatchRun.of(table.replace('/', '\n'));
    assertThat(run.column("coupling")).containsExactly("GSP 20", "GSP 30");
    assertThat(run.column("message")).allMatch(message -> message.contains(warning));
  }

  @Test
  void aColumnTypeNamesNoCases() throws IOException {
    assertThat(BatchRun.of("Axis,Type,Peak torque\nX,a,7\nX,b,14").column("coupling"))
        .containsExactly("GSP 20", "GSP 30");
  }

  @Test
  void aFittedCouplingIsJudgedAndOrdered() throws IOException {
    BatchRun run =
        BatchRun.of(
            "Axis,Peak torque,Motor shaft,Installed coupling\nA,7,,GSP 30 F19 F16\nB,14,,gsp20f19f16\nC,7,14,GSP 20 F19 F16\nD,7,19,BK2 15\n");

    assertThat(run.column("status")).containsExactly("ok", "none", "none", "ok");
    assertThat(run.column("orderCode"))
        .containsExactly("GSP 30 F19 F16", "GSP 20 F19 F16", "GSP 20 F19 F16", "");
    assertThat(run.column("message").get(1))
        .contains("28 Nm exceeds 15 Nm", "GSP 30 F19 F16 would do");
    assertThat(run.column("message").get(2))
        .contains("14 mm, but the bore is 19 mm", "GSP 20 F14 F16 would do");
    assertThat(run.column("message").get(3)).contains("\"BK2 15\" was not checked");
    assertThat(order(run)).contains("GSP 30 S,1,A", "GSP 20 S,1,D");
  }

  @Test
  void aResultThatIsRunAgainSaysWhichAxesChanged() throws IOException {
    String result =
        BatchRun.of(HEADER + "X,a,6,19,16,\nX,b,5,,,\nY,a,13,19,16,\nZ,a,7,19,16,\n").text();
    BatchRun again = BatchRun.of(result.replace("\"5\"", "\"15\"").replace("\"13\"", "\"3\""));

    assertThat(again.warnings()).hasSize(2);
    assertThat(again.warnings().get(0))
        .contains(
            "X: The answer was GSP 20 F19 F16, and is now GSP 30 F19 F16. GSP 20 F19 F16 is no longer suitable");
    assertThat(again.warnings().get(1)).contains("Y: ", "GSP 30 F19 F16 is still suitable");
    assertThat(again.text().lines().toList().get(0))
        .contains(
            "\"previous\":{\"coupling\":\"GSP 20\",\"orderCode\":\"GSP 20 F19 F16\",\"verdict\":\"suitable\",\"verdictNow\":\"unsuitable\"");
    assertThat(BatchRun.of(again.text()).text().lines())
        .allMatch(line -> line.endsWith(",\"previous\":null}") && !line.contains("previous#"));
  }

  @Test
  void casesInsideALineAreNotLost() throws IOException {
    assertThat(
            BatchRun.of(
                    "{\"id\":\"Y\",\"peakTorque\":3,\"cases\":[{\"case\":\"b\",\"peakTorque\":60}]}")
                .column("status"))
        .containsExactly("error");
  }

  @Test
  void aRowThatMayBeMeantOtherwiseGetsAWarning() throws IOException {
    assertThat(BatchRun.of(HEADER + "X,rapid,5,19,16,\n,,12,,,\n").warnings())
        .singleElement()
        .asString()
        .contains("Row 3 has neither a name nor a case");
    assertThat(BatchRun.of("Axis,Case,Load type,Peak torque\nX,,impact,3\n,stop,,14\n").warnings())
        .singleElement()
        .asString()
        .contains("Row 2 names no case");
  }

  @Test
  void rowsThatWereAxesOfTheirOwnAreEachHeldAgainstTheirAxis() throws IOException {
    BatchRun run =
        BatchRun.of(
            "Axis,Case,Peak torque,status,coupling,orderCode,message\nZ,drill,400,none,,,\nZ,rapid,5,ok,GSP 20,,\n");
    assertThat(run.warnings()).singleElement().asString().contains("GSP 20 is no longer suitable");
  }
}
