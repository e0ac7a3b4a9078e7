package io.torsio.benchmarks;

import io.torsio.services.input.FieldReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An edit to a machine of 200 axes beside one selection page, in turns over one connection. */
final class MachineBenchmark {
  private static final int WARM_UP = 1000;
  private static final int ROUNDS = 400;
  private static final Pattern PACKED = Pattern.compile("name=\"machine\" value=\"([^\"]+)\"");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private MachineBenchmark() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    Process server =
        bench
            .torsio("", "serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = server.inputReader()) {
      measure(URI.create(out.readLine().replaceFirst(".*(http://)", "$1")));
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** Each edit adds an axis to the 200, and is answered with the whole page. */
  private static void measure(URI home) throws IOException, InterruptedException {
    List<Map<String, Object>> axes = Stream.generate(new Axes()::next).limit(200).toList();
    String list =
        String.join(",", Axes.KEYS)
            + "\n"
            + axes.stream()
                .map(
                    axis ->
                        axis.values().stream()
                            .map(FieldReader::asText)
                            .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    Matcher machine = PACKED.matcher(send(post(home, Map.of("file\"; filename=\"axes.csv", list))));
    if (!machine.find()) {
      throw new IOException("The list was not read");
    }
    double[] edits = new double[ROUNDS];
    double[] pages = new double[ROUNDS];
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      String query = query(axes.get(Math.floorMod(round, axes.size())));
      HttpRequest edit =
          post(home, Map.of("machine", machine.group(1), "axis", query, "do", "save:"));
      edits[Math.max(round, 0)] = seconds(edit);
      pages[Math.max(round, 0)] =
          seconds(HttpRequest.newBuilder(home.resolve("?" + query)).build());
    }
    Bench.compare(
        10, "An edit to a machine of 200 axes", median(edits), "one selection page", median(pages));
  }

  private static String query(Map<String, Object> axis) {
    return axis.entrySet().stream()
        .map(
            value ->
                value.getKey()
                    + "="
                    + URLEncoder.encode(
                        FieldReader.asText(value.getValue()), StandardCharsets.UTF_8))
        .collect(Collectors.joining("&"));
  }

  private static HttpRequest post(URI home, Map<String, String> parts) {
    String body =
        parts.entrySet().stream()
            .map(
                part ->
                    "--part\r\nContent-Disposition: form-data; name=\""
                        + part.getKey()
                        + "\"\r\n\r\n"
                        + part.getValue()
                        + "\r\n")
            .collect(Collectors.joining("", "", "--part--\r\n"));
    return HttpRequest.newBuilder(home.resolve("batch"))
        .header("Content-Type", "multipart/form-data; boundary=part")
        .POST(HttpRequest.BodyPublishers.ofString(body))
        .build();
  }

  private static double seconds(HttpRequest request) throws IOException, InterruptedException {
    long start = System.nanoTime();
    send(request);
    return (System.nanoTime() - start) / 1e9;
  }

  private static String send(HttpRequest request) throws IOException, InterruptedException {
    HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(request.uri() + " was answered with " + response.statusCode());
    }
    return response.body();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }
}
