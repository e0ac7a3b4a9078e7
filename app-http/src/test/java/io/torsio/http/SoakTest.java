package io.torsio.http;

import static io.torsio.http.TestServer.JSON;
import static io.torsio.http.TestServer.answer;
import static io.torsio.http.TestServer.head;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Good, bad, oversized and abandoned requests together. It is short unless {@code -Dsoak.seconds}
 * says otherwise.
 */
class SoakTest {
  private static final int SECONDS = Integer.getInteger("soak.seconds", 4);
  private static final int CLIENTS = 16;

  private record Exchange(String path, String type, String body, int status, String answer) {}

  @Test
  void answersStayThoseOfASingleClientAndTheHeapStaysFlat() throws Exception {
    try (TestServer server = new TestServer()) {
      List<Exchange> known = new ArrayList<>();
      for (int i = 1; i <= 30; i++) {
        String language = "?lang=" + List.of("en", "de", "it").get(i % 3);
        known.add(
            ask(
                server,
                "api/v1/selections" + language,
                JSON,
                "{\"peakTorque\": \"" + i * 30 + " lb-in\", \"loadShaft\": " + (5 + i) + "}"));
        known.add(
            ask(
                server,
                "api/v1/selections" + language,
                JSON,
                "{\"peakTorque\": \"" + i + (i % 2 == 0 ? " kg\"}" : "")));
        known.add(
            ask(
                server,
                "api/v1/batches" + language,
                "text/csv",
                "peakTorque,speed\n" + (i + ",3000\nx,1\n").repeat(20 * i)));
      }
      long requests = storm(server, known, SECONDS / 4.0);
      long early = heapInMebibytes();
      requests += storm(server, known, SECONDS * 3 / 4.0);
      long late = heapInMebibytes();
      System.out.printf(
          "Soak: %d requests in %d s, heap %d MiB after a quarter and %d MiB at the end%n",
          requests, SECONDS, early, late);

      assertThat(late).isLessThanOrEqualTo(early + 24);
      assertThat(server.get("metrics").body())
          .contains("status=\"200\"")
          .doesNotContain("status=\"500\"");
    }
  }

  private static Exchange ask(TestServer server, String path, String type, String body) {
    HttpResponse<String> response =
        server.unjudged(
            "POST",
            path,
            body.getBytes(StandardCharsets.UTF_8),
            HttpResponse.BodyHandlers.ofString(),
            "Content-Type",
            type);
    return new Exchange(path, type, body, response.statusCode(), response.body());
  }

  private static long storm(TestServer server, List<Exchange> known, double seconds)
      throws Exception {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    List<Callable<Long>> clients =
        IntStream.range(0, CLIENTS)
            .<Callable<Long>>mapToObj(seed -> () -> client(server, known, new Random(seed), end))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    try {
      long requests = 0;
      for (Future<Long> client : pool.invokeAll(clients)) {
        requests += client.get();
      }
      return requests;
    } finally {
      pool.shutdownNow();
    }
  }

  private static long client(TestServer server, List<Exchange> known, Random random, long end)
      throws IOException {
    long requests = 0;
    do {
      Exchange expected = known.get(random.nextInt(known.size()));
      switch (random.nextInt(12)) {
        case 0 ->
            assertThat(answer(server.begin(head(expected.path, expected.type, 1L << 30))))
                .matches("(?s)HTTP/1.1 (413|503).*");
        case 1 ->
            server
                .begin(
                    head(expected.path, expected.type, expected.body.length() + 9) + expected.body)
                .close();
        case 2 ->
            server
                .begin(head(expected.path, expected.type, expected.body.length()) + expected.body)
                .close();
        default -> {
          if (expected.type.equals(JSON)) {
            assertThat(ask(server, expected.path, expected.type, expected.body))
                .isEqualTo(expected);
          } else {
            String answer =
                answer(
                    server.begin(
                        head(expected.path, expected.type, expected.body.length())
                            + expected.body));
            assertThat(answer.startsWith("HTTP/1.1 503") || answer.endsWith(expected.answer))
                .as(answer)
                .isTrue();
          }
        }
      }
      requests++;
    } while (System.nanoTime() < end);
    return requests;
  }

  private static long heapInMebibytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
  }
}
