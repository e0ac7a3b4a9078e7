package io.torsio.cli.parse;

import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.FieldView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The application's fields as a command's options. */
public record FieldFlags(CommandSpec command, Vocabulary vocabulary, List<FieldView> fields) {
  /** These came after release 1.0, and give way to a plug-in's field. */
  private static final Set<String> LATER_OPTIONS =
      Set.of(
          "--maker",
          "--profile",
          "--motors",
          "--card",
          "--dossier",
          "--motors-sheet",
          "--motors-map",
          "--motors-encoding",
          "--detail",
          "--encoding",
          "--time-channel",
          "--sample-time",
          "--torque-constant");

  /** Those that the command takes. */
  public static FieldFlags of(CommandSpec command, Vocabulary vocabulary, Texts texts) {
    List<FieldView> fields =
        vocabulary.fields(texts).stream()
            .filter(field -> ((Action) command.userObject()).takes(field.key()))
            .toList();
    for (FieldView field : fields) {
      OptionSpec option = command.findOption(field.flag());
      if (option != null && LATER_OPTIONS.contains(field.flag())) {
        command.remove(option);
      } else if (option != null) {
        throw InvalidInputException.of("TORSIO_PLUGINS", "cli.field-is-option", field.key());
      }
    }
    return new FieldFlags(command, vocabulary, fields);
  }

  public OptionSpec option(FieldView field) {
    OptionSpec.Builder option =
        OptionSpec.builder(names(field)).type(String.class).paramLabel("VALUE");
    if (field.kind() == FieldView.Kind.YES_NO) {
      return option.arity("0..1").fallbackValue("true").preprocessor(this::leaveOtherWords).build();
    }
    return option
        .completionCandidates(field.choices().isEmpty() ? null : field.choices().keySet())
        .build();
  }

  /**
   * Declaring sixty options takes picocli longer than a selection, so it gets only those in use.
   */
  void declareAmong(List<String> arguments) {
    List<String> flags = arguments.stream().map(argument -> argument.split("=", 2)[0]).toList();
    fields.stream()
        .filter(field -> Stream.of(names(field)).anyMatch(flags::contains))
        .forEach(field -> command.addOption(option(field)));
  }

  Map<String, String> values(ParseResult parsed) {
    Map<String, String> values = new LinkedHashMap<>();
    for (FieldView field : fields) {
      Optional.ofNullable(parsed.<String>matchedOptionValue(field.flag(), null))
          .ifPresent(value -> values.put(field.key(), value));
    }
    return values;
  }

  private static String[] names(FieldView field) {
    return field.key().equals("id")
        ? new String[] {field.flag(), "--axis"}
        : new String[] {field.flag()};
  }

  /** In a command that has words of its own, such as a code, a switch takes only a yes or a no. */
  @SuppressWarnings({"JdkObsolete", "UnusedVariable"}) // picocli's interface.
  private boolean leaveOtherWords(
      Stack<String> rest, CommandSpec spec, ArgSpec option, Map<String, Object> about) {
    if (" ".equals(about.get("separator"))
        && !rest.isEmpty()
        && !spec.positionalParameters().isEmpty()
        && !vocabulary.isYesOrNo(rest.peek())) {
      rest.push("true");
    }
    return false;
  }
}
