package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TerminalTest {
  private static final List<String> COMMANDS =
      List.of(
          "select",
          "check",
          "code",
          "batch",
          "load",
          "trace",
          "report",
          "catalog list",
          "catalog show",
          "catalog export",
          "catalog validate",
          "catalog schema");
  private static final List<String> ANSWERS =
      List.of(
          "--help",
          "select --explain" + Run.AXIS,
          "select --units imperial" + Run.AXIS,
          "select --peak-torque 110 --motor-shaft 50 --radial 1",
          "select --explain --input ../examples/ball-screw.json",
          "select --units imperial --input ../examples/belt.json --motor-shaft 12",
          "check GSMC 020 --input ../examples/rotary.json",
          "load --input ../examples/rack.json",
          "code GSP 30 F20 F30",
          "catalog list",
          "catalog list --units imperial",
          "catalog show GSP",
          "catalog show GSP --units imperial",
          "catalog show GSMC");

  @ParameterizedTest
  @CsvSource({"en,C.UTF-8", "de,C.UTF-8", "it,C.UTF-8", "en,C", "de,C", "it,C"})
  void helpAndAnswersFitAHundredColumnsAndLoseNoCharacter(String language, String locale) {
    List<String> faulty = new ArrayList<>();
    for (String line :
        Stream.concat(ANSWERS.stream(), COMMANDS.stream().map(name -> name + " --help")).toList()) {
      Run run = Run.in(locale, "", line + " --lang " + language);

      assertThat(run.out()).as(line + run.err()).isNotEmpty();
      run.out()
          .lines()
          .filter(
              text ->
                  text.length() > 100
                      || text.contains("?")
                      || (locale.equals("C") && !text.matches("\\p{ASCII}*")))
          .forEach(faulty::add);
    }
    assertThat(faulty).isEmpty();
  }

  @Test
  void aUsersTextCannotSteerTheTerminal() {
    assertThat(Run.of("select --peak-torque 6 --id \"a\033[2Jb\"").out()).startsWith("a [2Jb");
  }

  static List<String> commands() {
    return COMMANDS;
  }

  /**
   * The files that examples name do not exist, and an example that would write one is sent to
   * standard output.
   */
  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleInTheHelpIsUnderstood(String command) {
    List<String> examples =
        Run.of(command + " --help")
            .out()
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("  torsio "))
            .toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Run run =
          Run.of(
              example
                  .replaceFirst("torsio", "")
                  .replaceFirst(" >.*", "")
                  .replaceFirst("--template \\S+", "--template -"));

      assertThat(run.err().lines())
          .as(example)
          .allMatch(line -> line.matches(".*(There is no such file|Diese Datei gibt es nicht).*"));
      assertThat(run.status()).as(example).isEqualTo(run.err().isEmpty() ? 0 : 2);
    }
  }
}
