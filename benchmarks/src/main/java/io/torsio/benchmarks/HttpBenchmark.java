package io.torsio.benchmarks;

import io.torsio.files.json.Json;
import java.io.BufferedReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/**
 * Selections over 32 loopback connections, beside a bare Jetty handler that returns as many bytes.
 */
public final class HttpBenchmark {
  private static final int CONNECTIONS = 32;
  private static final int WARM_UP_SECONDS = 30;
  private static final int SECONDS = 10;

  private record Load(double perSecond, double p99Millis, long errors, long bytesEach) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.0f/s, p99 %.1f ms, %d errors, %d bytes each",
          perSecond,
          p99Millis,
          errors,
          bytesEach);
    }
  }

  private HttpBenchmark() {}

  /** The baseline: reads each body, and answers with as many bytes as the argument says. */
  public static void main(String[] arguments) throws Exception {
    byte[] answer = new byte[Integer.parseInt(arguments[0])];
    Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    server.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            Content.Source.consumeAll(request);
            response.write(true, ByteBuffer.wrap(answer), callback);
            return true;
          }
        });
    server.start();
    System.out.println(server.getURI());
  }

  static void run(Bench bench) throws Exception {
    Load torsio = measure(bench.torsio("", "serve", "--port", "0"));
    Load bare =
        measure(
            Bench.java(
                System.getProperty("java.class.path"),
                HttpBenchmark.class.getName(),
                Long.toString(torsio.bytesEach)));
    double ratio = torsio.perSecond / bare.perSecond;
    Bench.report(
        "Selections over HTTP",
        "Torsio " + torsio + "; bare Jetty " + bare,
        ratio,
        "at least 0.20, with no error",
        ratio >= 0.2 && torsio.errors == 0);
  }

  private static Load measure(ProcessBuilder server) throws Exception {
    Process process = server.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
    try (BufferedReader out = process.inputReader()) {
      int port = Integer.parseInt(out.readLine().replaceFirst(".*:([0-9]+)/", "$1"));
      load(pool, port, WARM_UP_SECONDS);
      return load(pool, port, SECONDS);
    } finally {
      pool.shutdownNow();
      process.destroy();
      process.waitFor();
    }
  }

  private static Load load(ExecutorService pool, int port, int seconds) throws Exception {
    List<byte[]> requests = requests();
    long end = System.nanoTime() + seconds * 1_000_000_000L;
    List<Long> nanos = new ArrayList<>();
    long errors = 0;
    long bytes = 0;
    for (Future<LoadClient.Result> client :
        pool.invokeAll(
            IntStream.range(0, CONNECTIONS)
                .mapToObj(i -> new LoadClient(port, requests, 31 * i, end))
                .toList())) {
      nanos.addAll(client.get().nanos());
      errors += client.get().errors();
      bytes += client.get().bytes();
    }
    Collections.sort(nanos);
    return new Load(
        (double) nanos.size() / seconds,
        nanos.get(nanos.size() * 99 / 100) / 1e6,
        errors,
        bytes / nanos.size());
  }

  private static List<byte[]> requests() {
    Axes axes = new Axes();
    List<byte[]> requests = new ArrayList<>();
    while (requests.size() < 1000) {
      List<Object> axis = axes.next();
      Map<String, Object> members = new LinkedHashMap<>();
      IntStream.range(0, axis.size()).forEach(i -> members.put(Axes.KEYS.get(i), axis.get(i)));
      String body = new String(Json.compact(members), StandardCharsets.UTF_8);
      requests.add(
          ("POST /api/v1/selections HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                  + body.length()
                  + "\r\n\r\n"
                  + body)
              .getBytes(StandardCharsets.UTF_8));
    }
    return requests;
  }
}
