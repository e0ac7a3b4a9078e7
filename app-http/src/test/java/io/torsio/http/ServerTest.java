package io.torsio.http;

import static io.torsio.http.TestServer.AXIS;
import static io.torsio.http.TestServer.JSON;
import static io.torsio.http.TestServer.answer;
import static io.torsio.http.TestServer.head;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.http.exchange.Limits;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ServerTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final String TABLE = "peakTorque\n7\n";

  @Test
  void aBodyPastItsLimitIsRefusedWithOrWithoutAStatedLength() throws IOException {
    try (TestServer server = new TestServer("/", Set.of(), new Limits(1024, 2, LONG, LONG))) {
      String chunked =
          head("api/v1/batches", "text/csv", 0)
                  .replace("Content-Length: 0", "Transfer-Encoding: chunked")
              + "401\r\n"
              + "x".repeat(1025)
              + "\r\n0\r\n\r\n";

      assertThat(answer(server.begin(head("api/v1/selections", JSON, 1 << 20))))
          .startsWith("HTTP/1.1 413");
      assertThat(answer(server.begin(head("api/v1/batches", "text/csv", 1025))))
          .startsWith("HTTP/1.1 413");
      assertThat(answer(server.begin(chunked))).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void uploadsAndSlowSendersCannotStarveSelections() throws IOException {
    try (TestServer server = new TestServer("/", Set.of(), new Limits(1024, 1, LONG, LONG))) {
      List<Socket> stalled = new ArrayList<>(List.of(server.holdUpload(TABLE.length())));
      // More than Jetty has threads.
      for (int i = 0; i < 250; i++) {
        stalled.add(server.begin(head("api/v1/selections", JSON, 99) + "{"));
      }
      HttpResponse<String> refused = server.post("api/v1/batches", "text/csv", TABLE);

      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(server.post("api/v1/selections", JSON, AXIS).statusCode()).isEqualTo(200);
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void aSilentOrTricklingSenderLosesItsPlace() throws IOException {
    try (TestServer silent =
            new TestServer("/", Set.of(), new Limits(1024, 1, Duration.ofSeconds(2), LONG));
        TestServer trickle =
            new TestServer("/", Set.of(), new Limits(1024, 1, LONG, Duration.ZERO))) {
      assertThat(answer(trickle.begin(head("api/v1/batches", "text/csv", 99) + "p")))
          .startsWith("HTTP/1.1 408");
      assertThat(answer(silent.begin(head("api/v1/selections", JSON, 99) + "{")))
          .startsWith("HTTP/1.1 408");
      assertThat(answer(silent.holdUpload(99))).startsWith("HTTP/1.1 408");
    }
  }

  @Test
  void stoppingFinishesTheRequestsUnderWay() throws Exception {
    TestServer server = new TestServer();
    Socket upload = server.holdUpload(TABLE.length());
    Thread stopping = new Thread(server::close);
    stopping.start();
    while (stopping.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(10);
    }
    upload.getOutputStream().write(TABLE.getBytes(StandardCharsets.UTF_8));

    assertThat(answer(upload)).startsWith("HTTP/1.1 200").contains("7,ok,GSP 20");
    stopping.join();
    assertThatThrownBy(() -> server.get("health")).hasCauseInstanceOf(IOException.class);
  }

  @Test
  void onlyANamedOriginMayCallFromABrowser() {
    try (TestServer server = new TestServer("/", Set.of("https://shop.example"), Limits.USUAL)) {
      HttpResponse<String> named =
          server.send("OPTIONS", "api/v1/selections", "", "Origin", "https://shop.example");
      HttpResponse<String> other = server.get("health", "Origin", "https://other.example");

      assertThat(named.statusCode()).isEqualTo(204);
      assertThat(named.headers().firstValue("Access-Control-Allow-Origin"))
          .contains("https://shop.example");
      assertThat(other.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
      assertThat(other.headers().firstValue("Content-Security-Policy").orElseThrow())
          .startsWith("default-src 'none'")
          .doesNotContain("unsafe");
    }
  }
}
