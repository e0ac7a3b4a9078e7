package io.torsio.http.exchange;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;

/** Ties a request's lines in the log to its response, and to the logs of a proxy before it. */
public final class RequestId {
  static final String HEADER = "X-Request-Id";
  private static final Pattern PLAIN = Pattern.compile("[\\w.:=+/@-]{1,128}");

  private RequestId() {}

  /** The sender's own if that is plain enough for a header and a log; else a new one. */
  public static String of(Request request) {
    if (request.getAttribute(HEADER) instanceof String known) {
      return known;
    }
    String sent = request.getHeaders().get(HEADER);
    String id =
        sent != null && PLAIN.matcher(sent).matches()
            ? sent
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    request.setAttribute(HEADER, id);
    return id;
  }
}
