package io.torsio.files;

import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps an output from replacing an input or another output, under whatever name or link. */
public final class OutputFiles {
  private OutputFiles() {}

  /** A {@code -} may be a file too, redirected by the shell. */
  public static void refuseClashes(List<String> outputs, List<String> inputs) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String output : outputs) {
      Path path = InputFile.path(output.equals("-") ? "/dev/stdout" : output);
      for (String input : inputs) {
        if (same(path, InputFile.path(input.equals("-") ? "/dev/stdin" : input))) {
          throw InvalidInputException.of(output, "file.overwrites-input");
        }
      }
      for (Path other : paths) {
        if ((output.equals("-") && path.equals(other)) || same(path, other)) {
          throw InvalidInputException.of(output, "file.same-output");
        }
      }
      paths.add(path);
    }
  }

  private static boolean same(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    }
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
