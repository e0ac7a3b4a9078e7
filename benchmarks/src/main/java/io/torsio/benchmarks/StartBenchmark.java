package io.torsio.benchmarks;

import java.io.IOException;

/** One {@code select} as a whole process, beside a JVM that prints one line. */
public final class StartBenchmark {
  private StartBenchmark() {}

  /** The baseline. */
  public static void main(String[] arguments) {
    System.out.println("one line");
  }

  static void run(Bench bench) throws IOException, InterruptedException {
    double[] seconds =
        Bench.medianSeconds(
            21,
            bench.torsio(
                "",
                "select",
                "--peak-torque",
                "7.16",
                "--rated-torque",
                "2.39",
                "--motor-inertia",
                "1.59 kgcm2",
                "--load-inertia",
                "6 kgcm2",
                "--motor-shaft",
                "19",
                "--load-shaft",
                "12",
                "--speed",
                "3000",
                "--radial",
                "0.05",
                "--axial",
                "0.1",
                "--angular",
                "0.3"),
            Bench.java("benchmarks/target/classes", StartBenchmark.class.getName()));
    double ratio = seconds[0] / seconds[1];
    Bench.report(
        "One select, whole process",
        Bench.times(seconds[0], "a JVM that prints one line", seconds[1]),
        ratio,
        "at most 10",
        ratio <= 10);
  }
}
