package io.torsio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A dossier of 20 axes beside one of its sheets, and beside one of 200 axes, all in a 256 MB heap.
 */
final class DossierBenchmark {
  private static final String HEAP = "-Xmx256m";
  private static final String AXIS =
      " --rated-torque 2.39 --motor-inertia 1.59kgcm2 --load-inertia 6kgcm2 --motor-shaft 19 --load-shaft 15 --speed 3000 --radial 0.05 --axial 0.1 --angular 0.3";

  private DossierBenchmark() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    ProcessBuilder sheet =
        bench.torsio(HEAP, "report", "--peak-torque", "7", "-o", bench.file("one.pdf"));
    sheet.command().addAll(List.of(AXIS.strip().split(" ", -1)));
    double[] seconds = Bench.medianSeconds(5, sheet, dossier(bench, 20), dossier(bench, 200));
    Bench.compare(3, "A dossier of 20 axes", seconds[1], "one sheet", seconds[0]);
    Bench.compare(11, "Ten times the axes", seconds[2], "20 of them", seconds[1]);
  }

  /** Every axis has a suitable coupling, and so a card and a drawing. */
  private static ProcessBuilder dossier(Bench bench, int axes) throws IOException {
    Path list = Path.of(bench.file("axes-" + axes + ".csv"));
    Files.write(
        list,
        Stream.concat(
                Stream.of("id,peakTorque"),
                IntStream.range(0, axes).mapToObj(at -> "Axis " + at + "," + (3 + at % 12)))
            .toList());
    ProcessBuilder batch =
        bench.torsio(HEAP, "batch", list.toString(), "--dossier", bench.file("dossier.zip"));
    batch.command().addAll(List.of(AXIS.strip().split(" ", -1)));
    return batch;
  }
}
