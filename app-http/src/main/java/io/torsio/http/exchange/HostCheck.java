package io.torsio.http.exchange;

import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Refuses a request that is addressed to a name which is not the server's. A foreign web page could
 * otherwise point its own name at this machine, and read the answers.
 */
public final class HostCheck extends Handler.Wrapper {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  private final Set<String> names;
  private final Problems problems;

  /** Loopback names are allowed beside these. */
  public HostCheck(Set<String> names, Problems problems, Handler site) {
    super(site);
    this.names = names;
    this.problems = problems;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    String host = Request.getServerName(request);
    if (LOOPBACK.matcher(host).matches() || names.stream().anyMatch(host::equalsIgnoreCase)) {
      return super.handle(request, response, callback);
    }
    problems
        .reply(request, Refusal.of(421, "Host", "http.other-host", host))
        .send(request, response, callback);
    return true;
  }
}
