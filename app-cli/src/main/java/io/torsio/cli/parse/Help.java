package io.torsio.cli.parse;

import io.torsio.cli.terminal.Console;
import io.torsio.documents.text.Screen;
import io.torsio.documents.text.Transliteration;
import io.torsio.i18n.Texts;
import io.torsio.services.view.FieldView;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** picocli's help, with its words from the texts. A command's footer holds its examples. */
public record Help(Console console, Texts texts) {
  private static final List<String> SECTIONS =
      List.of(
          UsageMessageSpec.SECTION_KEY_SYNOPSIS,
          UsageMessageSpec.SECTION_KEY_DESCRIPTION,
          UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING,
          UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
          UsageMessageSpec.SECTION_KEY_FOOTER_HEADING,
          UsageMessageSpec.SECTION_KEY_FOOTER,
          UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING,
          UsageMessageSpec.SECTION_KEY_OPTION_LIST,
          UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST_HEADING);

  public byte[] overview(Commands commands, boolean colours) {
    CommandSpec root = Commands.root();
    for (String name : commands.names()) {
      CommandSpec command = CommandSpec.create();
      command.usageMessage().description(summary(name));
      root.addSubcommand(name, command);
    }
    List<String> first = commands.names().stream().limit(4).toList();
    CommandLine tree = commands.inFull(first);
    root.usageMessage()
        .customSynopsis("torsio COMMAND [OPTIONS]")
        .description(shown(texts.get("cli.about")))
        .commandListHeading(heading("cli.commands"))
        .footer(
            first.stream()
                .map(name -> Commands.find(tree, name).usageMessage().footer()[0])
                .toArray(String[]::new));
    return render(new CommandLine(root), new HashMap<>(), texts.get("cli.more"), colours);
  }

  public byte[] of(String name, FieldFlags flags) {
    Map<String, String> words = new HashMap<>();
    Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    for (FieldView field : flags.fields()) {
      words.put(field.flag().substring(2), plain(describe(field)));
      groups
          .computeIfAbsent(
              field.group(),
              id ->
                  ArgGroupSpec.builder()
                      .validate(false)
                      .heading(heading("field.group." + id))
                      .order(groups.size()))
          .addArg(
              flags.option(field).toBuilder().descriptionKey(field.flag().substring(2)).build());
    }
    groups.values().forEach(group -> flags.command().addArgGroup(group.build()));
    flags.command().usageMessage().description(summary(name));
    return render(
        flags.command().commandLine(),
        words,
        groups.isEmpty() ? "" : texts.get("cli.values"),
        console.colours());
  }

  private byte[] render(
      CommandLine command, Map<String, String> words, String note, boolean colours) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : spec.options()) {
      boolean own = option.descriptionKey() == null || option.descriptionKey().isEmpty();
      words.putIfAbsent(
          own ? option.longestName().substring(2) : option.descriptionKey(),
          plain(texts.get(own ? "cli.option." + Arguments.key(option) : option.descriptionKey())));
    }
    spec.parser().separator(" ");
    spec.resourceBundle(
        new ListResourceBundle() {
          @Override
          protected Object[][] getContents() {
            return words.entrySet().stream()
                .map(each -> new Object[] {each.getKey(), each.getValue()})
                .toArray(Object[][]::new);
          }
        });
    spec.usageMessage()
        .width(Screen.WIDTH)
        .longOptionsMaxWidth(34)
        .sortOptions(false)
        .sectionKeys(SECTIONS)
        .footerHeading(heading("cli.examples"))
        .optionListHeading(heading("cli.options"))
        .exitCodeListHeading(
            "%n"
                + (note.isEmpty() ? "" : shown(note) + "%n")
                + shown(texts.get("cli.exit-status"))
                + "%n");
    return Transliteration.to(
            console.charset(),
            command.getUsageMessage(colours ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
        .getBytes(console.charset());
  }

  private static String describe(FieldView field) {
    Collection<String> choices =
        field.kind() == FieldView.Kind.YES_NO ? field.choices().values() : field.choices().keySet();
    return field.label()
        + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]")
        + (choices.isEmpty() ? "" : ": " + String.join(", ", choices))
        + ". "
        + field.hint();
  }

  private String summary(String command) {
    return shown(texts.get("cli.command." + command.replace(' ', '-')));
  }

  private String heading(String key) {
    return "%n@|bold " + shown(texts.get(key)) + "|@%n";
  }

  /** picocli takes all but an option's description as a format. */
  private String shown(String text) {
    return plain(text).replace("%", "%%");
  }

  /** Spelt out before it is wrapped. */
  private String plain(String text) {
    return Transliteration.to(console.charset(), text);
  }
}
