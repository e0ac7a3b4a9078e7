package io.torsio.benchmarks;

import io.torsio.files.json.Json;
import io.torsio.services.input.FieldReader;
import java.io.BufferedReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    List<Load> torsio =
        measure(
            bench.torsio("", "serve", "--port", "0"),
            List.of(selections(""), selections("?detail=summary")));
    besideJetty("Selections over HTTP, in full", torsio.get(0), 0.08);
    besideJetty("The same as a summary", torsio.get(1), 0.22);
  }

  static void pageWithAllMakers(Bench bench) throws Exception {
    List<Load> pages =
        measure(bench.torsio("", "serve", "--port", "0"), List.of(pages(""), pages("&maker=all")));
    double ratio = pages.get(0).perSecond / pages.get(1).perSecond;
    Bench.report(
        "The page with all makers",
        "Torsio " + pages.get(1) + "; with SIT's alone " + pages.get(0),
        ratio,
        "at most 2, with no error",
        ratio <= 2 && pages.get(0).errors + pages.get(1).errors == 0);
  }

  private static void besideJetty(String work, Load torsio, double target) throws Exception {
    ProcessBuilder jetty =
        Bench.java(
            System.getProperty("java.class.path"),
            HttpBenchmark.class.getName(),
            Long.toString(torsio.bytesEach));
    Load bare = measure(jetty, List.of(selections(""))).get(0);
    double ratio = torsio.perSecond / bare.perSecond;
    Bench.report(
        work,
        "Torsio " + torsio + "; bare Jetty " + bare,
        ratio,
        "at least " + target + ", with no error",
        ratio >= target && torsio.errors == 0);
  }

  /** Each kind of request in turn, after its own warm-up. */
  private static List<Load> measure(ProcessBuilder server, List<List<byte[]>> kinds)
      throws Exception {
    Process process = server.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    ExecutorService pool = Executors.newFixedThreadPool(CONNECTIONS);
    try (BufferedReader out = process.inputReader()) {
      int port = Integer.parseInt(out.readLine().replaceFirst(".*:([0-9]+)/", "$1"));
      List<Load> loads = new ArrayList<>();
      for (List<byte[]> requests : kinds) {
        load(pool, port, requests, WARM_UP_SECONDS);
        loads.add(load(pool, port, requests, SECONDS));
      }
      return loads;
    } finally {
      pool.shutdownNow();
      process.destroy();
      process.waitFor();
    }
  }

  private static Load load(ExecutorService pool, int port, List<byte[]> requests, int seconds)
      throws Exception {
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

  private static List<byte[]> selections(String query) {
    return requests(
        axis -> {
          String body = new String(Json.compact(axis), StandardCharsets.UTF_8);
          return "POST /api/v1/selections"
              + query
              + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n"
              + body;
        });
  }

  private static List<byte[]> pages(String more) {
    return requests(
        axis -> {
          StringJoiner query = new StringJoiner("&");
          axis.forEach(
              (key, value) -> query.add(key + "=" + FieldReader.asText(value).replace(' ', '+')));
          return "GET /?" + query + more + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
        });
  }

  private static List<byte[]> requests(Function<Map<String, Object>, String> request) {
    Axes axes = new Axes();
    return Stream.generate(axes::next)
        .limit(1000)
        .map(axis -> request.apply(axis).getBytes(StandardCharsets.UTF_8))
        .toList();
  }
}
