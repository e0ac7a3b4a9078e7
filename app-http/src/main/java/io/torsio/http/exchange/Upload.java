package io.torsio.http.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** A heavy request's body, refused as soon as it is too large, too slow or broken off. */
final class Upload extends InputStream {
  private final InputStream in;

  private final long deadline;

  Upload(Request request, Limits limits) {
    in = Content.Source.asInputStream(request);
    deadline = System.nanoTime() + limits.upload().toNanos();
  }

  static Refusal brokenOff(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (Stream.of(failure, cause)
        .anyMatch(each -> each instanceof HttpException http && http.getCode() == 413)) {
      return new Refusal(413, List.of());
    }
    return Refusal.of(
        cause instanceof TimeoutException ? 408 : 400, Refusal.BODY, "http.broken-off");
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

    if (System.nanoTime() - deadline > 0) {
      throw brokenOff(new TimeoutException());
    }
    return count;
  }
}
