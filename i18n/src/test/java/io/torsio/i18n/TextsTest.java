package io.torsio.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextsTest {
  private static final Path FOLDER = Path.of("src/main/resources/io/torsio/i18n");

  static List<String> topics() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".properties"))
          .map(name -> name.substring(0, name.indexOf('_')))
          .distinct()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("topics")
  void everyLanguageHasTheSameKeysAndPlaceholders(String topic) throws IOException {
    Map<String, Set<String>> english = placeholders(topic, Language.ENGLISH);

    assertThat(english.keySet()).isNotEmpty().allMatch(key -> key.startsWith(topic + "."));
    for (Language language : Language.values()) {
      assertThat(placeholders(topic, language)).isEqualTo(english);
    }
  }

  @Test
  void argumentsAreWrittenInTheReadersNotation() {
    Message range = Message.of("catalog.from-to", Length.ofMillimetres(12.7), 0.5);

    assertThat(Texts.of(Language.GERMAN).get(range)).isEqualTo("12,7 mm bis 0,5");
    assertThat(Texts.of(Language.ENGLISH, UnitSystem.IMPERIAL).get(range))
        .isEqualTo("0.5 in to 0.5");
  }

  @Test
  void aUsersTextIsNeitherAPlaceholderNorATerminalCommand() {
    assertThat(Texts.of(Language.ENGLISH).get("catalog.from-to", "{1}\u001b[2J\n", "x"))
        .isEqualTo("{1} [2J  to x");
    assertThat(Texts.printable("x".repeat(5000))).hasSize(400).endsWith("…");
  }

  /** Only the command line's own texts may spell a flag. */
  @ParameterizedTest
  @MethodSource("topics")
  void noTextSpellsASettingItself(String topic) throws IOException {
    for (Language language : Language.values()) {
      assertThat(Files.readAllLines(FOLDER.resolve(topic + "_" + language.tag() + ".properties")))
          .filteredOn(line -> !line.matches("(cli|http\\.option|http\\.cannot-listen).*"))
          .noneMatch(line -> line.matches(".*(--[a-z]|\\([a-z]+[A-Z][A-Za-z]*\\)).*"));
    }
  }

  @Test
  void aSentenceAboutASettingThatTheReaderLacksIsLeftOut() {
    Texts texts = Texts.of(Language.ENGLISH);

    assertThat(texts.get("batch.other-sheet", "{@map}"))
        .isEqualTo(
            "The sheet \"{@map}\" has axes too, and is not read. Run it with --sheet \"{@map}\".");
    assertThat(texts.naming((name, value, words) -> Optional.empty()).get("batch.other-sheet", "X"))
        .isEqualTo("The sheet \"X\" has axes too, and is not read.");
  }

  @Test
  void aRefusedValueKeepsItsDigitsInABriefText() {
    assertThat(
            Texts.of(Language.ENGLISH)
                .brief()
                .get("input.rated-above-peak", new Torque(7.1234), new Torque(2)))
        .contains("7.1234 Nm");
  }

  @Test
  void addedTextsFillGapsButReplaceNothing() {
    Texts texts = Texts.of(Language.ENGLISH).with(Map.of("check.own", "Own", "catalog.size", "No"));

    assertThat(texts.get("check.own")).isEqualTo("Own");
    assertThat(texts.get("catalog.size")).isEqualTo("Size");
    assertThat(texts.get("check.absent", 3)).isEqualTo("check.absent: 3");
  }

  private static Map<String, Set<String>> placeholders(String topic, Language language)
      throws IOException {
    Properties properties = new Properties();
    try (Reader reader =
        Files.newBufferedReader(FOLDER.resolve(topic + "_" + language.tag() + ".properties"))) {
      properties.load(reader);
    }
    Map<String, Set<String>> found = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      String text = properties.getProperty(key);
      assertThat(text).as(key).isNotBlank();
      found.put(
          key,
          Pattern.compile("\\{=?\\d}|\\{@\\w+")
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .collect(Collectors.toSet()));
    }
    return found;
  }
}
