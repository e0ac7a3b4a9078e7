package io.torsio.documents.table;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.documents.table.TableWriter.Dialect;
import io.torsio.documents.table.writing.TableWriters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "@SUM(A1)", "+A1", "-2+3", " =A1", "-1e3*A1"})
  void whatASpreadsheetWouldRunStaysText(String cell) throws IOException {
    assertThat(written(TableFormat.CSV, List.of("h"), List.of(cell)))
        .isEqualTo("h\n'" + cell + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-10", "-0.5", "-1e-3", "-10 °C", "-", "a=b"})
  void negativeNumbersAndDashesAreLeftAlone(String cell) throws IOException {
    assertThat(written(TableFormat.CSV, List.of("h"), List.of(cell)))
        .isEqualTo("h\n" + cell + "\n");
  }

  @Test
  void ofTwoColumnsWithOneNameTheLastKeepsItsKey() throws IOException {
    assertThat(written(TableFormat.JSONL, List.of("status", "", "status"), List.of("old", "", 2.0)))
        .isEqualTo("{\"status#1\":\"old\",\"#2\":null,\"status\":2}\n");
  }

  @Test
  void moreRowsThanAWorksheetHoldsAreRefusedWithTheAdviceToUseCsv() throws IOException {
    TableWriter writer =
        TableWriters.start(
            TableFormat.XLSX, Dialect.PLAIN, OutputStream.nullOutputStream(), List.of("h"));
    for (int row = 1; row < 1_048_576; row++) {
      writer.write(List.of());
    }

    assertThat(refusalOf(() -> writer.write(List.of()))).contains("1048576 rows. Use CSV");
  }

  @Test
  void aCellTooLongForAWorksheetIsRefusedAndNotCut() {
    assertThat(
            refusalOf(() -> written(TableFormat.XLSX, List.of("h"), List.of("x".repeat(32_768)))))
        .contains("Row 2", "32767");
  }

  private static String written(TableFormat format, List<String> header, List<?> cells)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TableWriter writer = TableWriters.start(format, Dialect.PLAIN, out, header);
    writer.write(cells);
    writer.finish();
    return out.toString(UTF_8);
  }
}
