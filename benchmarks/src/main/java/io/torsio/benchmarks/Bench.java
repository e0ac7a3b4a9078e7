package io.torsio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Starts and times whole processes. */
record Bench(String launcher, Path folder) {
  ProcessBuilder torsio(String javaOptions, String... arguments) {
    ProcessBuilder process = new ProcessBuilder(launcher);
    process.command().addAll(List.of(arguments));
    process.environment().put("JAVA_OPTS", javaOptions);
    process.environment().put("XDG_CACHE_HOME", file("cache"));
    return process;
  }

  /** The same runtime as this one, with these arguments. */
  static ProcessBuilder java(String classPath, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder process = new ProcessBuilder(java, "-cp", classPath);
    process.command().addAll(List.of(arguments));
    return process;
  }

  String file(String name) {
    return folder.resolve(name).toString();
  }

  /**
   * Each one's median wall time. They run in turns, after a round that warms the caches and is not
   * counted.
   */
  static double[] medianSeconds(int rounds, ProcessBuilder... processes)
      throws IOException, InterruptedException {
    double[][] seconds = new double[processes.length][rounds + 1];
    for (int round = 0; round <= rounds; round++) {
      for (int i = 0; i < processes.length; i++) {
        long start = System.nanoTime();
        int status =
            processes[i]
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
        // Torsio ends with 1 when some row has no suitable coupling.
        if (status > (processes[i].command().contains("batch") ? 1 : 0)) {
          throw new IOException(processes[i].command() + " ended with " + status);
        }
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(
            all -> Arrays.stream(all).skip(1).sorted().skip(rounds / 2).findFirst().orElseThrow())
        .toArray();
  }

  static void reportAtMost(int target, String work, String measured, double ratio) {
    report(work, measured, ratio, "at most " + target, ratio <= target);
  }

  /** Torsio may take that many times as long as the baseline. */
  static void compare(int target, String work, double torsio, String baseline, double other) {
    reportAtMost(target, work, times(torsio, baseline, other), torsio / other);
  }

  static void report(String work, String measured, double ratio, String target, boolean met) {
    System.out.printf("%s%n  %s%n", work, measured);
    System.out.printf(
        Locale.ROOT, "  ratio %.3f, target %s: %s%n", ratio, target, met ? "met" : "MISSED");
  }

  static String times(double torsio, String baseline, double other) {
    return String.format(Locale.ROOT, "Torsio %.3f s, %s %.3f s", torsio, baseline, other);
  }
}
