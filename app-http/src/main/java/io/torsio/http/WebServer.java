package io.torsio.http;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.slf4j.LoggerFactory;

/** Jetty, set up for Torsio. */
final class WebServer implements AutoCloseable {
  private static final int HEADER_BYTES = 1 << 15;
  private static final int SECONDS_TO_FINISH = 30;

  private final Settings settings;
  private final Server server = new Server();
  private final ServerConnector connector;
  private final GracefulHandler underWay;

  WebServer(Settings settings, Handler handler, Request.Handler errors, RequestLog log) {
    this.settings = settings;
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(HEADER_BYTES);
    http.setMaxResponseHeaderSize(HEADER_BYTES);
    // A size such as 19/24 stands in an order code's path. No path names a file, so this is safe.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with("sizes", UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR));
    connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(settings.host());
    connector.setPort(settings.port());
    connector.setIdleTimeout(settings.limits().idle().toMillis());
    server.addConnector(connector);
    underWay =
        new GracefulHandler(
            settings.basePath().equals("/")
                ? handler
                : new ContextHandler(handler, settings.basePath()));
    server.setHandler(underWay);
    server.setErrorHandler(errors);
    server.setRequestLog(log);
  }

  /** Starts, and returns the address of the page. */
  String start() throws IOException {
    connector.open();
    LifeCycle.start(server);
    String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
    return "http://"
        + host
        + ":"
        + connector.getLocalPort()
        + settings.basePath()
        + (settings.basePath().endsWith("/") ? "" : "/");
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
}
