package io.torsio.http.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** A heavy request's body, refused as soon as it is too large, too slow or broken off. */
final class Upload extends InputStream {
  private final InputStream in;
  private final long limit;
  private final long deadline;
  private long size;

  Upload(Request request, long limit, Limits limits) {
    if (request.getLength() > limit) {
      throw Refusal.tooLarge(limit);
    }
    in = Content.Source.asInputStream(request);
    this.limit = limit;
    deadline = System.nanoTime() + limits.upload().toNanos();
  }

  static Refusal brokenOff(Throwable failure) {
    boolean timeout =
        failure instanceof TimeoutException || failure.getCause() instanceof TimeoutException;
    return Refusal.of(timeout ? 408 : 400, Refusal.BODY, "http.broken-off");
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    int count;
    try {
      count = in.read(buffer, offset, length);
    } catch (IOException | RuntimeException e) {
      throw brokenOff(e);
    }
    size += Math.max(0, count);
    if (size > limit) {
      throw Refusal.tooLarge(limit);
    }
    if (System.nanoTime() - deadline > 0) {
      throw brokenOff(new TimeoutException());
    }
    return count;
  }
}
