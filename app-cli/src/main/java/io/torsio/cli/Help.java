package io.torsio.cli;

import io.torsio.cli.Screen.Cell;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Field;
import io.torsio.services.wording.Ids;
import io.torsio.services.wording.ResultWords;
import java.util.ArrayList;
import java.util.List;

/** The help, made from the commands' and fields' own declarations. */
final class Help {
  /** The launcher hands this command to the HTTP adapter. */
  static final String SERVE = "serve";

  private Help() {}

  static Screen overview(Screen screen, List<Command> commands, Texts texts) {
    screen.paragraph("", texts.get("cli.about")).blank().heading(texts.get("cli.commands"));
    List<List<Cell>> rows = new ArrayList<>();
    commands.forEach(
        command ->
            rows.add(List.of(Cell.of(command.name()), Cell.of(summary(command.name(), texts)))));
    rows.add(List.of(Cell.of(SERVE), Cell.of(summary(SERVE, texts))));
    screen.table(rows).blank().heading(texts.get("cli.examples"));
    commands.subList(0, 4).forEach(command -> example(screen, command, command.examples().get(0)));
    return screen
        .blank()
        .paragraph("", texts.get("cli.more"))
        .paragraph("", texts.get("cli.exit-status"));
  }

  static Screen of(
      Screen screen, Command command, List<Option> options, List<Field<?>> fields, Texts texts) {
    screen
        .heading(("torsio " + command.name() + " " + command.synopsis()).strip())
        .paragraph("", summary(command.name(), texts));
    screen.blank().heading(texts.get("cli.examples"));
    command.examples().forEach(example -> example(screen, command, example));
    screen.blank().heading(texts.get("cli.options"));
    screen.table(
        options.stream()
            .map(
                option ->
                    List.of(
                        Cell.of(String.join(", ", option.names()) + " " + option.label()),
                        Cell.of(texts.get(option.help()))))
            .toList());
    for (Field.Group group : Field.Group.values()) {
      List<List<Cell>> rows =
          fields.stream()
              .filter(field -> field.group() == group)
              .map(field -> row(field, texts))
              .toList();
      if (!rows.isEmpty()) {
        screen.blank().heading(texts.get("field.group." + Ids.of(group))).table(rows);
      }
    }
    if (!fields.isEmpty()) {
      screen.blank().paragraph("", texts.get("cli.values"));
    }
    return screen.blank().paragraph("", texts.get("cli.exit-status"));
  }

  private static List<Cell> row(Field<?> field, Texts texts) {
    String unit = field.dimension().unit().isEmpty() ? "" : " [" + field.dimension().unit() + "]";
    List<String> ids =
        field.choices().stream()
            .map(
                choice ->
                    field.kind() == Field.Kind.YES_NO
                        ? texts.get("choice." + choice)
                        : choice.toString())
            .toList();
    String choices = ids.isEmpty() ? "" : ": " + String.join(", ", ids);
    String hint = texts.find("hint." + field.key()).orElse("");
    return List.of(
        Cell.of(String.format("%-22s", String.join(", ", Option.of(field).names()))),
        Cell.of(new ResultWords(texts).label(field) + unit + choices + ". " + hint));
  }

  private static void example(Screen screen, Command command, String example) {
    List<String> lines = example.lines().toList();
    for (int i = 0; i < Math.max(1, lines.size()); i++) {
      String line =
          (i == 0 ? "  torsio " + command.name() + " " : "      ")
              + (lines.isEmpty() ? "" : lines.get(i));
      screen.unbroken(i < lines.size() - 1 ? line + " \\" : line.stripTrailing());
    }
  }

  private static String summary(String command, Texts texts) {
    return texts.get("cli.command." + command.replace(' ', '-'));
  }
}
