package io.torsio.cli.terminal;

import io.torsio.files.InputFile;
import io.torsio.i18n.Texts;
import io.torsio.services.Environment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The process's streams, and what they can show. */
public record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Environment environment) {
  /** The encoding of text for people. JSON and CSV are always UTF-8. */
  public Charset charset() {
    String locale = environment.locale().toUpperCase(Locale.ROOT);
    if (locale.contains("UTF-8") || locale.contains("UTF8")) {
      return StandardCharsets.UTF_8;
    }
    // A Windows console's code page is seldom the one that Java reports.
    boolean plain =
        environment.variables().containsKey("TORSIO_LOCALE")
            || locale.equals("C")
            || File.separatorChar == '\\';
    return plain
        ? StandardCharsets.US_ASCII
        : Charset.forName(System.getProperty("native.encoding"));
  }

  public boolean colours() {
    return outIsTerminal
        && environment.variables().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.variables().get("TERM"));
  }

  /** A file, or standard input for {@code -}. */
  public InputFile file(String name, Texts texts) {
    return name.equals("-")
        ? new InputFile(texts.get("cli.standard-input"), () -> in, null)
        : InputFile.named(name);
  }

  /** Java gives no code for it, but the system's text has this word in all three languages. */
  public static boolean isClosedPipe(Exception failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause != null
        && cause.getClass() == IOException.class
        && String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}
