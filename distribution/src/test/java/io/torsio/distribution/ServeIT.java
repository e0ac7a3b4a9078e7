package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ServeIT {
  private static final Pattern ADDRESS = Pattern.compile("http://(localhost|127\\.0\\.0\\.1):\\d+");
  static final String AXIS = "{\"peakTorque\": 7.16, \"motorShaft\": 19, \"loadShaft\": 12}";

  @Test
  void theInstallationServesUntilItIsToldToStop(@TempDir Path folder) throws Exception {
    Process server =
        Installation.in(folder)
            .shell("exec ./torsio --lang de serve --port 0")
            .redirectErrorStream(true)
            .start();
    try {
      URI address = addressOf(server.inputReader(StandardCharsets.UTF_8));

      HttpResponse<String> page = send(HttpRequest.newBuilder(address.resolve("/")));
      HttpResponse<String> selection =
          send(
              HttpRequest.newBuilder(address.resolve("/api/v1/selections"))
                  .header("Content-Type", "application/json")
                  .POST(HttpRequest.BodyPublishers.ofString(AXIS)));

      assertThat(page.body()).contains("<form", "peakTorque");
      assertThat(selection.statusCode()).isEqualTo(200);
      assertThat(selection.body()).contains(Installation.ANSWER);

      // SIGTERM. The Process's own destroy would also close the pipe that the server logs to.
      server.toHandle().destroy();
      assertThat(server.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(server.exitValue()).isIn(0, 143);
    } finally {
      server.destroyForcibly();
    }
  }

  static URI addressOf(BufferedReader output) throws Exception {
    return CompletableFuture.supplyAsync(
            () ->
                output
                    .lines()
                    .flatMap(line -> ADDRESS.matcher(line).results())
                    .map(MatchResult::group)
                    .map(URI::create)
                    .findFirst()
                    .orElseThrow(
                        () -> new AssertionError("The server ended without printing its address.")))
        .get(2, TimeUnit.MINUTES);
  }

  static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient()
        .send(request.timeout(Duration.ofMinutes(2)).build(), BodyHandlers.ofString());
  }
}
