package io.torsio.benchmarks;

import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Loading 200 family files beside 20. The time of a run with one file is taken off both, since it
 * would hide how the rest grows.
 */
final class FamiliesBenchmark {
  private FamiliesBenchmark() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    double[] seconds =
        Bench.medianSeconds(5, loading(bench, 1), loading(bench, 20), loading(bench, 200));
    Bench.compare(
        11,
        "Loading 200 family files, -Xmx64m",
        seconds[2] - seconds[0],
        "20 of them",
        seconds[1] - seconds[0]);
  }

  /** Copies of the first built-in family, each with a code of its own. */
  private static ProcessBuilder loading(Bench bench, int count) throws IOException {
    Path folder = Files.createDirectories(Path.of(bench.file("families-" + count)));
    FamilyFile first = FamilyFiles.builtIn().get(0);
    for (int at = 0; at < count; at++) {
      Files.writeString(
          folder.resolve(at + ".json"),
          first.text().replace('"' + first.family().code() + '"', "\"F" + at + "X\""));
    }
    return bench.torsio("-Xmx64m", "catalog", "list", "--catalog", folder.toString());
  }
}
