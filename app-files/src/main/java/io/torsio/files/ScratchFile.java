package io.torsio.files;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is deleted when it is closed. {@code File.deleteOnExit} would remember every name for
 * as long as a server runs, so a program that may be interrupted calls {@link #deleteAll} instead.
 */
public final class ScratchFile implements Closeable {
  private static final Set<Path> OPEN = new HashSet<>();
  private static boolean stopping;

  private final Path path;

  /**
   * The system's temporary folder took no file, or no more bytes. The message is that folder's
   * name.
   */
  public static final class TemporaryFolderException extends IOException {
    private static final long serialVersionUID = 1;

    private TemporaryFolderException(IOException cause) {
      super(System.getProperty("java.io.tmpdir"), cause);
    }
  }

  private interface Creation {
    Path create() throws IOException;
  }

  private ScratchFile(Creation creation) throws IOException {
    synchronized (OPEN) {
      if (stopping) {
        throw new IOException("interrupted");
      }
      path = creation.create();
      OPEN.add(path);
    }
  }

  /** An empty file in the system's temporary folder, readable by this user alone. */
  public static ScratchFile create() throws IOException {
    try {
      return new ScratchFile(() -> Files.createTempFile("torsio-", ".tmp"));
    } catch (IOException e) {
      throw new TemporaryFolderException(e);
    }
  }

  /** Starts to fill a file that {@link #create} has made. */
  public OutputStream output() throws IOException {
    return new FilterOutputStream(Files.newOutputStream(path)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (IOException e) {
          throw new TemporaryFolderException(e);
        }
      }
    };
  }

  /** Like {@link #create}, with the rest of a stream in it. */
  public static ScratchFile copyOf(InputStream in) throws IOException {
    ScratchFile file = create();
    try (OutputStream out = file.output()) {
      in.transferTo(out);
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Creates a hidden file in the target's folder, with that folder's usual permissions. */
  static ScratchFile beside(Path target) throws IOException {
    String name = ".torsio-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    return new ScratchFile(() -> Files.createFile(target.resolveSibling(name)));
  }

  /** For a shutdown hook: deletes the open ones, and lets no more be made. */
  public static void deleteAll() {
    synchronized (OPEN) {
      stopping = true;
      OPEN.forEach(path -> path.toFile().delete());
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
    synchronized (OPEN) {
      OPEN.remove(path);
    }
  }
}
