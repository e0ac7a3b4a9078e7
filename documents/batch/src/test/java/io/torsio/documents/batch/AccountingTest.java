package io.torsio.documents.batch;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every filled cell is read, or named, or refuses the file. A slash parts the lines. */
class AccountingTest {
  private static final String HEAD = "Axis;Peak torque;Motor shaft;Load shaft";
  private static final String AXES = HEAD + "/X;7;19;12/Y;14;24;15/";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     Safety factor:;3/           | ''              | ''                  | Safety factor: 3
     Misalignment;0.9/           | ''              | ''                  | Misalignment 0.9
     Betriebsart:;Stoßbetrieb/   | ''              | ''                  | Stoßbetrieb
     Temperature:;20;130;°C/     | ''              | ''                  | 130 °C
     ''                          | ;Safety factor  | ;3                  | "Safety factor"
     ''                          | ;Ta             | ;130                | "Ta"
     ''                          | ;Runout [mm]    | ;5                  | "Runout [mm]"
     ''                          | ;Remarks        | ;hot, up to 130 °C  | "Remarks"
     """)
  void whatCouldMatterIsNamedInTheRow(String title, String heading, String cell, String words)
      throws IOException {
    BatchRun run = run(title + HEAD + heading + "/X;7;19;12" + cell);

    assertThat(run.column("status")).containsExactly("ok");
    assertThat(run.column("message").get(0)).contains(words);
  }

  @Test
  void anOfficesOwnColumnsAndTitlesGetNoWarning() throws IOException {
    assertThat(
            run("Project:;P-1001/Date:;2026-03-01/Revision;3/"
                    + HEAD
                    + ";Supplier;Lead time [weeks];Drive;Notes/X;7;19;12;Acme;4;S120;as last year")
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEAD + ";Load type/All axes;;;;impact/X;7;19;12;",
        HEAD + ";;Load type:;impact/X;7;19;12;;;"
      })
  void aValueForAxesThatAreNotSaidRefusesTheFile(String table) {
    assertThat(refusalOf(() -> run(table))).contains("not for which axes", "impact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     Gesamtergebnis;21;;  | 2
     Machine total;21;;   | 2
     ;21;;                | 2
     Worst case;14;24;15  | 2
     Checked by;Meier;;3  | 2
     Total lift;9;24;15   | 3
     Z;21;;               | 3
     ;9;;                 | 3
     """)
  void aTotalIsKnownByItsNameAndItsNumbers(String last, int axes) throws IOException {
    assertThat(run(AXES + last).tally().rows()).isEqualTo(axes);
  }

  @Test
  void aUnitThatDisagreesOrIsLeftOutIsNotPassedOver() throws IOException {
    assertThat(run("Torques in lb-ft//Axis;Peak torque [Nm]/X;7").column("message").get(0))
        .contains("Torques in lb-ft");
    assertThat(run("Axis;Peak torque;Unit/X;7;lb-ft/Y;7;").column("status"))
        .containsExactly("ok", "error");
    assertThat(run("Axis;X;Y;Unit/Peak torque;7;2;lb-ft/Motor shaft;19;14;mm").column("coupling"))
        .containsExactly("GSP 30", "GSP 20");
  }

  @Test
  void whatAWorkbookShowsBesideItsCellsSurvivesASecondRun() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "Test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Axes");
      sheet.value(0, 0, "Axis");
      sheet.value(0, 1, "Peak torque");
      for (int row = 1; row <= 2; row++) {
        sheet.value(row, 0, "A" + row);
        sheet.value(row, 1, "7");
      }
      sheet.style(1, 1).format("@\\ \\l\\b\\-\\f\\t").set();
      sheet.style(2, 0).strikethrough().set();
      sheet.comment(1, 1, "impact load");
      workbook.newWorksheet("Notes").value(0, 0, "All torques are in oz-in");
    }

    for (byte[] table :
        List.of(file.toByteArray(), BatchRun.of(file.toByteArray(), TableFormat.XLSX).output())) {
      BatchRun run = BatchRun.of(table);
      assertThat(run.column("coupling")).containsExactly("GSP 30", "");
      assertThat(run.column("message").get(0)).contains("impact load", "Notes!A1");
    }
  }

  private static BatchRun run(String lines) throws IOException {
    return BatchRun.of(lines.replace('/', '\n'));
  }
}
