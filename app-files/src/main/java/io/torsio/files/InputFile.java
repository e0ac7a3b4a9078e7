package io.torsio.files;

import io.torsio.message.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file, a stream or an upload that is yet to be opened, once.
 *
 * @param name what faults call it
 * @param charset of its text, where somebody has stated one
 */
public record InputFile(String name, Opener opener, @Nullable Charset charset) {
  /** Gives the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** The file that a user has named. */
  public static InputFile named(String name) {
    return new InputFile(name, () -> open(path(name)), null);
  }

  public static InputFile of(String name, byte[] bytes) {
    return new InputFile(name, () -> new ByteArrayInputStream(bytes), null);
  }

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

  /**
   * A folder's files with that ending, by name, without the hidden ones that editors and macOS
   * leave behind.
   */
  public static List<Path> list(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.getFileName().toString().matches("(?is)(?!\\.).*" + Pattern.quote(ending)))
          .sorted()
          .toList();
    }
  }

  /**
   * The same file, in the encoding that a user has named, if any.
   *
   * @throws InvalidInputException if there is no such encoding
   */
  public InputFile inEncoding(@Nullable String encoding) {
    try {
      return encoding == null
          ? this
          : new InputFile(name, opener, Charset.forName(encoding.strip()));
    } catch (IllegalArgumentException e) {
      throw InvalidInputException.of("encoding", "file.bad-encoding", String.valueOf(encoding));
    }
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  /** Reads at most {@code limit + 1} bytes, so that the caller can tell if there are too many. */
  public byte[] readUpTo(int limit) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(limit + 1);
    }
  }

  /** The text in this file's bytes, without a byte-order mark. Closing it closes the stream. */
  public Reader decode(InputStream bytes) throws IOException {
    return DecodingReader.of(bytes, name, charset);
  }
}
