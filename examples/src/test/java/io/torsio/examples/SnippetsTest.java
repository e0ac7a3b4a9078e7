package io.torsio.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every snippet is a run of whole lines of an example or a bundled family, indentation aside. */
class SnippetsTest {
  private static final Pattern FENCED = Pattern.compile("(?s)```(?:java|json|xml)\\R(.*?)```");
  private static final Pattern IN_JAVADOC =
      Pattern.compile("(?s)<pre>\\{@code\\R(.*?) \\* }</pre>");

  @ParameterizedTest
  @ValueSource(strings = {"families", "methods-as-plugins", "libraries", "company"})
  void aPageShowsOnlyTheExamplesCode(String page) throws IOException {
    assertAreExamples(FENCED, Path.of("../docs/building", page + ".md"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"catalog-model", "selection-core", "order-codes", "i18n", "selection-contract"})
  void aJavadocOverviewShowsOnlyTheExamplesCode(String module) throws IOException {
    assertAreExamples(IN_JAVADOC, Path.of("..", module, "src/main/java/module-info.java"));
  }

  private static void assertAreExamples(Pattern snippet, Path file) throws IOException {
    List<String> examples = examples();
    assertThat(
            snippet.matcher(Files.readString(file)).results().map(found -> lines(found.group(1))))
        .isNotEmpty()
        .filteredOn(code -> examples.stream().noneMatch(example -> example.contains(code)))
        .as("snippets of %s that stand in no example", file)
        .isEmpty();
  }

  private static List<String> examples() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("")), Files.walk(Path.of("../families")))) {
      for (Path file : files.filter(SnippetsTest::isSource).toList()) {
        texts.add(lines(Files.readString(file)));
      }
    }
    return texts;
  }

  private static boolean isSource(Path file) {
    String path = "/" + file.toString().replace('\\', '/');
    return path.matches(".*\\.(java|json|xml)") && !path.contains("/target/");
  }

  private static String lines(String text) {
    return text.lines()
        .map(line -> line.replaceFirst("^ \\*", "").strip())
        .collect(joining("\n", "\n", "\n"));
  }
}
