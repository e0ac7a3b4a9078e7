package io.torsio.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzingTest {
  /** An input that takes longer counts as a hang. */
  private static final int SECONDS_AN_INPUT = 20;

  private static final int MOST_FINDINGS = 10;

  /** A workbook is copied to a temporary file, which on a disk takes longer than reading it. */
  private static final Path IN_MEMORY = Path.of("/dev/shm");

  /** A search from a seed that is refused would stay at the reader's door. */
  @ParameterizedTest
  @EnumSource
  void everySeedGivesAResult(Target target) throws Exception {
    assertThat(target.seeds()).isNotEmpty();
    assertThat(target.refusedSeeds()).isEmpty();
  }

  static Stream<Target> chosen() {
    return Stream.of(Target.values())
        .filter(target -> target.name().matches(System.getProperty("fuzz.targets", ".*")));
  }

  /** Jazzer takes over its process, so each target gets one. A later run builds on the corpus. */
  @ParameterizedTest
  @MethodSource("chosen")
  @EnabledIfSystemProperty(named = "fuzz.runs", matches = "\\d+")
  void jazzerFindsNoInputThatGivesAnythingElse(Target target) throws Exception {
    long runs = Long.getLong("fuzz.runs");
    Path folder = Path.of("target", "fuzz", target.toString()).toAbsolutePath();
    Path log = folder.resolve("jazzer.log");
    long start = System.nanoTime();

    int exit = jazzer(target, folder, runs).redirectOutput(log.toFile()).start().waitFor();

    String said = Files.readString(log, ISO_8859_1);
    assertThat(exit).as("Jazzer's exit code; see %s", log).isZero();
    assertThat(said.contains("== Java Exception")).as("a finding in %s", log).isFalse();
    Matcher done =
        Pattern.compile("(?s)DONE +cov: (\\d+).*Answered (\\d+) of (\\d+)").matcher(said);
    assertThat(done.find()).as("coverage guided the run; see %s", log).isTrue();
    System.out.printf(
        "Fuzzed %s: %s inputs, %s answered, %s edges, %d s%n",
        target,
        done.group(3),
        done.group(2),
        done.group(1),
        (System.nanoTime() - start) / 1_000_000_000);
    assertThat(Long.parseLong(done.group(3))).as("inputs").isGreaterThanOrEqualTo(runs);
    assertThat(Long.parseLong(done.group(2)))
        .as("inputs that got through")
        .isGreaterThan(runs / 1000);
  }

  /** They look for injections, and the one for regular expressions slows every match. */
  private static String sanitizers() {
    return Stream.of(
            "BigDecimal ClojureLangHooks Deserialization ExpressionLanguageInjection FilePathTraversal",
            "LdapInjection NamingContextLookup OsCommandInjection ReflectiveCall RegexInjection",
            "RegexRoadblocks ScriptEngineInjection ServerSideRequestForgery SqlInjection",
            "TemplateInjection UnsafeSanitizer XPathInjection XmlParserSsrfGuidance")
        .flatMap(names -> Stream.of(names.split(" ", -1)))
        .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static ProcessBuilder jazzer(Target target, Path folder, long runs) throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Files.write(folder.resolve("words"), Seeds.dictionary(seeds));
    int longest = seeds.stream().mapToInt(seed -> seed.length).max().orElseThrow();
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + (Files.isWritable(IN_MEMORY) ? IN_MEMORY : folder),
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Target.class.getName(),
            "--target_args=" + target,
            "--instrumentation_includes=" + target.guides(),
            // Tracing each comparison costs more than the reading. The dictionary stands in for it.
            "--trace=cov",
            "--custom_hook_includes=none",
            "--disabled_hooks=" + sanitizers(),
            "--keep_going=" + MOST_FINDINGS,
            "-dict=words",
            "-runs=" + runs,
            "-max_len=" + (longest + 200),
            "-timeout=" + SECONDS_AN_INPUT,
            "corpus")
        .directory(folder.toFile())
        .redirectErrorStream(true);
  }
}
