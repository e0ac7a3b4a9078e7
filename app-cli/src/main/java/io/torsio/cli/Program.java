package io.torsio.cli;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.selection.MethodFailedException;
import io.torsio.selection.axis.Field;
import io.torsio.services.Plugins;
import io.torsio.services.Torsio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Finds the command, runs it, and turns whatever goes wrong into a message and an exit status. */
final class Program {
  private static final List<Command> COMMANDS =
      List.of(
          new SelectCommand(false),
          new SelectCommand(true),
          new CodeCommand(),
          new BatchCommand(),
          new LoadCommand(),
          new TraceCommand(),
          new ReportCommand(),
          new CatalogListCommand(),
          new CatalogShowCommand(),
          new CatalogExportCommand(),
          new CatalogValidateCommand(),
          new CatalogSchemaCommand());

  private final Console console;
  private Messages messages;

  Program(Console console) {
    this.console = console;
    messages = new Messages(console, Texts.of(console.environment().language()), List.of());
  }

  int run(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (InvalidInputException e) {
      messages.errors(e.faults());
      return Command.BAD_INPUT;
    } catch (MethodFailedException e) {
      messages.failure("file.method-failed", e.method(), String.valueOf(e.getCause()));
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
      if (isClosedPipe(cause)) {
        return Command.DONE;
      }
      messages.failure(
          cause instanceof AccessDeniedException ? "cli.no-permission" : "cli.io-failed",
          String.valueOf(cause == null ? e : cause.getMessage()));
    } catch (OutOfMemoryError e) {
      messages.failure("cli.out-of-memory");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // Left alone, Java would exit with 1, which says that no coupling is suitable.
      messages.failure("cli.bug");
      LoggerFactory.getLogger(Program.class).error("Unexpected failure", e);
    }
    return Command.ENVIRONMENT_FAILED;
  }

  /** Java gives no code for it, but the system's text has this word in all three languages. */
  static boolean isClosedPipe(@Nullable Throwable failure) {
    return failure != null
        && failure.getClass() == IOException.class
        && String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }

  private int dispatch(List<String> arguments) throws IOException {
    Texts texts = Texts.of(statedLanguage(arguments).orElse(console.environment().language()));
    messages = new Messages(console, texts, List.of());
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    int language = first.equals("--lang") ? 2 : first.startsWith("--lang=") ? 1 : 0;
    if (language > 0 && arguments.size() > language && !arguments.get(language).startsWith("-")) {
      List<String> turned = new ArrayList<>(arguments);
      Collections.rotate(turned, -language);
      return dispatch(turned);
    }
    if (first.equals("--version") || first.equals("-V")) {
      new Screen(console.charset(), false)
          .unbroken("Torsio " + Torsio.version())
          .writeTo(console.out());
      return Command.DONE;
    }
    boolean helpFirst = first.equals("help");
    List<String> rest = helpFirst ? arguments.subList(1, arguments.size()) : arguments;
    for (Command command : COMMANDS) {
      List<String> name = List.of(command.name().split(" ", -1));
      if (rest.size() >= name.size() && rest.subList(0, name.size()).equals(name)) {
        return run(
            command,
            helpFirst
                ? withHelp(rest.subList(name.size(), rest.size()))
                : rest.subList(name.size(), rest.size()),
            texts.language());
      }
    }
    boolean asked = helpFirst || arguments.contains("--help") || arguments.contains("-h");
    if (asked || arguments.isEmpty()) {
      Help.overview(new Screen(console.charset(), asked && console.colours()), COMMANDS, texts)
          .writeTo(asked ? console.out() : console.err());
      return asked ? Command.DONE : Command.BAD_INPUT;
    }
    throw unknownCommand(
        first.equals("catalog")
            ? String.join(" ", arguments.subList(0, Math.min(2, arguments.size())))
            : first);
  }

  private int run(Command command, List<String> words, Language language) throws IOException {
    Plugins plugins = console.environment().plugins();
    List<Option> options = new ArrayList<>(command.options());
    options.addAll(List.of(Option.LANG, Option.HELP));
    List<Field<?>> fields = plugins.fields().all().stream().filter(command::takes).toList();
    for (Field<?> field : fields) {
      if (options.stream().anyMatch(option -> option.key().equals(field.key()))) {
        throw InvalidInputException.of("TORSIO_PLUGINS", "cli.field-is-option", field.key());
      }
    }
    Arguments arguments = new Arguments(options, fields, command.mostWords(), words);
    Texts texts =
        plugins.fields().texts(language, arguments.choice(Option.UNITS, UnitSystem.METRIC));
    if (arguments.has(Option.HELP)) {
      Help.of(new Screen(console.charset(), console.colours()), command, options, fields, texts)
          .writeTo(console.out());
      return Command.DONE;
    }
    List<Option> flags = new ArrayList<>(options);
    fields.forEach(field -> flags.add(Option.of(field)));
    messages = new Messages(console, texts, flags);
    return command.run(new Invocation(console, arguments, plugins, fields, texts, messages));
  }

  /** Looked for before anything else, so that every later message is in it. */
  private static Optional<Language> statedLanguage(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith("--lang=")) {
        return Language.of(arguments.get(i).substring("--lang=".length()));
      }
      if (arguments.get(i).equals("--lang") && i + 1 < arguments.size()) {
        return Language.of(arguments.get(i + 1));
      }
    }
    return Optional.empty();
  }

  private static List<String> withHelp(List<String> words) {
    List<String> all = new ArrayList<>(words);
    all.add(0, Option.HELP.flag());
    return all;
  }

  private static InvalidInputException unknownCommand(String typed) {
    List<String> names = new ArrayList<>(COMMANDS.stream().map(Command::name).toList());
    names.add(Help.SERVE);
    return new InvalidInputException(
        List.of(
            Spelling.nearest(typed, names)
                .map(meant -> Finding.of(typed, "cli.unknown-command-near", meant))
                .orElseGet(() -> Finding.of(typed, "cli.unknown-command", names))));
  }
}
