package io.torsio.documents.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * LibreOffice saves random cells as XLSX and as ODS, and both must read the same. Without
 * LibreOffice this is skipped, unless {@code -Dreaders=required} is given.
 */
class BothWorkbooksTest {
  private static final long SEED = 20_261_224;
  private static final int ROWS = 1500;
  private static final List<String> DIGITS =
      List.of(
          "General",
          "0",
          "0.00",
          "#,##0.0",
          "0.000,",
          "#,##0,,",
          "0.00E+00",
          "##0.0E+0",
          "# ?/?",
          "# ??/16",
          "0.0%",
          "000");
  private static final List<String> BEFORE = List.of("", "", "", "\"Ø\"", "\"max. \"", "\"±\"");
  private static final List<String> AFTER =
      List.of(
          "",
          "",
          "\" Nm\"",
          "\" kg·m²\"",
          "\"″\"",
          "\" in\"",
          "\" ×10³\"",
          "\",000\"",
          "\\ \\m\\m",
          "\"°\"",
          "_)");
  private static final List<String> DATES =
      List.of(
          "yyyy-mm-dd",
          "dd.mm.yy",
          "d-mmm",
          "mmm-yy",
          "h:mm",
          "[h]:mm:ss",
          "mm:ss",
          "yyyy-mm-dd hh:mm");
  private static final List<String> FORMULAS =
      List.of("1/0", "NA()", "2*3.5", "1-1", "\"a\"+1", "\"7 Nm\"", "\"\"");

  private final Random random = new Random(SEED);

  @Test
  void theSameSheetIsTheSameInXlsxAndOds(@TempDir Path folder) throws Exception {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(each -> Files.isExecutable(Path.of(each, "soffice")));
    assumeTrue(found || "required".equals(System.getProperty("readers")), "no LibreOffice");
    Path written = folder.resolve("cells.xlsx");
    write(written);

    List<Row> excel = read(saved(written, "xlsx", folder));
    List<Row> open = read(saved(written, "ods", folder));

    assertThat(excel.size()).isEqualTo(ROWS);
    assertThat(IntStream.range(0, ROWS))
        .allSatisfy(
            row -> assertThat(described(open.get(row))).isEqualTo(described(excel.get(row))));
    assertThat(excel.stream().filter(row -> DATES.contains(row.text(0))))
        .isNotEmpty()
        .allMatch(row -> Row.whyNoNumber(row.cell(1)) != null);
    assertThat(excel.stream().<Class<?>>map(row -> row.cell(1).getClass()))
        .contains(Double.class, String.class, Row.Dated.class, Row.Unclear.class);
  }

  private void write(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Cells");
      for (int row = 0; row < ROWS; row++) {
        String format = format();
        sheet.value(row, 0, format);
        int kind = random.nextInt(12);
        if (kind == 0 && !DATES.contains(format)) {
          sheet.formula(row, 1, any(FORMULAS));
        } else {
          sheet.value(
              row,
              1,
              (kind == 1 && !DATES.contains(format) ? -1 : 1)
                  * random.nextInt(5000)
                  / Math.pow(10, random.nextInt(4) - 1));
        }
        sheet.style(row, 1).format(format).set();
      }
    }
  }

  private String format() {
    return switch (random.nextInt(8)) {
      case 0 -> any(DATES);
      case 1 -> section() + ";[Red]-" + section();
      case 2 -> "[>=100]" + section() + ";" + section();
      case 3 -> section() + ";-" + section() + ";\"-\";@";
      default -> section();
    };
  }

  private String section() {
    return any(BEFORE) + any(DIGITS) + any(AFTER);
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Path saved(Path file, String format, Path folder) throws Exception {
    Process office =
        new ProcessBuilder(
                "soffice",
                "--headless",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--convert-to",
                format,
                "--outdir",
                folder.resolve(format).toString(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).as("LibreOffice finishes").isTrue();
    } finally {
      office.destroyForcibly();
    }
    return folder.resolve(format).resolve("cells." + format);
  }

  private static List<Row> read(Path file) throws IOException {
    try (Book book = Books.open(InputFile.of("cells", Files.readAllBytes(file)))) {
      Grid grid = book.read(book.sheets().get(0));
      List<Row> rows = new ArrayList<>();
      while (grid.hasNext()) {
        rows.add(grid.next());
      }
      return rows;
    }
  }

  private static String described(Row row) {
    return row.text(0) + " gives " + row.cell(1).getClass().getSimpleName() + " " + row.text(1);
  }
}
