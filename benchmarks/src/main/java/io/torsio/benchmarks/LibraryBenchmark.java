package io.torsio.benchmarks;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.services.Plugins;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One selection over all couplings, beside the same with a hundred copies of each family. The two
 * take turns, since a shared machine's speed changes from one second to the next. The heap is
 * fixed, since growing it slows the first ten seconds.
 */
@State(Scope.Thread)
@Fork(
    value = 3,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class LibraryBenchmark {
  private static final int COPIES = 100;

  private final List<Application> applications = new ArrayList<>();
  private final Selector few = selector(1);
  private final Selector many = selector(COPIES);
  private int next;

  /** JMH sums each field over all iterations. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Spent {
    public long turns;
    public long fewNanos;
    public long manyNanos;
  }

  private static Selector selector(int copies) {
    List<Family> families = new ArrayList<>();
    for (FamilyFile file : FamilyFiles.builtIn()) {
      for (int copy = 0; copy < copies; copy++) {
        String text = file.text().replace("\"code\": \"", "\"code\": \"C" + copy);
        try {
          families.add(
              FamilyFile.read(
                      "copy", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                  .family());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return Selector.of(Catalog.of(families));
  }

  @Setup
  public void prepare() {
    InputFields fields = Plugins.onClassPath().fields();
    Axes axes = new Axes();
    while (applications.size() < 256) {
      Draft draft = fields.draft(Language.ENGLISH);
      axes.next().forEach((key, value) -> draft.put(fields.find(key).orElseThrow(), value));
      applications.add(draft.application());
    }
  }

  /** Both halves check as many couplings. */
  @Benchmark
  public void turn(Spent spent, Blackhole results) {
    long start = System.nanoTime();
    for (int i = 0; i < COPIES; i++) {
      results.consume(few.select(nextApplication()));
    }
    long middle = System.nanoTime();
    results.consume(many.select(nextApplication()));
    spent.manyNanos += System.nanoTime() - middle;
    spent.fewNanos += middle - start;
    spent.turns++;
  }

  private Application nextApplication() {
    next = (next + 1) % applications.size();
    return applications.get(next);
  }

  static void run() throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(LibraryBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double few = sum(result, "fewNanos") / sum(result, "turns") / COPIES;
    double many = sum(result, "manyNanos") / sum(result, "turns");
    Bench.reportAtMost(
        120,
        "One selection in the library",
        String.format(
            Locale.ROOT, "%.1f us; with 100 times the couplings %.1f us", few / 1000, many / 1000),
        many / few);
  }

  private static double sum(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter)).getScore();
  }
}
