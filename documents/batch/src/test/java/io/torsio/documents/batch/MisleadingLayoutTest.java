package io.torsio.documents.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that look right to their author and would be read as something else. */
class MisleadingLayoutTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,peakTorque\nA,500\nid,peakTorque,speed\nB,7,1\n",
        "id,Peak torque\nA,7\nid,Peak torque [lb-ft]\nB,7\n",
        "id,Peak torque\nA,7\n,lb-ft\nB,7\n"
      })
  void aSecondTableIsRefused(String table) {
    assertThatThrownBy(() -> run(table.getBytes(UTF_8)))
        .hasMessageContaining("batch.second-table [3]");
  }

  @Test
  void aRangeIsJustABadRowAndARepeatedHeaderIsNoAxis() throws IOException {
    assertThat(run("id,peakTorque\nA,10-12\nid,peakTorque\nB,500\n".getBytes(UTF_8)))
        .contains("A,10-12,error", "id,peakTorque,,", "B,500,none");
  }

  @Test
  void aRatedSpeedYieldsToTheTopSpeedOrIsWarnedOf() throws IOException {
    assertThat(run("peakTorque,Rated speed,Max. speed\n1,3000,20000\n".getBytes(UTF_8)))
        .contains(",none,")
        .doesNotContain("batch.doubtful");
    assertThat(run("peakTorque,N\n1,1\n".getBytes(UTF_8))).contains("batch.doubtful [N, speed]");
    assertThat(run("peakTorque,Tol. radial\n1,max 0.5 mm\n".getBytes(UTF_8)))
        .contains("batch.unused-unit");
  }

  @Test
  void aCellMergedOverRowsHoldsForEachOfThem() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "Test", "1.0")) {
      workbook.newWorksheet("Cover").value(0, 0, "Mill");
      Worksheet sheet = workbook.newWorksheet("Axes");
      sheet.value(0, 0, "peakTorque");
      sheet.value(0, 1, "radial");
      for (int row = 1; row <= 3; row++) {
        sheet.value(row, 0, row);
      }
      sheet.value(1, 1, 2);
      sheet.range(1, 1, 2, 1).merge();
    }

    assertThat(run(file.toByteArray())).contains("\n1,2,none", "\n2,2,none", "\n3,,ok");
  }

  /** The result, and then the warnings. */
  private static String run(byte[] table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BatchView view =
        BatchRun.BATCHES.run(
            new BatchRequest(
                InputFile.of("f", table),
                null,
                List.of(),
                AxisRequest.of(Language.ENGLISH, Map.of(), List.of()),
                Shortlist.ALL,
                BatchRun.ENGLISH,
                TableOutput.plain(out, null),
                null),
            BatchListener.NONE);
    return out.toString(UTF_8) + view.warnings();
  }
}
