package io.torsio.benchmarks;

import java.io.IOException;
import java.util.List;

/** One {@code select} as a whole process, beside a JVM that prints one line. */
public final class StartBenchmark {
  private StartBenchmark() {}

  /** The baseline. */
  public static void main(String[] arguments) {
    System.out.println("one line");
  }

  static void run(Bench bench) throws IOException, InterruptedException {
    String rest =
        " --load-inertia 6kgcm2 --load-shaft 12 --speed 3000 --radial 0.05 --axial 0.1 --angular 0.3";
    String byHand =
        "select --peak-torque 7.16 --rated-torque 2.39 --motor-inertia 1.59kgcm2 --motor-shaft 19"
            + rest;
    double[] seconds =
        Bench.medianSeconds(
            21,
            Bench.java("benchmarks/target/classes", StartBenchmark.class.getName()),
            bench.torsio("", byHand.split(" ")),
            bench.torsio("", ("select --motor SGM7J-08A" + rest).split(" ")),
            bench.torsio("", (byHand + " --maker all").split(" ")));
    List<String> works =
        List.of("One select, whole process", "The same with --motor", "The same with --maker all");
    for (int at = 1; at < seconds.length; at++) {
      Bench.compare(10, works.get(at - 1), seconds[at], "a JVM that prints one line", seconds[0]);
    }
  }
}
