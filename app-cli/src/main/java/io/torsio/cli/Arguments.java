package io.torsio.cli;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Field;
import io.torsio.services.wording.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command's arguments as texts, and their faults. picocli only splits them: its own messages are
 * in English, and converting values there would stop at the first fault.
 */
final class Arguments {
  /**
   * What picocli gives for a flag that has no value after it; no argument can hold this character.
   */
  private static final String NO_VALUE = "\0";

  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private final List<Finding> faults = new ArrayList<>();

  Arguments(List<Option> options, List<Field<?>> fields, int mostWords, List<String> arguments) {
    List<Option> all = new ArrayList<>(options);
    List<String> switches = new ArrayList<>();
    for (Field<?> field : fields) {
      all.add(Option.of(field));
      if (field.kind() == Field.Kind.YES_NO) {
        switches.add(field.key());
      }
    }
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.parser()
        .unmatchedArgumentsAllowed(true)
        .overwrittenOptionsAllowed(true)
        .collectErrors(true)
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false);
    // Declaring fifty options takes picocli longer than the selection takes, so it gets only those
    // in use.
    List<Option> used = all.stream().filter(option -> isAmong(option, arguments)).toList();
    for (Option option : used) {
      OptionSpec.Builder builder = OptionSpec.builder(option.names());
      spec.addOption(
          (option.label().isEmpty()
                  ? builder.type(boolean.class).arity("0")
                  : builder.type(String[].class).arity("0..1").fallbackValue(NO_VALUE))
              .build());
    }
    CommandLine.ParseResult result =
        new CommandLine(spec).parseArgs(arguments.toArray(String[]::new));
    for (Option option : used) {
      OptionSpec matched = result.matchedOption(option.flag());
      if (matched != null) {
        take(
            option,
            option.label().isEmpty() ? List.of("true") : List.of(matched.<String[]>getValue()),
            switches.contains(option.key()));
      }
    }
    for (Exception error : result.errors()) {
      faults.add(Finding.of("torsio", "cli.unparsed", String.valueOf(error.getMessage())));
    }
    sortOut(result.unmatched(), all.stream().map(Option::flag).toList(), mostWords);
  }

  boolean has(Option option) {
    return values.containsKey(option.key());
  }

  Optional<String> get(Option option) {
    return all(option).stream().findFirst();
  }

  List<String> all(Option option) {
    return values.getOrDefault(option.key(), List.of());
  }

  /** A wrong choice becomes a fault and gives the default. */
  <E extends Enum<E>> E choice(Option option, E otherwise) {
    try {
      return get(option)
          .map(id -> Ids.parse(option.key(), id, otherwise.getDeclaringClass().getEnumConstants()))
          .orElse(otherwise);
    } catch (InvalidInputException e) {
      faults.addAll(e.faults());
      return otherwise;
    }
  }

  /** The arguments that are no options. */
  List<String> words() {
    return words;
  }

  /** The first word, or else a fault that asks for it under that name. */
  String firstWord(String name) {
    if (words.isEmpty()) {
      refuse(Finding.of(name, "cli.missing"));
      return "";
    }
    return words.get(0);
  }

  void refuse(Finding fault) {
    faults.add(fault);
  }

  List<Finding> faults() {
    return List.copyOf(faults);
  }

  private static boolean isAmong(Option option, List<String> arguments) {
    for (String name : option.names()) {
      for (String argument : arguments) {
        if (argument.equals(name) || argument.startsWith(name + "=")) {
          return true;
        }
      }
    }
    return false;
  }

  private void take(Option option, List<String> given, boolean isSwitch) {
    if (given.size() > 1 && !option.repeatable()) {
      refuse(Finding.of(option.key(), "input.repeated"));
    } else if ((given.contains(NO_VALUE) && !isSwitch)
        || (given.contains("") && !option.label().equals("VALUE"))) {
      refuse(Finding.of(option.key(), "cli.no-value"));
    } else {
      values.put(option.key(), given.contains(NO_VALUE) ? List.of("true") : given);
    }
  }

  /** The word after an unknown flag is taken as its value, so that one slip is one fault. */
  private void sortOut(List<String> unmatched, List<String> flags, int mostWords) {
    boolean afterUnknown = false;
    for (String argument : unmatched) {
      boolean flag = argument.matches("--?\\p{L}.*");
      if (flag) {
        String name = argument.replaceFirst("(?s)=.*", "");
        refuse(
            Spelling.nearest(name, flags)
                .map(meant -> Finding.of(name, "cli.unknown-option-near", meant))
                .orElseGet(() -> Finding.of(name, "cli.unknown-option")));
      } else if (!afterUnknown && words.size() < mostWords) {
        words.add(argument);
      } else if (!afterUnknown) {
        refuse(Finding.of(argument, "cli.unexpected"));
      }
      afterUnknown = flag && !argument.contains("=");
    }
  }
}
