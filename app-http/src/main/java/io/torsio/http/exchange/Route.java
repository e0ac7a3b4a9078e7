package io.torsio.http.exchange;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.Request;

/**
 * One method on one path.
 *
 * @param path may end in one placeholder in braces, which takes the rest of the path
 * @param heavy slow or large, so that only a few are under way at once; else its body is small
 * @param offers the media types that it can answer in, the usual one first
 */
public record Route(String method, String path, boolean heavy, List<String> offers, Action action) {
  /** Answers a request. */
  @FunctionalInterface
  public interface Action {
    Reply answer(Call call) throws IOException;
  }

  public static Route get(String path, String type, Action action) {
    return new Route("GET", path, false, List.of(type), action);
  }

  /** From JSON to JSON. */
  public static Route post(String path, Action action) {
    return new Route("POST", path, false, List.of(Reply.JSON), action);
  }

  public static Route upload(String path, List<String> offers, Action action) {
    return new Route("POST", path, true, offers, action);
  }

  /** The one that was found for a request. */
  public static Optional<Route> of(Request request) {
    return Optional.ofNullable((Route) request.getAttribute(Route.class.getName()));
  }

  /** The path up to its placeholder. */
  String start() {
    return path.replaceFirst("\\{.*", "");
  }
}
