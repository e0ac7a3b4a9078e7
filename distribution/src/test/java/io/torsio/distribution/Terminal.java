package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.torsio.cli.Program;
import io.torsio.cli.terminal.Console;
import io.torsio.services.Environment;
import io.torsio.services.input.InputFields;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The whole program in this process, with other makers' families. */
final class Terminal {
  private Terminal() {}

  /** What the command writes to both streams, with its lines unwrapped. */
  static String text(String line) {
    return run("", List.of(line.split(" ")), true).replaceAll("\\s+", " ");
  }

  static String run(String input, List<String> words, boolean withErrors) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.injector(
            new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                withErrors ? out : OutputStream.nullOutputStream(),
                false,
                false,
                new Environment(Map.of("LC_ALL", "C.UTF-8"))))
        .getInstance(Program.class)
        .run(words);
    return out.toString(UTF_8);
  }

  static String run(Map<String, String> axis, String... command) {
    List<String> words = new ArrayList<>(List.of(command));
    axis.forEach((key, value) -> words.add(InputFields.flag(key) + "=" + value));
    return run("", words, false);
  }

  static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }
}
