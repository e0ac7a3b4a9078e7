package io.torsio.cli;

import io.torsio.services.input.InputFiles;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A bar on standard error, for a batch that takes longer than a second and has a terminal to
 * itself.
 */
final class Progress implements AutoCloseable {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;

  private final Invocation in;
  private final String file;
  private final PrintStream err;
  private final long start = System.nanoTime();
  private long size;
  private long read;
  private @Nullable ProgressBar bar;

  Progress(Invocation in, String file) {
    this.in = in;
    this.file = file;
    err = new PrintStream(in.console().err(), true, in.console().charset());
  }

  /** The batch's input, counted as it is read. */
  InputStream input() throws IOException {
    InputStream stream = in.open(file);
    size = file.equals("-") ? 0 : Files.size(InputFiles.path(file));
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
  void show(long rows, boolean readInStep) {
    boolean hasTerminal =
        in.console().errIsTerminal()
            && (in.arguments().has(Option.OUTPUT) || !in.console().outIsTerminal());
    if (bar == null && hasTerminal && System.nanoTime() - start > DELAY_NANOS) {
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
      bar.maxHint(
              readInStep && size > 0 ? Math.max(rows, (long) ((double) rows * size / read)) : -1)
          .stepTo(rows);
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
