package io.torsio.files;

import io.torsio.message.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * An output file that appears only when it is complete. It is written beside its place and moved
 * there by {@link #commit}; closing it without that leaves what was there before.
 */
public final class WholeFile implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;

  private final OutputStream out;
  private final Closeable end;
  private final Closeable placing;

  private WholeFile(OutputStream out, Closeable placing, Closeable end) {
    this.out = out;
    this.placing = placing;
    this.end = end;
  }

  /** Wraps a stream such as standard output. Writes cannot be undone, and it is left open. */
  public static WholeFile on(OutputStream stream) {
    OutputStream out = new BufferedOutputStream(stream, BUFFER);
    return new WholeFile(out, out::flush, () -> {});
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
      OutputStream device = buffered(file);
      return new WholeFile(device, device, device);
    }
    Path target = realPath(file);
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw InvalidInputException.of(file.toString(), "file.no-folder");
    }
    ScratchFile scratch = scratchFor(target, file);
    OutputStream out = buffered(scratch.path());
    return new WholeFile(
        out,
        () -> {
          out.close();
          move(scratch.path(), target);
        },
        () -> {
          try (scratch) {
            out.close();
          }
        });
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

  /** Puts the file in its place. */
  public void commit() throws IOException {
    placing.close();
  }

  @Override
  public void close() throws IOException {
    end.close();
  }

  /** Where a file is or would be, with every link followed. */
  static Path realPath(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0;
        links < MOST_LINKS && Files.isSymbolicLink(path) && !Files.exists(path);
        links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      return path.toRealPath();
    }
    return folder == null || !Files.isDirectory(folder)
        ? path
        : folder.toRealPath().resolve(path.getFileName());
  }

  /**
   * Only trying tells whether a folder takes a file: on Windows, {@code Files.isWritable} can be
   * wrong.
   */
  private static ScratchFile scratchFor(Path target, Path asNamed) throws IOException {
    if (Files.exists(target) && !target.toFile().canWrite()) {
      throw new AccessDeniedException(asNamed.toString());
    }
    try {
      return ScratchFile.beside(target);
    } catch (FileSystemException e) {
      throw e instanceof AccessDeniedException
          ? new AccessDeniedException(asNamed.toString())
          : new FileSystemException(asNamed.toString(), null, e.getReason());
    }
  }

  private static OutputStream buffered(Path file) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(file), BUFFER);
  }

  /** Moves the file into place atomically, keeping the permissions of the file it replaces. */
  private static void move(Path written, Path target) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(written, Files.getPosixFilePermissions(target));
    }
    Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
