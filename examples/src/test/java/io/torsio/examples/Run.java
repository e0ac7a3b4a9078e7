package io.torsio.examples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a finished process left behind. */
record Run(int status, String out, String err) {
  static final Path INSTALLED = Path.of(System.getProperty("torsio.installed"));
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  /** The jar that Invoker built of an example project. */
  static Path jarOf(String example) {
    return TARGET.resolve("projects/" + example + "/target/" + example + "-1.jar");
  }

  /** Through the distribution's launcher, in English. */
  static Run torsio(Map<String, String> variables, String... arguments) throws Exception {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, INSTALLED.resolve(windows ? "bin/torsio.cmd" : "bin/torsio").toString());
    return of(variables, command);
  }

  static Run java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return of(Map.of(), command);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  private static Run of(Map<String, String> variables, List<String> command) throws Exception {
    Path out = TARGET.resolve("run.out");
    Path err = TARGET.resolve("run.err");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    Map<String, String> environment = process.environment();
    environment.keySet().removeIf(name -> name.startsWith("TORSIO_"));
    environment.put("LC_ALL", "C");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", TARGET.resolve("cache").toString());
    environment.putAll(variables);
    int status = process.start().waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }
}
