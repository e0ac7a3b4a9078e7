package io.torsio.distribution;

import com.google.inject.Provider;
import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.http.Settings;
import io.torsio.http.WebServer;
import io.torsio.http.exchange.Limits;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.services.Environment;
import io.torsio.services.usecase.Vocabulary;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Runs the web server until the process is told to stop. Of a repeated option the last counts, and
 * one that is not given is taken from its variable in the environment.
 */
@Command(
    customSynopsis = "torsio serve [--host 127.0.0.1] [--port 8080] [--open]",
    footer = {
      "  torsio serve",
      "  torsio serve --open",
      "  torsio serve --host 0.0.0.0 --port 9000 --base-path /torsio"
    })
final class ServeCommand implements Action {

  /** A browser keeps a machine for one address, so the desk returns to the same port. */
  private static final int DESK_PORT = 17_740;

  @Option(names = "--host", paramLabel = "HOST", descriptionKey = "http.option.host")
  List<String> hosts = new ArrayList<>();

  @Option(names = "--port", paramLabel = "PORT", descriptionKey = "http.option.port")
  List<String> ports = new ArrayList<>();

  @Option(names = "--base-path", paramLabel = "PATH", descriptionKey = "http.option.base-path")
  List<String> basePaths = new ArrayList<>();

  @Option(
      names = "--cors-origin",
      paramLabel = "ORIGIN",
      descriptionKey = "http.option.cors-origin")
  List<String> origins = new ArrayList<>();

  @Option(names = "--allow-host", paramLabel = "NAME", descriptionKey = "http.option.allow-host")
  List<String> hostNames = new ArrayList<>();

  @Option(names = "--open", descriptionKey = "http.option.open")
  boolean open;

  @Mixin Common.Catalog catalog = new Common.Catalog();

  private final Provider<WebServer> servers;
  private final Shutdown shutdown;
  private boolean mayMove;

  private record Started(WebServer server, String address) {}

  @Inject
  ServeCommand(Provider<WebServer> servers, Shutdown shutdown) {
    this.servers = servers;
    this.shutdown = shutdown;
  }

  @Override
  public int run(Invocation in) throws IOException {
    Settings settings = settings(in.axis().faults(), in.console().environment());
    if (open) {
      // A line for each request would push the address out of the window. And a Windows console
      // in which text is marked blocks whoever writes to it.
      System.setProperty("torsio.request-log", "WARN");
    }
    Started started;
    try {
      started = start(settings, in);
    } catch (IOException e) {
      in.messages()
          .failure(
              "http.cannot-listen",
              e.getMessage()
                  + (e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")"));
      return ENVIRONMENT_FAILED;
    }
    WebServer server = started.server();
    String address = started.address();
    shutdown.beginWith(server::close);
    in.print(
        address,
        screen -> screen.unbroken(in.texts().get("http.listening", Vocabulary.version(), address)));
    if (open) {
      in.messages().note(in.texts().get("http.keep-open"));
      Browser.of(System.getProperty("os.name"), in.console().environment())
          .open(address, () -> in.messages().note(in.texts().get("http.no-browser", address)));
    }
    try {
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }

  /** Takes a free port if the desk's usual one is in use, and says what that means. */
  private Started start(Settings settings, Invocation in) throws IOException {
    WebServer server = servers.get();
    try {
      return new Started(server, server.start(settings, catalog.makers()));
    } catch (IOException e) {
      if (!mayMove || settings.port() == 0) {
        throw e;
      }
      Started moved =
          start(
              new Settings(
                  settings.host(),
                  0,
                  settings.basePath(),
                  settings.origins(),
                  settings.limits(),
                  settings.hostNames()),
              in);
      in.messages().note(in.texts().get("http.other-port", Integer.toString(DESK_PORT)));
      return moved;
    }
  }

  /** Refuses every faulty argument at once. */
  Settings settings(List<Finding> found, Environment environment) {
    Options options = new Options(environment, new ArrayList<>(found));
    open =
        open
            || options.read("open", List.of(), "(?i)true|false", "http.bad-switch").stream()
                .anyMatch("true"::equalsIgnoreCase);
    String host =
        last(
            options.read(
                "host",
                lastOf(hosts),
                name -> !new InetSocketAddress(name, 0).isUnresolved(),
                "http.bad-host"),
            "127.0.0.1");
    List<String> named =
        options.read(
            "port",
            lastOf(ports),
            number -> number.matches("[0-9]{1,5}") && Integer.parseInt(number) <= 65_535,
            "http.bad-port");
    mayMove = open && named.isEmpty();
    String port = last(named, open ? Integer.toString(DESK_PORT) : "8080");
    String basePath =
        last(
            options.read(
                "basePath", lastOf(basePaths), "/|(/[\\w~-][\\w.~-]*)+/?", "http.bad-base-path"),
            "/");
    List<String> callers =
        options.readList("corsOrigin", origins, "\\*|https?://[^/\\s]+", "http.bad-origin");
    Set<String> names =
        new HashSet<>(
            options.readList(
                "allowHost", hostNames, "[\\w.-]+|\\[[0-9A-Fa-f:.]+]", "http.bad-allowed-host"));
    InvalidInputException.throwIfAny(options.faults());
    if (open || !names.isEmpty()) {
      // The address that is printed must work.
      names.add(host.contains(":") ? "[" + host + "]" : host);
    }
    return new Settings(
        host,
        Integer.parseInt(port),
        basePath.replaceFirst("(?<=.)/$", ""),
        Set.copyOf(callers),
        Limits.USUAL,
        Set.copyOf(names));
  }

  private static List<String> lastOf(List<String> given) {
    return given.subList(Math.max(0, given.size() - 1), given.size());
  }

  private static String last(List<String> given, String otherwise) {
    return given.isEmpty() ? otherwise : given.get(given.size() - 1);
  }
}
