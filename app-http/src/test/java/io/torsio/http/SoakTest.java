package io.torsio.http;

import static io.torsio.http.TestServer.JSON;
import static io.torsio.http.TestServer.answer;
import static io.torsio.http.TestServer.head;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Good, bad, oversized and abandoned requests together. It is short unless {@code -Dsoak.seconds}
 * says otherwise.
 */
class SoakTest {
  private static final int SECONDS = Integer.getInteger("soak.seconds", 3);
  private static final int CLIENTS = 16;

  /** So many are sent however slow the machine is, and then a leak of 1 KiB each is too much. */
  private static final int FEWEST_REQUESTS = 2000;

  private static final long MOST_GROWTH_KIB = 1024;
  private static final Duration LONGEST_BUSY = Duration.ofSeconds(30);

  private final LongAdder batches = new LongAdder();
  private final LongAdder busy = new LongAdder();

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
                "peakTorque,speed\n" + (i + ",3000\nx,1\n").repeat(2 * i)));
      }
      assertThat(known)
          .filteredOn(exchange -> !exchange.type.equals(JSON))
          .allMatch(
              batch -> batch.status == 200 && batch.answer.contains(",ok,"), "is a batch's result");
      storm(server, known, 1 / 4.0);
      long early = heapInKibibytes();
      long requests = storm(server, known, 1);
      long late = heapInKibibytes();
      if (late - early > MOST_GROWTH_KIB) {
        // A pool of threads or buffers grows once. A leak grows again.
        early = late;
        requests += storm(server, known, 1);
        late = heapInKibibytes();
      }
      System.out.printf(
          "Soak: %d requests, heap %d KiB before and %d KiB after; %d batches answered, %d times busy%n",
          requests, early, late, batches.sum(), busy.sum());

      assertThat(late - early).as("the heap's growth in KiB").isLessThanOrEqualTo(MOST_GROWTH_KIB);
      assertThat(batches.sum()).as("batches answered").isGreaterThan(requests / 10);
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

  private long storm(TestServer server, List<Exchange> known, double share) throws Exception {
    long end = System.nanoTime() + (long) (share * SECONDS * 1e9);
    double fewest = share * FEWEST_REQUESTS / CLIENTS;
    List<Callable<Long>> clients =
        IntStream.range(0, CLIENTS)
            .<Callable<Long>>mapToObj(
                seed -> () -> client(server, known, new Random(seed), end, fewest))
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

  private long client(
      TestServer server, List<Exchange> known, Random random, long end, double fewest)
      throws IOException, InterruptedException {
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
            assertThat(batch(server, expected))
                .startsWith("HTTP/1.1 200")
                .endsWith(expected.answer);
          }
        }
      }
      requests++;
    } while (requests < fewest || System.nanoTime() < end);
    return requests;
  }

  /** A busy server may put a batch off, but not for good. */
  private String batch(TestServer server, Exchange batch) throws IOException, InterruptedException {
    long end = System.nanoTime() + LONGEST_BUSY.toNanos();
    String request = head(batch.path, batch.type, batch.body.length()) + batch.body;
    String answer = answer(server.begin(request));
    while (answer.startsWith("HTTP/1.1 503") && System.nanoTime() < end) {
      busy.increment();
      Thread.sleep(20);
      answer = answer(server.begin(request));
    }
    batches.increment();
    return answer;
  }

  /** The least of a few readings, since abandoned requests may still be under way. */
  private static long heapInKibibytes() throws InterruptedException {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      Thread.sleep(50);
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least >> 10;
  }
}
