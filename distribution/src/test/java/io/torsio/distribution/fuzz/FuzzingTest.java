package io.torsio.distribution.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzingTest {
  /** An input that takes longer counts as a hang. */
  private static final int SECONDS_AN_INPUT = 10;

  @ParameterizedTest
  @EnumSource
  void everySeedGivesAResultOrARefusal(Target target) {
    assertThatCode(target::readSeeds).doesNotThrowAnyException();
  }

  /** Jazzer takes over its process, so each target gets one. A later run builds on the corpus. */
  @ParameterizedTest
  @EnumSource
  @EnabledIfSystemProperty(named = "fuzz.seconds", matches = "\\d+")
  void jazzerFindsNoInputThatGivesAnythingElse(Target target) throws Exception {
    Path folder = Path.of("target", "fuzz", target.toString()).toAbsolutePath();
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = target.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Path log = folder.resolve("jazzer.log");

    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--target_args=" + target,
                "--instrumentation_includes=" + target.guides(),
                "--custom_hook_includes=" + target.guides(),
                "-max_total_time=" + System.getProperty("fuzz.seconds"),
                "-timeout=" + SECONDS_AN_INPUT,
                "corpus")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(jazzer.waitFor()).as("Jazzer's exit code; see %s", log).isZero();
    assertThat(Files.readAllLines(log, StandardCharsets.ISO_8859_1))
        .as("coverage guided the run")
        .anyMatch(line -> line.matches("#\\d+\\s+DONE\\s+cov: .*"));
  }
}
