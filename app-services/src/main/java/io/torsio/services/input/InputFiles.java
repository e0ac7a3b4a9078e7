package io.torsio.services.input;

import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens the files that users name, and tells their mistakes from the machine's failures. */
public final class InputFiles {
  private InputFiles() {}

  /** Refuses a name that the file system cannot have. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw InvalidInputException.of(name, "file.bad-name");
    }
  }

  /** Refuses a file that is missing, a folder or not the user's to read. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw InvalidInputException.of(file.toString(), "file.is-folder");
    }
    if (!Files.exists(file)) {
      throw InvalidInputException.of(file.toString(), "file.missing");
    }
    try {
      return Files.newInputStream(file);
    } catch (AccessDeniedException e) {
      throw InvalidInputException.of(file.toString(), "file.unreadable");
    }
  }
}
