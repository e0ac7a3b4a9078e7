package io.torsio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingCommandTest {
  private static final String DISCS = "drawing GSM 020 --motor-shaft 19 --load-shaft 20 -o {}";

  @ParameterizedTest
  @CsvSource({"a.step, ISO-10303-21;", "a.STP, ISO-10303-21;", "a.dxf, $ACADVER", "a.svg, <svg"})
  void theExtensionChoosesTheFormat(String name, String mark, @TempDir Path folder) {
    Run run = Run.of("drawing GSP 30 F12.7 F30 -o {}", folder.resolve(name));

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("does not list the 12.7 mm bore", "GSP 30 F12.7 F30");
    assertThat(folder.resolve(name)).content(UTF_8).contains(mark);
  }

  @Test
  void aRefusalNamesTheFlagAndLeavesTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.step"), "old");
    Run refused = Run.of(DISCS, file);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--diameter: The catalogue prints no outer diameter");
    assertThat(file).hasContent("old");
    assertThat(Run.of(DISCS + " --diameter 60,5 --lang de", file).err())
        .contains("--diameter: Der Außendurchmesser von 60,5 mm");
    assertThat(file).content(UTF_8).contains(",30.25)");
  }

  @Test
  void aWrongNameIsToldWithTheOtherFaults(@TempDir Path folder) {
    assertThat(Run.of("drawing GSP 31 -o {}", folder.resolve("a.dwg")).err())
        .contains("is no name for a drawing", "The nearest valid code");
    assertThat(Run.of("drawing GSP 30").err()).contains("--output: The drawing needs a file");
    assertThat(folder).isEmptyDirectory();
  }
}
