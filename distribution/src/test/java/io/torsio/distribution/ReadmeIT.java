package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.distribution.Installation.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of the README and the guide in their order, but for the one that never ends.
 */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console)\n(.*?)^```");

  /** A command, and the lines that the README shows of its output. An ellipsis leaves text out. */
  private record Example(String command, List<String> shown) {}

  @TestFactory
  Stream<DynamicTest> everyCommandWorksAndPrintsWhatIsShown(@TempDir Path folder)
      throws IOException {
    Installation torsio = Installation.in(folder);
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, torsio.work().resolve(CHECKOUT.relativize(file)));
      }
    }
    List<Example> examples =
        examples(
                Files.readString(CHECKOUT.resolve("README.md"))
                    + Files.readString(CHECKOUT.resolve("docs/using/guide.md")))
            .stream()
            .filter(
                example -> example.command().matches("(?s)(\\w+=\\S+ )*(\\./)?torsio (?!serve).*"))
            .toList();
    assertThat(examples).isNotEmpty();
    return examples.stream()
        .map(example -> DynamicTest.dynamicTest(example.command(), () -> check(torsio, example)));
  }

  private static void check(Installation torsio, Example example) throws Exception {
    Run run = torsio.run("exec 2>&1\nPATH=$PWD:$PATH\n" + example.command());

    assertThat(run.exit()).as("%s%n%s", example.command(), run.out()).isZero();
    for (String line : example.shown()) {
      for (String piece : line.split("…|\\.\\.\\.")) {
        assertThat(squeezed(run.out())).as(example.command()).contains(squeezed(piece));
      }
    }
  }

  private static List<Example> examples(String readme) {
    List<Example> examples = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(readme); block.find(); ) {
      List<String> shown = new ArrayList<>();
      for (String line : block.group(2).replace("\\\n", "").lines().toList()) {
        if (block.group(1).equals("sh") || line.startsWith("$ ")) {
          shown = new ArrayList<>();
          examples.add(new Example(line.replaceFirst("^\\$ ", ""), shown));
        } else {
          shown.add(line);
        }
      }
    }
    return examples;
  }

  private static String squeezed(String text) {
    return text.replaceAll("(?U)\\s+", " ").strip();
  }
}
