package io.torsio.http;

import io.torsio.http.exchange.Limits;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The arguments of {@code torsio serve}. */
final class ServeArguments {
  private static final List<Flag> FLAGS =
      List.of(
          new Flag("--host", "HOST", "http.option.host"),
          new Flag("--port", "PORT", "http.option.port"),
          new Flag("--base-path", "PATH", "http.option.base-path"),
          new Flag("--cors-origin", "ORIGIN", "http.option.cors-origin"),
          new Flag("--catalog", "PATH", "cli.option.catalog"),
          new Flag("--lang", "en|de|it", "http.option.lang"));

  /** What picocli gives for a flag with no value after it; no argument can hold this character. */
  private static final String NO_VALUE = "\0";

  private final CommandLine.ParseResult parsed;

  private record Flag(String name, String label, String help) {}

  ServeArguments(List<String> arguments) {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.parser()
        .unmatchedArgumentsAllowed(true)
        .overwrittenOptionsAllowed(true)
        .collectErrors(true)
        .expandAtFiles(false);
    FLAGS.forEach(
        flag ->
            spec.addOption(
                OptionSpec.builder(flag.name())
                    .type(String[].class)
                    .arity("0..1")
                    .fallbackValue(NO_VALUE)
                    .build()));
    spec.addOption(OptionSpec.builder("-h", "--help").build());
    parsed = new CommandLine(spec).parseArgs(arguments.toArray(String[]::new));
  }

  boolean asksForHelp() {
    return parsed.hasMatchedOption("--help");
  }

  static String help(Texts texts) {
    StringBuilder help =
        new StringBuilder(
            "torsio serve [--host 127.0.0.1] [--port 8080]\n"
                + texts.get("cli.command.serve")
                + "\n\n");
    help.append(texts.get("cli.examples"))
        .append(
            "\n  torsio serve\n  torsio serve --host 0.0.0.0 --port 9000 --base-path /torsio\n\n");
    help.append(texts.get("cli.options")).append('\n');
    FLAGS.forEach(
        flag ->
            help.append("  ")
                .append(flag.name())
                .append(' ')
                .append(flag.label())
                .append("\n      ")
                .append(texts.get(flag.help()))
                .append('\n'));
    return help.toString();
  }

  Optional<Language> language() {
    return Language.of(last("--lang", ""));
  }

  List<String> catalogs() {
    return all("--catalog");
  }

  /** Refuses every faulty argument at once. */
  Settings settings() {
    List<Finding> faults = new ArrayList<>();
    parsed.unmatched().stream()
        .filter(word -> !word.equals("serve"))
        .forEach(
            word ->
                faults.add(
                    Finding.of(
                        word, word.startsWith("-") ? "cli.unknown-option" : "cli.unexpected")));
    FLAGS.stream()
        .filter(flag -> all(flag.name()).contains(NO_VALUE) || all(flag.name()).contains(""))
        .forEach(flag -> faults.add(Finding.of(flag.name(), "cli.no-value")));
    String port = last("--port", "8080");
    if (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > 65_535) {
      faults.add(Finding.of("--port", "http.bad-port", port));
    }
    String basePath = last("--base-path", "/");
    if (!basePath.matches("/|(/[\\w~-][\\w.~-]*)+/?")) {
      faults.add(Finding.of("--base-path", "http.bad-base-path", basePath));
    }
    all("--cors-origin").stream()
        .filter(origin -> !origin.matches("\\*|https?://[^/\\s]+"))
        .forEach(origin -> faults.add(Finding.of("--cors-origin", "http.bad-origin", origin)));
    if (language().isEmpty() && !last("--lang", "").isEmpty()) {
      faults.add(
          Finding.of("--lang", "input.choice", last("--lang", ""), List.of("en", "de", "it")));
    }
    InvalidInputException.throwIfAny(faults);
    return new Settings(
        last("--host", "127.0.0.1"),
        Integer.parseInt(port),
        basePath.replaceFirst("(?<=.)/$", ""),
        Set.copyOf(all("--cors-origin")),
        Limits.USUAL);
  }

  private List<String> all(String flag) {
    return List.of(parsed.matchedOptionValue(flag, new String[0]));
  }

  private String last(String flag, String otherwise) {
    return all(flag).stream()
        .filter(value -> !value.equals(NO_VALUE))
        .reduce((first, second) -> second)
        .orElse(otherwise);
  }
}
