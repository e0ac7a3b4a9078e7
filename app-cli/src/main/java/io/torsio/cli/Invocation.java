package io.torsio.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.documents.json.Json;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Field;
import io.torsio.services.Families;
import io.torsio.services.Plugins;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.input.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a command: its arguments, its streams, and the application wired on first use. */
final class Invocation {
  private final Console console;
  private final Arguments arguments;
  private final Plugins plugins;
  private final List<Field<?>> flags;
  private final Texts texts;
  private final Messages messages;
  private final Language statedLanguage;
  private @Nullable Injector injector;

  private enum Format {
    TEXT,
    JSON
  }

  Invocation(
      Console console,
      Arguments arguments,
      Plugins plugins,
      List<Field<?>> flags,
      Texts texts,
      Messages messages) {
    this.console = console;
    this.arguments = arguments;
    this.plugins = plugins;
    this.flags = flags;
    this.texts = texts;
    this.messages = messages;
    String tag = arguments.get(Option.LANG).orElse("en");
    statedLanguage = Language.of(tag).orElse(Language.ENGLISH);
    if (Language.of(tag).isEmpty()) {
      arguments.refuse(
          Finding.of(Option.LANG.key(), "input.choice", tag, List.of("en", "de", "it")));
    }
  }

  Console console() {
    return console;
  }

  Arguments arguments() {
    return arguments;
  }

  Messages messages() {
    return messages;
  }

  Plugins plugins() {
    return plugins;
  }

  InputFields fields() {
    return plugins.fields();
  }

  /** For people: in the language of {@code --lang}, else of the locale. */
  Texts texts() {
    return texts;
  }

  /**
   * For JSON and tables: in the language of {@code --lang} alone, so that scripts get the same
   * bytes everywhere.
   */
  Texts dataTexts() {
    return fields().texts(statedLanguage, texts.units());
  }

  Torsio torsio() throws IOException {
    return TorsioModule.instance(injector(), Torsio.class);
  }

  Families families() throws IOException {
    return TorsioModule.instance(injector(), Families.class);
  }

  /** The codes of {@code --family}. */
  List<String> familyCodes() {
    List<String> codes = new ArrayList<>();
    arguments.all(Option.FAMILY).forEach(list -> codes.addAll(List.of(list.split(",", -1))));
    return codes;
  }

  Ranking ranking() {
    return arguments.choice(Option.RANK, Ranking.INERTIA);
  }

  /**
   * An empty draft. Numbers are read by {@code --lang} alone, so that a command means the same
   * everywhere.
   */
  Draft emptyDraft() {
    return fields().draft(statedLanguage);
  }

  /** Puts the field flags into the draft, and the faults that the arguments have shown so far. */
  Draft withFlags(Draft draft) {
    for (Field<?> field : flags) {
      arguments.get(Option.of(field)).ifPresent(value -> draft.put(field, value));
    }
    return draft.refuse(arguments.faults());
  }

  /** Refuses the arguments' faults, for a command that has no draft to report them with. */
  void refuseFaults() {
    InvalidInputException.throwIfAny(arguments.faults());
  }

  /** A file, or standard input for {@code -}. */
  InputStream open(String name) throws IOException {
    return name.equals("-") ? console.in() : InputFiles.open(InputFiles.path(name));
  }

  /** How a file is called in messages. */
  String source(String name) {
    return name.equals("-") ? texts.get("cli.standard-input") : name;
  }

  /** Reads {@code --format}; ask for it before the faults are reported. */
  Output output() {
    Format format = arguments.choice(Option.FORMAT, Format.TEXT);
    return (json, text) -> {
      try {
        if (format == Format.JSON) {
          json.apply(dataTexts()).writeIndented(console.out());
        } else {
          Screen screen = new Screen(console.charset(), console.colours());
          text.accept(screen);
          screen.writeTo(console.out());
        }
      } catch (IOException e) {
        // The exit status is the verdict, also if nobody reads the answer.
        if (!Program.isClosedPipe(e)) {
          throw e;
        }
      }
    };
  }

  /** Prints a result in the format that was asked for; the other is never built. */
  interface Output {
    void print(Function<Texts, Json> json, Consumer<Screen> text) throws IOException;
  }

  private Injector injector() throws IOException {
    if (injector == null) {
      injector =
          Guice.createInjector(
              new TorsioModule(
                  plugins, console.environment().familyFiles(arguments.all(Option.CATALOG))));
      messages.warnings(TorsioModule.instance(injector, Families.class).warnings());
    }
    return injector;
  }
}
