package io.torsio.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the named benchmarks, or all. The first argument is the installed launcher. */
public final class Benchmarks {
  private static final List<String> ALL =
      List.of(
          "start",
          "batch",
          "workbook",
          "dossier",
          "http",
          "machine",
          "makers",
          "families",
          "library");

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Bench bench =
        new Bench(
            arguments[0],
            Files.createDirectories(Path.of("benchmarks/target/work").toAbsolutePath()));
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name :
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : ALL) {
      switch (name) {
        case "start" -> StartBenchmark.run(bench);
        case "batch" -> BatchBenchmark.run(bench);
        case "workbook" -> WorkbookBenchmark.run(bench);
        case "dossier" -> DossierBenchmark.run(bench);
        case "http" -> HttpBenchmark.run(bench);
        case "machine" -> MachineBenchmark.run(bench);
        case "makers" -> {
          BatchBenchmark.withAllMakers(bench);
          HttpBenchmark.pageWithAllMakers(bench);
        }
        case "families" -> FamiliesBenchmark.run(bench);
        case "library" -> LibraryBenchmark.run();
        default ->
            throw new IllegalArgumentException(
                "There is no benchmark " + name + "; choose from " + ALL);
      }
    }
  }
}
