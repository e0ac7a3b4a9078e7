package io.torsio.cli.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/**
 * What the arguments ask for, found before any plug-in is loaded, so that every later message is in
 * their language.
 *
 * @param command its name; else what stands in its place, which may be nothing
 */
public record Intent(String command, @Nullable String language, boolean help, boolean version) {
  public static Intent of(Commands commands, List<String> arguments) {
    List<ParseResult> levels =
        commands.byName().parseArgs(arguments.toArray(String[]::new)).asCommandLineList().stream()
            .map(CommandLine::getParseResult)
            .toList();
    List<String> words = new ArrayList<>();
    String language = null;
    boolean help = false;
    for (ParseResult level : levels) {
      List<String> stray =
          new ArrayList<>(
              level.commandSpec().subcommands().isEmpty() ? List.of() : level.unmatched());
      help |= stray.remove("help") || level.isUsageHelpRequested();
      language = level.matchedOptionValue("--lang", language);
      if (words.size() == levels.indexOf(level) && !level.commandSpec().subcommands().isEmpty()) {
        Stream.concat(
                stray.stream(),
                Stream.ofNullable(level.subcommand()).map(next -> next.commandSpec().name()))
            .findFirst()
            .ifPresent(words::add);
      }
    }
    return new Intent(
        String.join(" ", words), language, help, levels.get(0).isVersionHelpRequested());
  }
}
