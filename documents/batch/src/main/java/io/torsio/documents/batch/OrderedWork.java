package io.torsio.documents.batch;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs tasks on all cores and hands their results over in the order of submission, on the
 * submitting thread. Only a few tasks are under way at once, which bounds the memory.
 */
public final class OrderedWork<T> implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final ExecutorService pool = Executors.newFixedThreadPool(CORES);
  private final Deque<Future<T>> underWay = new ArrayDeque<>();
  private final Receiver<T> receiver;

  /** Takes each result. */
  public interface Receiver<T> {
    void receive(T result) throws IOException;
  }

  public OrderedWork(Receiver<T> receiver) {
    this.receiver = receiver;
  }

  public void submit(Callable<T> task) throws IOException {
    underWay.add(pool.submit(task));
    if (underWay.size() > 2 * CORES + 2) {
      handOver();
    }
  }

  public void finish() throws IOException {
    while (!underWay.isEmpty()) {
      handOver();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private void handOver() throws IOException {
    try {
      receiver.receive(underWay.removeFirst().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    }
  }
}
