package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces a file that the command reads or writes. */
class LostFilesTest {
  private static final String MOTORS = "Type,Peak torque [Nm]\nQX 1,7\n";

  @TempDir Path folder;
  private Path axes;
  private Path motors;

  @BeforeEach
  void writeInputs() throws IOException {
    axes = Files.writeString(folder.resolve("axes.csv"), "Axis,Peak torque\nX,7\n");
    motors = Files.writeString(folder.resolve("motors.csv"), MOTORS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "batch AXES -o {}",
        "batch AXES --parts {}",
        "report --peak-torque 7 -o {}",
        "drawing GSP20F19F12 --format step -o {}"
      })
  void aMotorTableIsNeverReplacedHoweverItWasNamed(String command) {
    String line = command.replace("AXES", axes.toString());

    Run byFlag = Run.of(line + " --motors {}", motors, motors);
    Run byVariable =
        Run.on(
            OutputStream.nullOutputStream(),
            false,
            Map.of("TORSIO_MOTORS", motors.toString()),
            "",
            Run.words(line, motors));

    assertThat(List.of(byFlag, byVariable))
        .allSatisfy(run -> assertThat(run.err()).contains("input"))
        .allMatch(run -> run.status() == 2);
    assertThat(motors).hasContent(MOTORS);
  }

  @Test
  void aFamilyFileInANamedFolderIsNeverReplaced() throws IOException {
    Path family = Files.writeString(folder.resolve("own.json"), "{}");

    assertThat(Run.of("batch {} --catalog {} --format csv -o {}", axes, folder, family).err())
        .contains("own.json", "input");
    assertThat(family).hasContent("{}");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void twoOutputsAreOneThroughALinkToTheirFolder() throws IOException {
    Path real = Files.createDirectory(folder.resolve("d"));
    Path link = Files.createSymbolicLink(folder.resolve("dl"), real);

    Run run =
        Run.of("batch {} -o {} --parts {}", axes, real.resolve("x.csv"), link.resolve("x.csv"));

    assertThat(run.err()).contains("Two outputs");
    assertThat(real).isEmptyDirectory();
  }
}
