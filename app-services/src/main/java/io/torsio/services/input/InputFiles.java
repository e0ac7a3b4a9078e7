package io.torsio.services.input;

import io.torsio.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Opens the files that users name, and tells their mistakes from the machine's failures.
 *
 * @deprecated Torsio's use cases open their files themselves.
 */
@Deprecated
public final class InputFiles {
  private InputFiles() {}

  /** Refuses a name that the file system cannot have. */
  public static Path path(String name) {
    return InputFile.path(name);
  }

  /** Refuses a file that is missing, a folder or not the user's to read. */
  public static InputStream open(Path file) throws IOException {
    return InputFile.open(file);
  }
}
