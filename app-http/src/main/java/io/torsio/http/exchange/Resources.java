package io.torsio.http.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** Files from the jars, each under a route of its own, so that no request can name one. */
public final class Resources {
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css;charset=utf-8",
          "js",
          "text/javascript;charset=utf-8",
          "svg",
          "image/svg+xml",
          "html",
          Reply.HTML);

  private Resources() {}

  public static Route route(String path, Class<?> owner, String resource) {
    byte[] bytes = read(owner, resource);
    String type =
        Objects.requireNonNull(TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)));
    return Route.get(path, call -> Reply.of(type, bytes).header("Cache-Control", "max-age=600"));
  }

  public static byte[] read(Class<?> owner, String resource) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
