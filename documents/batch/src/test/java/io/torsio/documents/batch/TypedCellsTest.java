package io.torsio.documents.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that a workbook stores as something else than it shows. */
class TypedCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
ratio.ods              | error error error
placeholder-zero.xlsx  | none error error none error
error-as-zero.ods      | error error error none
literal-scale.xlsx     | none error none
scaled.xlsx            | ok ok ok ok error
renamed-workbook.xlsx  | ok
""")
  void aDurationAnErrorOrAnUncalculatedFormulaIsNoNumber(String file, String statuses)
      throws IOException {
    assertThat(String.join(" ", run(file).column("status"))).isEqualTo(statuses);
  }

  @Test
  void aDateIsAnErrorInEveryFieldAndStaysOneInTheResult() throws IOException {
    BatchRun asText = BatchRun.of(BatchRun.resource("typed/dates.xlsx"), TableFormat.CSV);

    assertThat(run("dates.xlsx").column("message").stream().skip(1))
        .hasSize(16)
        .allMatch(message -> message.matches(".*(is a date|not a quantity).*"));
    assertThat(BatchRun.of(asText.output()).tally()).isEqualTo(new Tally(1, 0, 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scaled", "fractions"})
  void theSameSheetGivesTheSameResultInBothFormats(String name) throws IOException {
    assertThat(run(name + ".ods").text())
        .contains("\"ok\"")
        .doesNotContain("unknown unit")
        .isEqualTo(run(name + ".xlsx").text());
  }

  @Test
  void aThreadedCommentIsNamedWithoutExcelsNotice() throws IOException {
    assertThat(run("threaded-comment.xlsx").warnings())
        .singleElement()
        .asString()
        .contains("\"Peak torque 25 Nm at emergency stop\"");
  }

  /** 1 March 2026 is day 46,082. */
  @Test
  void aResultKeepsWhatLooksLikeAnEscapeAndItsDatesAndStatesItsRange() throws IOException {
    byte[] result =
        BatchRun.of(BatchRun.resource("typed/escapes-and-dates.xlsx"), TableFormat.XLSX).output();

    assertThat(BatchRun.of(result).column("Note"))
        .startsWith("Order_x0031_Axis", "  lead\ntwo ", "2026-03-01");
    assertThat(BatchRun.firstSheet(result)).contains("<dimension ref=\"A1:P5\"/>", "<v>46082");
  }

  @Test
  void anEmptyRowEndsATitleBlock() throws IOException {
    assertThat(run("title-block-wide.xlsx").codes()).containsExactly("GSP 20 F19 F12", "");
    assertThat(run("title-block-transposed.xlsx").column("id")).containsExactly("X", "Y", "Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Machine,Gantry,Motor supplier,Acme\n,,,\nAxis,Peak torque,Speed,Note\n",
        "Axis,Peak torque,Speed,Note\n,,,\n,Nm,rpm,\n",
        "Axis,Torque,Speed,Note\n,,,\n,peak [Nm],max [rpm],\n"
      })
  void onlyWhatIsPlainlyAHeaderReachesOverAnEmptyRow(String top) throws IOException {
    assertThat(BatchRun.of(top + "X,7,30000,\n").column("message").get(0))
        .contains("30000 rpm exceeds");
  }

  @Test
  void aQuoteInAFileThatQuotesNothingIsText() throws IOException {
    assertThat(
            BatchRun.of("Axis\tPeak torque\tNote\nA\t4\t\"Old\" frame, to go\nB\t1\t\n")
                .column("Note"))
        .containsExactly("\"Old\" frame, to go", "");
  }

  private static BatchRun run(String file) throws IOException {
    return BatchRun.of(BatchRun.resource("typed/" + file));
  }
}
