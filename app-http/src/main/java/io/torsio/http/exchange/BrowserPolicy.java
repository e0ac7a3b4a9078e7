package io.torsio.http.exchange;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.CrossOriginHandler;
import org.eclipse.jetty.util.Callback;

/**
 * What browsers may do with the responses: load nothing from other hosts, run no inline script, and
 * call the API from another origin only if that origin was named.
 */
public final class BrowserPolicy extends Handler.Wrapper {
  private static final HttpField[] ALWAYS = {
    new PreEncodedHttpField(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"),
    new PreEncodedHttpField("X-Content-Type-Options", "nosniff"),
    new PreEncodedHttpField("Referrer-Policy", "no-referrer"),
    new PreEncodedHttpField(HttpHeader.VARY, "Accept, Accept-Encoding, Accept-Language, Origin")
  };

  /** An origin of {@code *} stands for all. */
  public BrowserPolicy(Set<String> origins, Handler site) {
    CrossOriginHandler cors = new CrossOriginHandler();
    cors.setAllowedOriginPatterns(
        origins.stream()
            .map(origin -> origin.equals("*") ? origin : Pattern.quote(origin))
            .collect(Collectors.toSet()));
    cors.setAllowCredentials(false);
    cors.setAllowedHeaders(Set.of("Content-Type", "Accept", "Accept-Language", RequestId.HEADER));
    cors.setExposedHeaders(Set.of("*"));
    cors.setDeliverPreflightRequests(true);
    cors.setHandler(site);
    setHandler(cors);
  }

  /** Sets the headers that every response has. */
  static void secure(Request request, Response response) {
    response.getHeaders().put(RequestId.HEADER, RequestId.of(request));
    for (HttpField header : ALWAYS) {
      response.getHeaders().put(header);
    }
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    secure(request, response);
    return super.handle(request, response, callback);
  }
}
