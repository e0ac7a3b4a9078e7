package io.torsio.http;

import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.RequestId;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Health, metrics and the request log. Labels come from fixed sets, and the log has no query, which
 * would be a user's machine data.
 */
@Singleton
final class Monitoring implements RequestLog, Routes {
  private static final Logger LOG = LoggerFactory.getLogger("io.torsio.request");
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "OPTIONS");

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final MeterProvider<Timer> timers =
      Timer.builder("http.server.requests")
          .serviceLevelObjectives(
              Duration.ofMillis(10),
              Duration.ofMillis(100),
              Duration.ofSeconds(1),
              Duration.ofSeconds(10))
          .withRegistry(registry);

  private final Map<Kind, Timer> known = new ConcurrentHashMap<>();

  record Health(String status) {}

  private record Kind(String method, String route, int status) {}

  @Inject
  Monitoring() {
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/health", Reply.JSON, call -> Reply.json(new Health("UP"))),
        Route.get(
            "/metrics",
            "text/plain",
            call -> Reply.of("text/plain;version=0.0.4;charset=utf-8", registry.scrape())));
  }

  @Override
  public void log(Request request, Response response) {
    long nanos = System.nanoTime() - request.getBeginNanoTime();
    String method = METHODS.contains(request.getMethod()) ? request.getMethod() : "other";
    String route = Route.of(request).map(Route::path).orElse("other");
    known
        .computeIfAbsent(new Kind(method, route, response.getStatus()), this::timer)
        .record(nanos, TimeUnit.NANOSECONDS);
    String path = Texts.printable(String.valueOf(request.getHttpURI().getPath()));
    long millis = nanos / 1_000_000;
    String id = RequestId.of(request);
    LOG.atInfo()
        .addKeyValue("method", method)
        .addKeyValue("path", path)
        .addKeyValue("route", route)
        .addKeyValue("status", response.getStatus())
        .addKeyValue("durationMs", millis)
        .addKeyValue("requestId", id)
        .log(method + " " + path + " " + response.getStatus() + " " + millis + " ms " + id);
  }

  private Timer timer(Kind kind) {
    return timers.withTags(
        "method", kind.method, "route", kind.route, "status", String.valueOf(kind.status));
  }
}
