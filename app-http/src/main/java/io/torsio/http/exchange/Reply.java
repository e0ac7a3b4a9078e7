package io.torsio.http.exchange;

import io.torsio.documents.file.ScratchFile;
import io.torsio.documents.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * A whole answer. It is complete before its first byte is sent, so an error never follows a 200.
 */
public final class Reply {
  public static final String JSON = "application/json";
  public static final String HTML = "text/html;charset=utf-8";

  private final HttpFields.Mutable headers = HttpFields.build(4);
  private final byte[] bytes;
  private final @Nullable ScratchFile file;
  private int status = 200;

  private Reply(String type, byte[] bytes, @Nullable ScratchFile file) {
    this.bytes = bytes;
    this.file = file;
    headers.put(HttpHeader.CONTENT_TYPE, type);
  }

  public static Reply of(String type, byte[] bytes) {
    return new Reply(type, bytes, null);
  }

  public static Reply of(String type, String text) {
    return of(type, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Reply json(Json json) {
    return of(JSON, json.compact());
  }

  /** The file is deleted once it is sent. */
  public static Reply file(String type, ScratchFile file) {
    return new Reply(type, new byte[0], file);
  }

  public Reply status(int status) {
    this.status = status;
    return this;
  }

  /**
   * Sets a header, in place of one that every response has. The value must not be a user's text.
   */
  public Reply header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    headers.forEach(response.getHeaders()::put);
    if (file == null) {
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, bytes.length);
      response.write(true, ByteBuffer.wrap(bytes), callback);
      return;
    }
    try (file) {
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, Files.size(file.path()));
      try (OutputStream out = Content.Sink.asOutputStream(response)) {
        Files.copy(file.path(), out);
      }
    } catch (IOException e) {
      callback.failed(e);
      return;
    }
    callback.succeeded();
  }
}
