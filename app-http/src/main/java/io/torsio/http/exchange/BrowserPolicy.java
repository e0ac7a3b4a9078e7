package io.torsio.http.exchange;

import java.util.Set;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;

/**
 * What browsers may do with the responses: load nothing from other hosts, run no inline script, and
 * call the API from another origin only if that origin was named.
 *
 * @param origins those that may; {@code *} for all
 */
public record BrowserPolicy(Set<String> origins) {
  private static final HttpField[] ALWAYS = {
    new PreEncodedHttpField(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"),
    new PreEncodedHttpField("X-Content-Type-Options", "nosniff"),
    new PreEncodedHttpField("Referrer-Policy", "no-referrer"),
    new PreEncodedHttpField(HttpHeader.VARY, "Accept, Accept-Language, Origin")
  };

  static void secure(Response response) {
    for (HttpField header : ALWAYS) {
      response.getHeaders().put(header);
    }
  }

  /** Sets the headers, and says whether the request is a preflight that they answer. */
  boolean apply(Request request, Response response) {
    secure(response);
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin == null || !(origins.contains(origin) || origins.contains("*"))) {
      return false;
    }
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origins.contains(origin) ? origin : "*");
    headers.put(HttpHeader.ACCESS_CONTROL_EXPOSE_HEADERS, "*");
    boolean preflight = request.getMethod().equals("OPTIONS");
    if (preflight) {
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type, Accept, Accept-Language");
    }
    return preflight;
  }
}
