package io.torsio.cli.terminal;

import io.torsio.files.InputFile;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A bar on standard error, for a batch that takes longer than a second and has a terminal to
 * itself.
 */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;

  private final boolean errIsTerminal;
  private final boolean hasTerminal;
  private final PrintStream err;
  private final long start = System.nanoTime();
  private long size;
  private long read;
  private @Nullable ProgressBar bar;

  public Progress(Console console, boolean rowsGoToFile) {
    errIsTerminal = console.errIsTerminal();
    hasTerminal = errIsTerminal && (rowsGoToFile || !console.outIsTerminal());
    err = new PrintStream(console.err(), true, console.charset());
  }

  /** The batch's input, counted as it is read. */
  public InputFile counted(InputFile file) {
    size = new File(file.name()).length();
    return new InputFile(file.name(), () -> counted(file.open()), file.charset());
  }

  private InputStream counted(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        read += Math.max(0, count);
        return count;
      }

      /** A pipe that is opened by its name fails when asked. */
      @Override
      public int available() {
        return 0;
      }
    };
  }

  /** Only text is read in step with its rows, so only there can their number be estimated. */
  public void show(long rows, boolean readInStep) {
    if (hasTerminal) {
      show(
          rows, readInStep && size > 0 ? Math.max(rows, (long) ((double) rows * size / read)) : -1);
    }
  }

  /** For work that comes after the rows, when none of them is written any more. */
  public void showOf(long done, long all) {
    if (errIsTerminal) {
      show(done, all);
    }
  }

  private void show(long done, long all) {
    if (bar == null && System.nanoTime() - start > DELAY_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setInitialMax(-1)
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(line -> err.print("\r" + line), WIDTH))
              .build();
    }
    if (bar != null) {
      bar.maxHint(all).stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}
