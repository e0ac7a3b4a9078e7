package io.torsio.distribution.fuzz;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The readers that are fuzzed, and Jazzer's way in to them. */
public enum Target {
  QUANTITIES(QuantityFuzz::read, QuantityFuzz::seeds, "i18n"),
  ORDER_CODES(new Edited(NameFuzz::orderCode, "order-codes"), "codes"),
  MOTOR_NUMBERS(new Edited(NameFuzz::motorNumber, "motor-numbers"), "motors"),
  HEADINGS(NameFuzz::heading, () -> Seeds.in("headings"), "documents"),
  CSV(TableFuzz::cells, TableFuzz::texts, "documents"),
  LAYOUTS(TableFuzz::axes, () -> Seeds.in("layouts"), "documents"),
  JSON_LINES(TableFuzz::axes, () -> Seeds.in("json-lines"), "documents", "files"),
  XLSX(TableFuzz::workbook, () -> Seeds.in("xlsx"), "documents"),
  ODS(TableFuzz::workbook, () -> Seeds.in("ods"), "documents"),
  ZIP(TableFuzz::cells, TableFuzz::archives, "documents"),
  MOTOR_LISTS(TableFuzz::motors, () -> Seeds.in("motor-lists"), "documents", "motors"),
  PLAIN_RECORDINGS(new Edited(RecordingFuzz.of("PlainFormat"), "plain"), "documents"),
  ALIGNED_RECORDINGS(new Edited(RecordingFuzz.of("AlignedFormat"), "aligned"), "documents"),
  CODESYS(RecordingFuzz.of("CodesysFormat"), () -> Seeds.in("codesys"), "documents"),
  HALSAMPLER(new Edited(RecordingFuzz.of("HalsamplerFormat"), "halsampler"), "documents"),
  HALSCOPE(RecordingFuzz.of("HalscopeFormat"), () -> Seeds.in("halscope"), "documents"),
  ROCKWELL(new Edited(RecordingFuzz.of("RockwellFormat"), "rockwell"), "documents"),
  SINUMERIK(new Edited(RecordingFuzz.of("SinumerikFormat"), "sinumerik"), "documents"),
  TIA(RecordingFuzz.of("TiaFormat"), () -> Seeds.in("tia"), "documents"),
  TWINCAT(new Edited(RecordingFuzz.of("ScopeFormat"), "twincat"), "documents"),
  GZIP(RecordingFuzz.of("Format"), RecordingFuzz::packedSeeds, "documents"),
  FAMILY_FORMAT_1(new FamilyFuzz(1), "catalog.file", "codes"),
  FAMILY_FORMAT_2(new FamilyFuzz(2), "catalog.file", "codes"),
  FAMILY_FORMAT_3(new FamilyFuzz(3), "catalog", "codes", "selection"),
  PROFILES(new Edited(ProfileFuzz::read, "profiles"), "services"),
  MACHINES(new Edited(MachineFuzz::read, "machines"), "documents.machine", "documents.batch"),
  CASES_IN_FILES(
      new Edited(ApplicationFuzz::file, "cases"), "services.calculation", "selection.axis"),
  CASES_IN_LISTS(new Edited(TableFuzz::axesInFull, "case-lists"), "documents.batch"),
  APPLICATION_FILES(
      ApplicationFuzz::json,
      () -> Seeds.in("applications"),
      "files",
      "services.input",
      "selection.axis"),
  HTML_SHEETS(ApplicationFuzz::html, () -> Seeds.in("html"), "documents", "services.calculation"),
  PDF_SHEETS(ApplicationFuzz::pdf, () -> Seeds.in("pdf"), "documents"),
  PAGE_LINKS(
      LinkFuzz::read,
      () -> Seeds.in("links"),
      "http.exchange",
      "services.calculation",
      "services.input");

  private static Target chosen = QUANTITIES;
  private static long inputs;
  private static long answered;

  private final Reader reader;
  private final Start seeds;
  private final List<String> packages;

  interface Reader {
    /** False if the input is refused. */
    boolean read(byte[] input) throws Exception;
  }

  private interface Start {
    Stream<byte[]> get() throws IOException;
  }

  Target(Reader reader, Start seeds, String... packages) {
    this.reader = reader;
    this.seeds = seeds;
    this.packages = List.of(packages);
  }

  Target(FamilyFuzz families, String... packages) {
    this(families::read, families::seeds, packages);
  }

  Target(Edited edited, String... packages) {
    this(edited::read, edited::seeds, packages);
  }

  /** Reading the seeds loads the classes, whose instrumentation would else look like a hang. */
  public static void fuzzerInitialize(String[] arguments) throws Exception {
    chosen = valueOf(arguments[0]);
    chosen.refusedSeeds();
  }

  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    inputs++;
    answered += chosen.reader.read(input) ? 1 : 0;
  }

  public static void fuzzerTearDown() {
    System.out.println("Answered " + answered + " of " + inputs);
  }

  List<byte[]> seeds() throws IOException {
    return seeds.get().toList();
  }

  List<String> refusedSeeds() throws Exception {
    List<String> refused = new ArrayList<>();
    for (byte[] seed : seeds()) {
      if (!reader.read(seed)) {
        refused.add(Product.text(seed));
      }
    }
    return refused;
  }

  /** The classes whose coverage guides the search. */
  String guides() {
    return packages.stream()
        .map(name -> "io.torsio." + name + ".**")
        .collect(Collectors.joining(File.pathSeparator));
  }
}
