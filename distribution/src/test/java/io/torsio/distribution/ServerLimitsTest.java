package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The server's limits of size as it is shipped, in a small heap. */
class ServerLimitsTest {
  private static final String FORM = "multipart/form-data; boundary=b";

  @Test
  void whatIsPastALimitIsRefusedAndTheServerGoesOn() throws IOException {
    Process server = CappedProgram.start(Main.class, "serve", "--port", "0");
    try {
      int port = portOf(server);
      String table = "note,peakTorque\n" + ("x".repeat(9999) + ",7\n").repeat(900);
      String form =
          "--b\r\nContent-Disposition: form-data; name=file; filename=a.csv\r\n\r\n"
              + table
              + "\r\n--b--\r\n";

      assertThat(answer(port, post("api/v1/batches", "text/csv", (32 << 20) + 1)))
          .startsWith("HTTP/1.1 413")
          .contains("at most 32768 KiB");
      assertThat(answer(port, post("api/v1/selections", "application/json", (256 << 10) + 1)))
          .startsWith("HTTP/1.1 413")
          .contains("at most 256 KiB");
      assertThat(answer(port, "GET /?id=" + "x".repeat(32 << 10))).startsWith("HTTP/1.1 414");
      assertThat(answer(port, "GET / HTTP/1.0\r\nX: " + "x".repeat(32 << 10)))
          .startsWith("HTTP/1.1 431");
      assertThat(answer(port, post("batch", FORM, form.length()) + form))
          .contains("is larger than 8 MB");
      assertThat(answer(port, "GET /health HTTP/1.0\r\n\r\n")).startsWith("HTTP/1.1 200");
    } finally {
      server.destroyForcibly();
    }
  }

  /** Each alone takes more than half of the heap. */
  @Test
  void fourLargeWorkbooksAtOnceLeaveTheServerAlive() throws Exception {
    Bulk names = Bulk.of("", "<si><t>Axis 123456</t></si>", 26, "");
    byte[] book = Bulk.zip(LimitsTest.parts("texts.xml", names), Integer.MAX_VALUE);
    String request =
        post("api/v1/batches", "application/octet-stream", book.length)
            + new String(book, ISO_8859_1);
    Process server = CappedProgram.start(Main.class, "serve", "--port", "0");
    ExecutorService clients = Executors.newFixedThreadPool(4);
    try {
      int port = portOf(server);
      Callable<String> upload = () -> answer(port, request);

      for (Future<String> each : clients.invokeAll(Collections.nCopies(4, upload))) {
        assertThat(each.get()).containsPattern("^HTTP/1.1 200|beside the others");
      }
      // A request gives up its place a moment after its answer has left.
      String alone = upload.call();
      for (int tries = 0; tries < 100 && alone.startsWith("HTTP/1.1 503"); tries++) {
        Thread.sleep(200);
        alone = upload.call();
      }
      assertThat(alone).startsWith("HTTP/1.1 200");
    } finally {
      clients.shutdownNow();
      server.destroyForcibly();
    }
  }

  private static int portOf(Process server) throws IOException {
    String line = CappedProgram.lineOf(server);
    Matcher address = Pattern.compile("127\\.0\\.0\\.1:(\\d+)").matcher(line);
    assertThat(address.find()).as(line).isTrue();
    return Integer.parseInt(address.group(1));
  }

  private static String post(String path, String type, int length) {
    return "POST /%s HTTP/1.0\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n"
        .formatted(path, type, length);
  }

  private static String answer(int port, String request) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      socket.setSoTimeout(1000 * CappedProgram.SECONDS);
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
