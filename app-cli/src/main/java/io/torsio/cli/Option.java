package io.torsio.cli;

import io.torsio.documents.trace.TraceFile;
import io.torsio.selection.axis.Field;
import io.torsio.services.input.InputFields;
import java.util.List;

/**
 * A flag of a command.
 *
 * @param key its name in camel case, as findings have it
 * @param label stands for its value in the help; empty for a switch
 * @param help the key of its description
 */
record Option(String key, String label, String help, boolean repeatable) {
  static final Option HELP = of("help", "");
  static final Option LANG = of("lang", "en|de|it");
  static final Option UNITS = of("units", "metric|imperial");
  static final Option FORMAT = of("format", "text|json");
  static final Option CATALOG = repeatable("catalog", "PATH");
  static final Option INPUT = of("input", "FILE");
  static final Option FAMILY = repeatable("family", "CODE,CODE");
  static final Option RANK = of("rank", "ORDER");
  static final Option EXPLAIN = of("explain", "");
  static final Option OUTPUT = of("output", "OUT");
  static final Option PAPER = of("paper", "a4|letter");
  static final Option SHEET = of("sheet", "NAME");
  static final Option TRACE = of("trace", "FILE");

  /** How to read a recording. */
  static final List<Option> CHANNELS =
      TraceFile.OPTIONS.stream()
          .map(
              key -> new Option(key, key.endsWith("Unit") ? "UNIT" : "NAME", "trace." + key, false))
          .toList();

  static Option of(String key, String label) {
    return new Option(key, label, "cli.option." + key, false);
  }

  static Option repeatable(String key, String label) {
    return new Option(key, label, "cli.option." + key, true);
  }

  static Option of(Field<?> field) {
    return new Option(field.key(), "VALUE", "hint." + field.key(), false);
  }

  String flag() {
    return InputFields.flag(key);
  }

  String[] names() {
    return switch (key) {
      case "help" -> new String[] {"-h", flag()};
      case "output" -> new String[] {"-o", flag()};
      case "id" -> new String[] {flag(), "--axis"};
      default -> new String[] {flag()};
    };
  }
}
