package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import io.torsio.documents.recording.RecordingsModule;
import io.torsio.documents.sheet.SheetsModule;
import io.torsio.http.exchange.Limits;
import io.torsio.services.TorsioModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;

/**
 * A real server on a free loopback port, and a client that holds each response against the OpenAPI
 * document.
 */
final class TestServer implements AutoCloseable {
  static final String AXIS =
      "{\"id\": \"X\", \"peakTorque\": 7.16, \"motorShaft\": 19, \"loadShaft\": \"12 mm\", \"radial\": 0.05}";
  static final String JSON = "application/json";

  final String address;
  final Document document;
  private final WebServer server;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  TestServer() {
    this("/", Set.of(), Limits.USUAL);
  }

  TestServer(String basePath, Set<String> origins, Limits limits) {
    server =
        Guice.createInjector(
                new TorsioModule(), new RecordingsModule(), new SheetsModule(), new HttpModule())
            .getInstance(WebServer.class);
    try {
      address = server.start(new Settings("127.0.0.1", 0, basePath, origins, limits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    document =
        new Document(
            json(
                unjudged(
                    "GET", "openapi.json", new byte[0], HttpResponse.BodyHandlers.ofString())));
  }

  HttpResponse<String> get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  HttpResponse<String> post(String path, String type, String body) {
    return send("POST", path, body, "Content-Type", type);
  }

  HttpResponse<String> send(String method, String path, String body, String... headers) {
    return send(method, path, body.getBytes(StandardCharsets.UTF_8), headers);
  }

  HttpResponse<String> send(String method, String path, byte[] body, String... headers) {
    HttpResponse<String> response =
        unjudged(method, path, body, HttpResponse.BodyHandlers.ofString(), headers);
    assertThat(document.faultsOf(method, "/" + path.split("\\?")[0], response))
        .as("%s %s", method, path)
        .isEmpty();
    return response;
  }

  <T> HttpResponse<T> unjudged(
      String method,
      String path,
      byte[] body,
      HttpResponse.BodyHandler<T> reading,
      String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address + path))
            .timeout(Duration.ofSeconds(90))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    try {
      return client.send(
          (headers.length == 0 ? request : request.headers(headers)).build(), reading);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A connection on which this much of a request has been sent. */
  Socket begin(String request) throws IOException {
    Socket socket = new Socket("127.0.0.1", URI.create(address).getPort());
    socket.setSoTimeout(90_000);
    socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    return socket;
  }

  static String head(String path, String type, long length) {
    return "POST /"
        + path
        + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: "
        + type
        + "\r\nContent-Length: "
        + length
        + "\r\n\r\n";
  }

  /**
   * An upload that has its place and waits for its body: the server says 100 only once it reads.
   */
  Socket holdUpload(long length) throws IOException {
    Socket socket =
        begin(
            head("api/v1/batches", "text/csv", length)
                .replace("\r\n\r\n", "\r\nExpect: 100-continue\r\n\r\n"));
    String interim = "HTTP/1.1 100 Continue\r\n\r\n";
    if (!new String(socket.getInputStream().readNBytes(interim.length()), StandardCharsets.UTF_8)
        .equals(interim)) {
      throw new IllegalStateException("The upload got no place");
    }
    return socket;
  }

  static String answer(Socket socket) throws IOException {
    try (socket) {
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static JsonNode json(HttpResponse<String> response) {
    try {
      return new ObjectMapper().readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
