package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.cli.Program;
import io.torsio.cli.terminal.Console;
import io.torsio.services.Environment;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The program in a Java of its own with a small heap. One process runs command after command. */
final class CappedProgram implements AutoCloseable {
  static final int SECONDS = 120;

  private @Nullable Process process;

  /** How a command ended, and what it said. */
  record Ending(int exit, String said) {}

  /** Takes a command from each line, with tabs between its words, and answers in one line. */
  public static void main(String[] none) throws IOException {
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      List<String> words = List.of(line.split("\t", -1));
      ByteArrayOutputStream said = new ByteArrayOutputStream();
      Console console =
          new Console(
              InputStream.nullInputStream(),
              said,
              said,
              false,
              false,
              new Environment(Map.of("LANG", "C.UTF-8")));
      int exit = Main.injector(console).getInstance(Program.class).run(words);
      System.out.write(
          (exit + " " + said.toString(UTF_8).replaceAll("\\s+", " ") + "\n").getBytes(UTF_8));
      System.out.flush();
    }
  }

  static Process start(Class<?> main, String... words) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(words));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** The process's next line. If none comes in time, the process is ended. */
  static String lineOf(Process process) throws IOException {
    CompletableFuture<Void> answered = new CompletableFuture<>();
    answered
        .orTimeout(SECONDS, TimeUnit.SECONDS)
        .exceptionally(
            late -> {
              process.destroyForcibly();
              return null;
            });
    String line = process.inputReader(UTF_8).readLine();
    assertThat(answered.complete(null)).as("an answer within %d s", SECONDS).isTrue();
    return String.valueOf(line);
  }

  Ending run(List<String> words) throws IOException {
    Process running = process == null ? start(CappedProgram.class) : process;
    process = null;
    running.getOutputStream().write((String.join("\t", words) + "\n").getBytes(UTF_8));
    running.getOutputStream().flush();
    String line = lineOf(running);
    if (!line.matches("(?s)\\d .*")) {
      running.destroyForcibly();
      throw new AssertionError(line);
    }
    process = running;
    return new Ending(line.charAt(0) - '0', line.substring(2));
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
