package io.torsio.http;

import io.torsio.http.exchange.BrowserPolicy;
import io.torsio.http.exchange.HostCheck;
import io.torsio.http.exchange.Problems;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Router;
import io.torsio.http.exchange.Routes;
import io.torsio.http.page.Frame;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.MotorTable;
import io.torsio.services.usecase.Vocabulary;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.compression.server.CompressionConfig;
import org.eclipse.jetty.compression.server.CompressionHandler;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.slf4j.LoggerFactory;

/** Jetty, set up for Torsio. */
public final class WebServer implements AutoCloseable {
  private static final int HEADER_BYTES = 1 << 15;
  private static final int SECONDS_TO_FINISH = 30;

  private final Set<Routes> routes;
  private final Catalogs catalogs;
  private final MotorTable motors;
  private final Vocabulary vocabulary;
  private final Server server = new Server();
  private final ServerConnector connector;
  private final GracefulHandler underWay = new GracefulHandler();

  @Inject
  WebServer(
      Set<Routes> routes,
      Catalogs catalogs,
      MotorTable motors,
      Vocabulary vocabulary,
      Monitoring log) {
    this.motors = motors;
    this.vocabulary = vocabulary;
    this.routes = routes;
    this.catalogs = catalogs;
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(HEADER_BYTES);
    http.setMaxResponseHeaderSize(HEADER_BYTES);
    // A size such as 19/24 stands in an order code's path. No path names a file, so this is safe.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with("sizes", UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR));
    connector = new ServerConnector(server, new HttpConnectionFactory(http));

    server.addConnector(connector);

    server.setHandler(underWay);

    server.setRequestLog(log);
  }

  /** Starts, and returns the address of the page. */
  public String start(Settings settings) throws IOException {
    return start(settings, List.of());
  }

  /** Likewise, with the makers that take part where a request names none. */
  public String start(Settings settings, List<String> makers) throws IOException {
    // A faulty family, profile or table of motors is refused now, and not at the first request.
    catalogs.families(Texts.of(Language.ENGLISH));
    motors.types();
    Problems problems = new Problems(vocabulary, settings.limits(), Frame::problem);
    List<Route> all = routes.stream().flatMap(each -> each.routes().stream()).toList();
    Handler router = Router.of(all, settings.limits(), vocabulary, makers, problems);
    Handler site =
        new BrowserPolicy(
            settings.origins(),
            compressing(
                settings.hostNames().isEmpty()
                    ? router
                    : new HostCheck(settings.hostNames(), problems, router)));
    underWay.setHandler(
        settings.basePath().equals("/") ? site : new ContextHandler(site, settings.basePath()));
    server.setErrorHandler(problems);
    connector.setHost(settings.host());
    connector.setPort(settings.port());
    connector.setIdleTimeout(settings.limits().idle().toMillis());
    connector.open();
    LifeCycle.start(server);
    String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
    String path = settings.basePath() + (settings.basePath().endsWith("/") ? "" : "/");
    return "http://" + host + ":" + connector.getLocalPort() + path;
  }

  /** Waits until it has stopped. */
  public void join() throws InterruptedException {
    server.join();
  }

  /**
   * Takes no more requests, finishes those under way, and stops. Jetty's own graceful stop would
   * cut an upload that pauses for a second, or else wait for every idle connection.
   */
  @Override
  public void close() {
    connector.setAccepting(false);
    try {
      underWay.shutdown().get(SECONDS_TO_FINISH, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      LoggerFactory.getLogger(WebServer.class)
          .warn("Stopping with {} requests unfinished", underWay.getCurrentRequestCount());
    }
    LifeCycle.stop(server);
  }

  /** A request's body is not unpacked, so its limit is that of what is read. */
  private static Handler compressing(Handler site) {
    CompressionHandler compression = new CompressionHandler(site);
    compression.putConfiguration(
        "/", CompressionConfig.builder().defaults().decompressExcludeMethod("POST").build());
    return compression;
  }
}
