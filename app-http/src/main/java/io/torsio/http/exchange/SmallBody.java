package io.torsio.http.exchange;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;

/**
 * Reads a small body as it arrives and holds no thread meanwhile, so slow senders cannot starve the
 * others.
 */
final class SmallBody implements Runnable {
  private final Request request;
  private final Consumer<byte[]> complete;
  private final Consumer<Refusal> refused;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);

  SmallBody(Request request, Consumer<byte[]> complete, Consumer<Refusal> refused) {
    this.request = request;
    this.complete = complete;
    this.refused = refused;
  }

  @Override
  public void run() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      if (Content.Chunk.isFailure(chunk)) {
        refused.accept(Upload.brokenOff(chunk.getFailure()));
        return;
      }
      bytes.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
      boolean last = chunk.isLast();
      chunk.release();
      if (bytes.size() > Limits.JSON_BYTES) {
        refused.accept(Refusal.tooLarge(Limits.JSON_BYTES));
        return;
      }
      if (last) {
        complete.accept(bytes.toByteArray());
        return;
      }
    }
    request.demand(this);
  }
}
