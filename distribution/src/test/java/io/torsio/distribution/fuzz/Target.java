package io.torsio.distribution.fuzz;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readers that are fuzzed, and Jazzer's way in to them. */
public enum Target {
  QUANTITIES(QuantityFuzz::read, QuantityFuzz::seeds, "i18n"),
  ORDER_CODES(OrderCodeFuzz::read, OrderCodeFuzz::seeds, "codes"),
  TABLES(TableFuzz::read, TableFuzz::seeds, "documents"),
  RECORDINGS(RecordingFuzz::read, RecordingFuzz::seeds, "documents"),
  FAMILY_FILES(FamilyFuzz::read, FamilyFuzz::seeds, "catalog", "codes", "selection.method");

  private static Target chosen;

  private final Reader reader;
  private final Seeds seeds;
  private final List<String> packages;

  private interface Reader {
    void read(byte[] input) throws IOException;
  }

  private interface Seeds {
    Stream<byte[]> get() throws IOException;
  }

  Target(Reader reader, Seeds seeds, String... packages) {
    this.reader = reader;
    this.seeds = seeds;
    this.packages = List.of(packages);
  }

  /** Reading the seeds loads the classes, whose instrumentation would else look like a hang. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    chosen = valueOf(arguments[0]);
    chosen.readSeeds();
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    chosen.reader.read(input);
  }

  List<byte[]> seeds() throws IOException {
    return seeds.get().toList();
  }

  void readSeeds() throws IOException {
    for (byte[] seed : seeds()) {
      reader.read(seed);
    }
  }

  /** The classes whose coverage guides the search. */
  String guides() {
    return packages.stream()
        .map(name -> "io.torsio." + name + ".**")
        .collect(Collectors.joining(File.pathSeparator));
  }
}
