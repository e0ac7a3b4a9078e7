package io.torsio.files;

import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Knows the files that one command reads and writes, and keeps an output from replacing any other
 * of them, under whatever name or link. A {@code -} counts too, since the shell may have redirected
 * it to a file. Thread-safe.
 */
public final class OutputFiles {
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  /**
   * Records the files that a command reads and writes. An input that is a folder stands for the
   * {@code .json} and {@code .jar} files in it.
   *
   * @throws InvalidInputException if an output is an input or another output
   */
  public OutputFiles(List<String> read, List<String> written) throws IOException {
    for (String name : written.isEmpty() ? List.<String>of() : read) {
      Path path = InputFile.path(name.equals("-") ? "/dev/stdin" : name);
      if (Files.isDirectory(path)) {
        inputs.addAll(InputFile.list(path, ".json"));
        inputs.addAll(InputFile.list(path, ".jar"));
      } else {
        inputs.add(path);
      }
    }
    if (Collections.frequency(written, "-") > 1) {
      throw InvalidInputException.of("-", "file.same-output");
    }
    for (String name : written) {
      Path path = InputFile.path(name.equals("-") ? "/dev/stdout" : name);
      refuseClash(name, path);
      outputs.add(path);
    }
  }

  /** Writes one more file, whose name was not known at the start. */
  public void write(Path file, byte[] content) throws IOException {
    refuseClash(file.toString(), file);
    WholeFile.write(file, content);
  }

  private void refuseClash(String name, Path output) throws IOException {
    if (isAmong(inputs, output)) {
      throw InvalidInputException.of(name, "file.overwrites-input");
    }
    if (isAmong(outputs, output)) {
      throw InvalidInputException.of(name, "file.same-output");
    }
  }

  /** A device or a pipe loses nothing by being named twice. */
  private static boolean isAmong(List<Path> files, Path file) throws IOException {
    for (Path other : files) {
      boolean exist = Files.exists(file) && Files.exists(other);
      if (exist
          ? Files.isRegularFile(file) && Files.isSameFile(file, other)
          : WholeFile.realPath(file).equals(WholeFile.realPath(other))) {
        return true;
      }
    }
    return false;
  }
}
