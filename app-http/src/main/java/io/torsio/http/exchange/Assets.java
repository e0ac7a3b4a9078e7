package io.torsio.http.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.content.HttpContent;
import org.eclipse.jetty.http.content.ResourceHttpContent;
import org.eclipse.jetty.io.ByteBufferPool;
import org.eclipse.jetty.server.ResourceService;
import org.eclipse.jetty.util.resource.Resource;
import org.eclipse.jetty.util.resource.ResourceFactory;

/** Files from the jars, each under a route of its own, so that no request can name one. */
public final class Assets {
  private static final ResourceService FILES = new ResourceService();

  static {
    FILES.setEtags(true);
    FILES.setCacheControl("max-age=600");
  }

  private Assets() {}

  public static Route route(String path, Class<?> owner, String name) {
    String type = MimeTypes.DEFAULTS.getMimeByExtension(name);
    Resource file =
        ResourceFactory.root()
            .newMemoryResource(Objects.requireNonNull(owner.getResource(name), name));
    // By its content, so that every copy of the server gives the same. Jetty takes a hyphen as the
    // start of a suffix.
    HttpField tag =
        new HttpField(
            HttpHeader.ETAG,
            "W/\"" + UUID.nameUUIDFromBytes(read(owner, name)).toString().replace("-", "") + "\"");
    HttpContent content =
        new ResourceHttpContent(
            file,
            type.startsWith("text/") ? type + Reply.IN_UTF_8 : type,
            new ByteBufferPool.Sized(ByteBufferPool.NON_POOLING, false, 1 << 16)) {
          @Override
          public HttpField getETag() {
            return tag;
          }
        };
    Reply reply =
        (request, response, callback) -> FILES.doGet(request, response, callback, content);
    return Route.get(
        path,
        type,
        call -> type.equals(Reply.HTML) ? reply.header("Content-Language", "en") : reply);
  }

  public static byte[] read(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
