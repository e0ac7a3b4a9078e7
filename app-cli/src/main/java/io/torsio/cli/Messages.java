package io.torsio.cli;

import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import java.io.PrintStream;
import java.util.List;

/**
 * What goes to standard error, a line each. If that stream fails too, there is nobody left to tell.
 */
final class Messages {
  private final Console console;
  private final Texts texts;
  private final List<Option> options;

  /** A finding about one of the options is shown under its flag. */
  Messages(Console console, Texts texts, List<Option> options) {
    this.console = console;
    this.texts = texts;
    this.options = options;
  }

  void errors(List<Finding> faults) {
    faults.forEach(
        fault ->
            note(
                texts.get("cli.error")
                    + ": "
                    + name(fault.field())
                    + ": "
                    + texts.get(fault.message())));
  }

  void warnings(List<Finding> warnings) {
    warnings.forEach(this::warning);
  }

  void warning(Finding warning) {
    note(
        texts.get("cli.warning")
            + ": "
            + name(warning.field())
            + ": "
            + texts.get(warning.message()));
  }

  void failure(String key, Object... arguments) {
    note(texts.get("cli.error") + ": " + texts.get(key, arguments));
  }

  synchronized void note(String line) {
    PrintStream err = new PrintStream(console.err(), true, console.charset());
    err.print(new Screen(console.charset(), false).unbroken(line));
    err.flush();
  }

  /** The key stands beside the flag, since the value may have come from a file. */
  private String name(String field) {
    for (Option option : options) {
      if (option.key().equals(field)) {
        return option.flag().equals("--" + field) || !option.help().startsWith("hint.")
            ? option.flag()
            : option.flag() + " (" + field + ")";
      }
    }
    return Texts.printable(field);
  }
}
