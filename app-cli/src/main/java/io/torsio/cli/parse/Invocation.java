package io.torsio.cli.parse;

import io.torsio.cli.terminal.Console;
import io.torsio.cli.terminal.Messages;
import io.torsio.documents.text.Screen;
import io.torsio.files.OutputFiles;
import io.torsio.files.json.Json;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.AxisRequest;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * What every command is told.
 *
 * @param texts for people: in the language of {@code --lang}, else of the locale
 * @param dataTexts for JSON and tables: by {@code --lang} alone, so that a script gets the same
 *     bytes everywhere
 * @param axis the field flags, and the faults of all arguments
 * @param files writes those that no argument names
 */
public record Invocation(
    Console console,
    Messages messages,
    Texts texts,
    Texts dataTexts,
    boolean json,
    AxisRequest axis,
    OutputFiles files) {
  /** The words of the format that was asked for. */
  public Texts shown() {
    return json ? dataTexts : texts.brief();
  }

  /** For a command that has no axis to report them with. */
  public void refuseFaults() {
    InvalidInputException.throwIfAny(axis.faults());
  }

  public void print(Object view, Consumer<Screen> text) throws IOException {
    try {
      if (json) {
        console.out().write(Json.indented(view));
      } else {
        Screen screen = new Screen(console.charset(), console.colours());
        text.accept(screen);
        screen.writeTo(console.out());
      }
    } catch (IOException e) {
      // The exit status is the verdict, also if nobody reads the answer.
      if (!Console.isClosedPipe(e)) {
        throw e;
      }
    }
  }
}
