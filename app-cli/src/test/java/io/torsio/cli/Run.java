package io.torsio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import io.torsio.cli.terminal.Console;
import io.torsio.documents.batch.ListsModule;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.services.Environment;
import io.torsio.services.TorsioModule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run of the command line in this process. */
record Run(int status, String out, String err) {
  static final String AXIS =
      " --peak-torque 7.16 --rated-torque 2.39 --motor-inertia \"1.59 kg·cm²\" --load-inertia \"6 kg·cm²\" --motor-shaft 19 --load-shaft 12 --speed 3000 --radial 0.05 --axial 0.1 --angular 0.3";
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** The line is split as a shell would; each {@code {}} stands for the next file. */
  static Run of(String line, Path... files) {
    return in("C.UTF-8", "", line, files);
  }

  static Run fed(String input, String line, Path... files) {
    return in("C.UTF-8", input, line, files);
  }

  static Run in(String locale, String input, String line, Path... files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = on(out, false, Map.of("LC_ALL", locale), input, words(line, files));
    return new Run(run.status, out.toString(UTF_8), run.err);
  }

  /** Standard output fails with the system's words for it. */
  static Run failing(String failure, String input, String line, Path... files) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    return on(out, false, Map.of("LC_ALL", "C.UTF-8"), input, words(line, files));
  }

  static Run on(
      OutputStream out,
      boolean terminal,
      Map<String, String> variables,
      String input,
      List<String> words) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err,
            terminal,
            false,
            new Environment(variables));
    return new Run(
        Guice.createInjector(
                new TorsioModule(console.environment()),
                new ListsModule(),
                new RecordingsModule(),
                new SheetsModule(),
                new CliModule(console))
            .getInstance(Program.class)
            .run(words),
        "",
        err.toString(UTF_8));
  }

  static List<String> words(String line, Path... files) {
    List<String> words = new ArrayList<>();
    int file = 0;
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      words.add(
          word.group().equals("{}")
              ? files[file++].toString()
              : word.group(word.group(1) == null ? 2 : 1));
    }
    return words;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
