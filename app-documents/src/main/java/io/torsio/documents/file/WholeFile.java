package io.torsio.documents.file;

import io.torsio.message.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears only when it is complete. It is written beside its place and moved
 * there by {@link #commit}; closing it without that leaves what was there before.
 */
public final class WholeFile implements Closeable {
  private final Path target;
  private final @Nullable ScratchFile scratch;
  private final OutputStream out;

  private WholeFile(Path target, @Nullable ScratchFile scratch) throws IOException {
    this.target = target;
    this.scratch = scratch;
    out =
        new BufferedOutputStream(
            Files.newOutputStream(scratch == null ? target : scratch.path()), 1 << 16);
  }

  /**
   * Starts a file. A link is followed, and a device or pipe is written to directly.
   *
   * @throws InvalidInputException if it is a folder, or its folder does not exist
   */
  public static WholeFile create(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw InvalidInputException.of(file.toString(), "file.is-folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return new WholeFile(file, null);
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw InvalidInputException.of(file.toString(), "file.no-folder");
    }
    if (!Files.isWritable(Files.exists(target) ? target : target.resolveSibling("."))) {
      throw new AccessDeniedException(file.toString());
    }
    return new WholeFile(target, ScratchFile.beside(target));
  }

  public static void write(Path file, byte[] content) throws IOException {
    try (WholeFile whole = create(file)) {
      whole.out.write(content);
      whole.commit();
    }
  }

  public OutputStream stream() {
    return out;
  }

  /** Puts the file in its place, with the permissions of the one that it replaces. */
  public void commit() throws IOException {
    out.close();
    if (scratch != null) {
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(scratch.path(), Files.getPosixFilePermissions(target));
      }
      Files.move(scratch.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try (scratch) {
      out.close();
    }
  }
}
