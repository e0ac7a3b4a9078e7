package io.torsio.distribution;

import io.torsio.cli.terminal.Console;
import io.torsio.http.Settings;
import io.torsio.http.WebServer;
import io.torsio.http.exchange.Limits;
import io.torsio.services.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The program's server on a free port. */
final class Site implements AutoCloseable {
  private final HttpClient client = HttpClient.newHttpClient();
  private final WebServer server =
      Main.injector(
              new Console(
                  InputStream.nullInputStream(),
                  OutputStream.nullOutputStream(),
                  OutputStream.nullOutputStream(),
                  false,
                  false,
                  new Environment(Map.of())))
          .getInstance(WebServer.class);
  private final String address;

  Site(String... makers) throws IOException {
    address =
        server.start(new Settings("127.0.0.1", 0, "/", Set.of(), Limits.USUAL), List.of(makers));
  }

  String get(String path) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(address + path)));
  }

  String post(String path, String type, String body) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private String send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString()).body();
  }

  @Override
  public void close() {
    server.close();
  }
}
