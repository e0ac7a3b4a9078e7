package io.torsio.cli.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * What the arguments ask for, found before any plug-in is loaded, so that every later message is in
 * their language.
 *
 * @param command its name; else what stands in its place, which may be nothing
 */
public record Intent(String command, @Nullable String language, boolean help, boolean version) {
  public static Intent of(Commands commands, List<String> arguments) {
    ParseResult root = commands.byName(arguments).parseArgs(arguments.toArray(String[]::new));
    List<String> words = new ArrayList<>();
    String language = null;
    boolean help = false;
    for (ParseResult level = root; level != null; level = level.subcommand()) {
      language = level.matchedOptionValue("--lang", language);
      help |= level.isUsageHelpRequested();
      if (!commands.names().contains(String.join(" ", words))) {
        List<String> next = new ArrayList<>(level.unmatched());
        help |= next.remove("help");
        Optional.ofNullable(level.subcommand())
            .ifPresent(below -> next.add(below.commandSpec().name()));
        next.stream().limit(1).forEach(words::add);
      }
    }
    return new Intent(String.join(" ", words), language, help, root.isVersionHelpRequested());
  }
}
