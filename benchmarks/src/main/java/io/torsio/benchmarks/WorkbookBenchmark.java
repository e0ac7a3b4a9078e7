package io.torsio.benchmarks;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.file.FamilyFiles;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/**
 * 20,000 rows, XLSX in and out, beside LibreOffice Calc opening, recalculating and saving the same
 * rows with a formula for each coupling's torque, bore and speed checks, and one that picks the
 * first that passes.
 */
final class WorkbookBenchmark {
  private static final int ROWS = 20_000;
  private static final String FIRST_THAT_PASSES =
      "IFERROR(INDEX(K$1:U$1,MATCH(TRUE,K#:U#,0)),\"none\")";

  private WorkbookBenchmark() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "soffice")))) {
      System.out.println(
          "20,000 XLSX rows: not measured, since LibreOffice's soffice is not on the PATH");
      return;
    }
    List<Coupling> couplings =
        FamilyFiles.builtInCatalog().couplings().stream()
            .sorted(Comparator.comparingDouble(coupling -> coupling.inertia().value()))
            .toList();
    double[] seconds =
        Bench.medianSeconds(
            3,
            bench.torsio(
                "",
                "batch",
                write(bench.file("axes.xlsx"), List.of()),
                "-o",
                bench.file("axes-out.xlsx")),
            new ProcessBuilder(
                "soffice",
                "-env:UserInstallation=" + Path.of(bench.file("office")).toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                bench.file("calc"),
                write(bench.file("formulas.xlsx"), couplings)));
    try (ReadableWorkbook saved = new ReadableWorkbook(new File(bench.file("calc/formulas.xlsx")));
        Stream<Row> rows = saved.getFirstSheet().openStream()) {
      // Calc ends with 0 even when it has read nothing.
      if (rows.skip(1)
              .filter(row -> row.getCell(Axes.KEYS.size() + couplings.size()).getValue() != null)
              .count()
          != ROWS) {
        throw new IOException("Calc did not work out every row");
      }
    }
    double ratio = seconds[1] / seconds[0];
    Bench.report(
        "20,000 XLSX rows",
        Bench.times(seconds[0], "LibreOffice Calc", seconds[1]),
        ratio,
        "at least 5",
        ratio >= 5);
  }

  /** The formulas have no saved values, so Calc must work out each. */
  private static String write(String file, List<Coupling> checked) throws IOException {
    try (OutputStream out = Files.newOutputStream(Path.of(file));
        Workbook workbook = new Workbook(out, "Benchmark", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Axes");
      int first = Axes.KEYS.size();
      for (int column = 0; column < first + checked.size(); column++) {
        sheet.value(
            0,
            column,
            column < first ? Axes.KEYS.get(column) : checked.get(column - first).designation());
      }
      Axes axes = new Axes();
      for (int row = 1; row <= ROWS; row++) {
        List<Object> axis = List.copyOf(axes.next().values());
        String number = Integer.toString(row + 1);
        sheet.value(row, 0, axis.get(0).toString());
        for (int column = 1; column < first; column++) {
          sheet.value(row, column, (Double) axis.get(column));
        }
        // fastexcel writes a formula into the XML as it is.
        for (int i = 0; i < checked.size(); i++) {
          sheet.formula(
              row, first + i, checks(checked.get(i)).replace("<", "&lt;").replace("#", number));
        }
        if (!checked.isEmpty()) {
          sheet.formula(row, first + checked.size(), FIRST_THAT_PASSES.replace("#", number));
        }
      }
    }
    return file;
  }

  /** With the default factors, in the row whose number stands for the #. */
  private static String checks(Coupling coupling) {
    String torque =
        coupling.family().method().equals("din-740") ? "MAX(2*C#,4*B#*E#/(D#+E#)+C#)" : "2*B#";
    return String.format(
        "AND(%s<=%s,MIN(G#,H#)>=%s,MAX(G#,H#)<=%s,F#<=%s)",
        torque,
        coupling.nominalTorque().value(),
        coupling.size().bores().lower().value(),
        coupling.get(Figure.MAX_BORE).orElseThrow().value(),
        coupling.get(Figure.MAX_SPEED).orElseThrow().value());
  }
}
