package io.torsio.cli;

import io.torsio.services.Environment;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The process's streams, and what they can show. */
record Console(
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Environment environment) {
  /** The encoding of text for people. JSON and CSV are always UTF-8. */
  Charset charset() {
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

  boolean colours() {
    return outIsTerminal
        && environment.variables().getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.variables().get("TERM"));
  }
}
