package io.torsio.documents.batch;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The workbook was saved by LibreOffice: a cover sheet, then axes whose names say how they are
 * written.
 */
class WorkbookBatchTest {
  private final byte[] workbook;

  WorkbookBatchTest() throws IOException {
    workbook = BatchRun.resource("libreoffice.xlsx");
  }

  @Test
  void aCoverSheetWithProjectAndAuthorIsPassedOver() throws IOException {
    assertThat(BatchRun.of(workbook).understanding())
        .first()
        .isEqualTo("The sheet \"Axes\" is read");
  }

  @Test
  void cellsAreReadAsTheirAuthorSeesThem() throws IOException {
    BatchRun run = BatchRun.of(workbook);

    assertThat(run.column("Axis"))
        .containsExactly(
            "formula", "text", "date", "error", "empty formula", "unit format", "percent");
    // Twice 3 · 2.39 Nm, 7.16 Nm and 63.4 lb-in, against 15 Nm.
    assertThat(run.column("utilisation"))
        .containsExactly("0.956", "0.954667", "", "", "0.954667", "0.955098", "0.954667");
    assertThat(run.column("message").get(2)).contains("Row 6", "\"2026-07-16\" is a date");
    assertThat(run.column("Changed").get(0)).isEqualTo("2026-03-01");
  }

  @Test
  void aCellShownAsNinetyPercentIsNinetyPercentUnderAHeaderInPercent() throws IOException {
    BatchRun run = BatchRun.of(workbook);

    assertThat(run.column("Efficiency [%]").get(6)).isEqualTo("90 %");
    assertThat(run.column("message").get(6)).isEmpty();
  }

  @Test
  void aSheetThatIsNotThereIsRefusedWithThoseThatAre() {

    assertThat(refusalOf(() -> BatchRun.of(workbook, TableFormat.CSV, Map.of(), "Drives")))
        .contains("Cover, Axes");
  }

  @Test
  void aFormulaWithoutASavedResultIsAnErrorAndNotAnEmptyCell() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Axes");
      sheet.value(0, 0, "peakTorque");
      sheet.value(0, 1, "speed");
      sheet.value(1, 0, 6);
      sheet.formula(1, 1, "A2*9000");
    }

    assertThat(BatchRun.of(out.toByteArray()).column("message").get(0))
        .contains("=A2*9000 has no saved result");
  }

  @Test
  void aResultWorkbookHasRealNumbersAFrozenHeaderAndNoFormulas(@TempDir Path folder)
      throws IOException {
    byte[] result =
        BatchRun.of("id;peakTorque;Article\n=1+1;7,16;007".getBytes(UTF_8), TableFormat.XLSX)
            .output();

    String sheet;
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("result.xlsx"), result).toFile())) {
      sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
    }
    assertThat(sheet)
        .contains("<v>7.16</v>", ">=1+1</t>", ">007</t>", "state=\"frozen\"")
        .doesNotContain("<f>");
  }
}
