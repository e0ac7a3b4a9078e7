package io.torsio.http.exchange;

import io.torsio.files.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * A whole answer. It is complete before its first byte is sent, so an error never follows a 200.
 */
@FunctionalInterface
public interface Reply {
  String JSON = "application/json";
  String HTML = "text/html";
  String IN_UTF_8 = ";charset=utf-8";

  void send(Request request, Response response, Callback callback);

  static Reply of(String type, byte[] bytes) {
    Reply body =
        (request, response, callback) -> response.write(true, ByteBuffer.wrap(bytes), callback);
    return body.header("Content-Type", type)
        .header("Content-Length", Integer.toString(bytes.length));
  }

  static Reply of(String type, String text) {
    return of(type, text.getBytes(StandardCharsets.UTF_8));
  }

  static Reply json(Object view) {
    return of(JSON, Json.compact(view));
  }

  static Reply file(String type, Path file) throws IOException {
    Reply body =
        (request, response, callback) -> {
          try (OutputStream out = Content.Sink.asOutputStream(response)) {
            Files.copy(file, out);
          } catch (IOException e) {
            callback.failed(e);
            return;
          }
          callback.succeeded();
        };
    return body.header("Content-Type", type)
        .header("Content-Length", Long.toString(Files.size(file)));
  }

  default Reply status(int status) {
    return (request, response, callback) -> {
      response.setStatus(status);
      send(request, response, callback);
    };
  }

  /**
   * Sets a header, in place of one that every response has. The value must not be a user's text.
   */
  default Reply header(String name, String value) {
    return (request, response, callback) -> {
      response.getHeaders().put(name, value);
      send(request, response, callback);
    };
  }
}
