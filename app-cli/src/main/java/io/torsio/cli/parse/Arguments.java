package io.torsio.cli.parse;

import io.torsio.files.OutputFiles;
import io.torsio.message.Finding;
import io.torsio.message.Spelling;
import io.torsio.services.Environment;
import io.torsio.services.view.FieldView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command's arguments as picocli has split them, and their faults in place of its English
 * messages.
 *
 * @param flags how each option's key is shown in a message
 */
public record Arguments(
    ParseResult parsed,
    Map<String, String> fields,
    Map<String, String> flags,
    List<Finding> faults) {
  private static final Pattern FLAG = Pattern.compile("(?s)--?\\p{L}.*");

  /** Sets the command's options. */
  public static Arguments parse(FieldFlags fields, List<String> arguments) {
    CommandSpec command = fields.command();
    Map<String, String> flags = new LinkedHashMap<>();
    command.options().forEach(option -> flags.put(key(option), option.longestName()));
    List<String> known =
        Stream.concat(flags.values().stream(), fields.fields().stream().map(FieldView::flag))
            .toList();
    for (FieldView field : fields.fields()) {
      String key = field.flag().endsWith(field.key()) ? "" : " (" + field.key() + ")";
      flags.put(field.key(), field.flag() + key);
    }
    fields.declareAmong(arguments);

    List<Finding> faults = new ArrayList<>();
    List<String> sound = withoutValueless(command, arguments, faults);
    ParseResult parsed = parse(command, sound);
    List<String> unknown = parsed.unmatched().stream().filter(FLAG.asMatchPredicate()).toList();
    for (String flag : unknown) {
      String name = flag.split("=", 2)[0];
      faults.add(
          Spelling.nearest(name, known)
              .map(meant -> Finding.of(name, "cli.unknown-option-near", meant))
              .orElseGet(() -> Finding.of(name, "cli.unknown-option")));
      // The word after it is taken as its value, so that one slip is one fault.
      int at = sound.lastIndexOf(flag);
      boolean hasValue =
          name.equals(flag) && at + 1 < sound.size() && !FLAG.matcher(sound.get(at + 1)).matches();
      sound.subList(at, at + (hasValue ? 2 : 1)).clear();
    }
    parsed = unknown.isEmpty() ? parsed : parse(command, sound);
    Map<String, String> values = fields.values(parsed);
    faults.addAll(faultsOf(parsed, values.keySet()));
    return new Arguments(parsed, values, flags, faults);
  }

  /** Every option labelled FILE or PATH is read, and every one labelled OUT or DIR is written. */
  public OutputFiles files(Environment environment) throws IOException {
    List<String> read = new ArrayList<>(labelled("FILE|PATH"));
    environment.files().forEach(file -> read.add(file.toString()));
    List<String> written = labelled("OUT|DIR");
    // What a command prints may be appended to one of its inputs.
    return new OutputFiles(read, written.isEmpty() ? List.of("-") : written);
  }

  /** Defaults count too. */
  private List<String> labelled(String labels) {
    return parsed.commandSpec().args().stream()
        .filter(argument -> argument.paramLabel().matches(labels))
        .<Object>flatMap(
            argument ->
                argument.isMultiValue()
                    ? argument.<List<?>>getValue().stream()
                    : Stream.ofNullable(argument.getValue()))
        .map(Object::toString)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static ParseResult parse(CommandSpec command, List<String> arguments) {
    command.root().commandLine().parseArgs(arguments.toArray(String[]::new));
    return command.commandLine().getParseResult();
  }

  /** picocli would drop the option that stands in the place of a missing value. */
  private static List<String> withoutValueless(
      CommandSpec command, List<String> arguments, List<Finding> faults) {
    List<String> sound = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      OptionSpec option = command.optionsMap().get(arguments.get(i));
      if (option != null
          && option.arity().min() > 0
          && (i + 1 == arguments.size()
              || command.optionsMap().containsKey(arguments.get(i + 1).split("=", 2)[0]))) {
        faults.add(Finding.of(key(option), "cli.no-value"));
      } else {
        sound.add(arguments.get(i));
      }
    }
    return sound;
  }

  /** As findings and texts name it: {@code --torque-unit} is {@code torqueUnit}. */
  static String key(OptionSpec option) {
    return Pattern.compile("-(\\w)")
        .matcher(option.names()[option.names()[0].startsWith("--") ? 0 : 1].substring(2))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private static List<Finding> faultsOf(ParseResult parsed, Set<String> fields) {
    List<Finding> faults = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      if (option.arity().max() > 0
          && !option.isMultiValue()
          && Collections.frequency(parsed.matchedOptions(), option) > 1) {
        faults.add(Finding.of(key(option), "input.repeated"));
      } else if (option.originalStringValues().contains("") && !fields.contains(key(option))) {
        faults.add(Finding.of(key(option), "cli.no-value"));
      }
    }
    for (Exception error : parsed.errors()) {
      faults.add(
          error instanceof CommandLine.MissingParameterException missing
                  && missing.getMissing().get(0).isPositional()
              ? Finding.of(missing.getMissing().get(0).paramLabel(), "cli.missing")
              : Finding.of("torsio", "cli.unparsed", String.valueOf(error.getMessage())));
    }
    parsed.unmatched().forEach(word -> faults.add(Finding.of(word, "cli.unexpected")));
    return faults.stream().distinct().toList();
  }
}
