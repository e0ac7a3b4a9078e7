package io.torsio.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.torsio.services.input.FieldReader;
import java.io.IOException;
import java.nio.file.Path;

/** A million CSV rows in a 128 MB heap, beside FastCSV copying them, and beside a tenth of them. */
public final class BatchBenchmark {
  private static final String HEAP = "-Xmx128m";

  private BatchBenchmark() {}

  /** The baseline: reads the first file and writes the second. */
  public static void main(String[] files) throws IOException {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(Path.of(files[0]));
        CsvWriter writer = CsvWriter.builder().build(Path.of(files[1]))) {
      reader.forEach(row -> writer.writeRecord(row.getFields()));
    }
  }

  static void run(Bench bench) throws IOException, InterruptedException {
    String million = write(bench.file("million.csv"), 1_000_000);
    String tenth = write(bench.file("tenth.csv"), 100_000);
    double[] seconds =
        Bench.medianSeconds(
            3,
            bench.torsio(HEAP, "batch", million, "-o", bench.file("million-out.csv")),
            Bench.java(
                System.getProperty("java.class.path"),
                HEAP,
                BatchBenchmark.class.getName(),
                million,
                bench.file("million-copy.csv")),
            bench.torsio(HEAP, "batch", tenth, "-o", bench.file("tenth-out.csv")));
    Bench.compare(9, "A million CSV rows", seconds[0], "FastCSV alone", seconds[1]);
    Bench.compare(11, "Ten times the rows", seconds[0], "a tenth of them", seconds[2]);
  }

  static void withAllMakers(Bench bench) throws IOException, InterruptedException {
    String million = write(bench.file("million.csv"), 1_000_000);
    String result = bench.file("million-out.csv");
    double[] seconds =
        Bench.medianSeconds(
            3,
            bench.torsio(HEAP, "batch", million, "-o", result, "--maker", "all"),
            bench.torsio(HEAP, "batch", million, "-o", result));
    Bench.compare(2, "A million rows with all makers", seconds[0], "with SIT's alone", seconds[1]);
  }

  private static String write(String file, int rows) throws IOException {
    Axes axes = new Axes();
    try (CsvWriter writer = CsvWriter.builder().build(Path.of(file))) {
      writer.writeRecord(Axes.KEYS);
      for (int row = 0; row < rows; row++) {
        writer.writeRecord(axes.next().values().stream().map(FieldReader::asText).toList());
      }
    }
    return file;
  }
}
