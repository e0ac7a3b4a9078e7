package io.torsio.http.exchange;

import java.io.IOException;

/**
 * One method on one path.
 *
 * @param path may end in one placeholder in braces, which takes the rest of the path
 */
public record Route(String method, String path, Weight weight, Action action) {
  /** What a request costs. */
  public enum Weight {
    /** Quick. A body is small, and is read without holding a thread. */
    LIGHT,
    /** Slow or large, so only a few are under way at once. */
    HEAVY
  }

  /** Answers a request. */
  @FunctionalInterface
  public interface Action {
    Reply answer(Call call) throws IOException;
  }

  public static Route get(String path, Action action) {
    return new Route("GET", path, Weight.LIGHT, action);
  }

  public static Route post(String path, Weight weight, Action action) {
    return new Route("POST", path, weight, action);
  }

  boolean matches(String requested) {
    int brace = path.indexOf('{');
    return brace < 0
        ? path.equals(requested)
        : requested.length() > brace && requested.regionMatches(0, path, 0, brace);
  }

  /** What stands in the placeholder. */
  String rest(String requested) {
    int brace = path.indexOf('{');
    return brace < 0 ? "" : requested.substring(brace);
  }
}
