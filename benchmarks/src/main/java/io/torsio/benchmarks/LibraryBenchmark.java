package io.torsio.benchmarks;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Language;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.services.Plugins;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One selection over all couplings, beside the same with a hundred copies of each family. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class LibraryBenchmark {
  @Param({"1", "100"})
  public int copies;

  private final List<Application> applications = new ArrayList<>();
  private Selector selector = Selector.of(FamilyFiles.builtInCatalog());
  private int next;

  @Setup
  public void prepare() throws IOException {
    List<Family> families = new ArrayList<>();
    for (FamilyFile file : FamilyFiles.builtIn()) {
      for (int copy = 0; copy < copies; copy++) {
        String text = file.text().replace("\"code\": \"", "\"code\": \"C" + copy);
        families.add(
            FamilyFile.read("copy", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .family());
      }
    }
    selector = Selector.of(Catalog.of(families));
    InputFields fields = Plugins.onClassPath().fields();
    Axes axes = new Axes();
    while (applications.size() < 256) {
      Draft draft = fields.draft(Language.ENGLISH);
      List<Object> axis = axes.next();
      for (int i = 0; i < axis.size(); i++) {
        draft.put(fields.find(Axes.KEYS.get(i)).orElseThrow(), axis.get(i));
      }
      applications.add(draft.application());
    }
  }

  @Benchmark
  public Selection select() {
    next = (next + 1) % applications.size();
    return selector.select(applications.get(next));
  }

  static void run() throws RunnerException {
    List<RunResult> results =
        List.copyOf(
            new Runner(
                    new OptionsBuilder()
                        .include(LibraryBenchmark.class.getName())
                        .addProfiler("gc")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run());
    double ratio =
        results.get(1).getPrimaryResult().getScore() / results.get(0).getPrimaryResult().getScore();
    Bench.reportAtMost(
        120,
        "One selection in the library",
        describe(results.get(0)) + "; with 100 times the couplings " + describe(results.get(1)),
        ratio);
  }

  private static String describe(RunResult result) {
    double bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return String.format(
        Locale.ROOT, "%.1f us and %.0f KiB", result.getPrimaryResult().getScore(), bytes / 1024);
  }
}
