package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import com.google.inject.Injector;
import io.torsio.api.Advisor;
import io.torsio.cli.Program;
import io.torsio.cli.terminal.Console;
import io.torsio.http.Settings;
import io.torsio.http.WebServer;
import io.torsio.http.exchange.Limits;
import io.torsio.i18n.Language;
import io.torsio.services.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** The server as an operator sets it up, from the environment alone. */
class ServiceTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "TORSIO_PORT",
          "0",
          "TORSIO_BASE_PATH",
          "/t",
          "TORSIO_ALLOW_HOST",
          "one.test, two.test",
          "TORSIO_PROFILE",
          "../examples/company-rule/profile.json");

  private static WebServer server;
  private static int port;

  @BeforeAll
  static void start() throws IOException {
    server = injector(VARIABLES, OutputStream.nullOutputStream()).getInstance(WebServer.class);
    port =
        URI.create(
                server.start(
                    new ServeCommand(null, null).settings(List.of(), new Environment(VARIABLES))))
            .getPort();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200",
    "127.0.0.1:80, 200",
    "[::1], 200",
    "TWO.test:8080, 200",
    "other.test, 421",
    "localhost.other.test, 421",
    "127.0.0.1.other.test, 421"
  })
  void itAnswersOnlyToItsOwnNames(String host, int status) throws IOException {
    assertThat(get("health", "Host: " + host)).startsWith("HTTP/1.1 " + status);
  }

  /** That is what openapi-generator's default Java client sends. */
  @ParameterizedTest
  @CsvSource({
    "api/v1/drawings/GSP30F20F30, ISO-10303-21",
    "sheet?peakTorque=7, %PDF",
    "metrics, jvm_memory"
  })
  void aClientThatAcceptsOnlyProblemsGetsTheUsualType(String path, String content)
      throws IOException {
    assertThat(get(path, "Host: localhost\r\nAccept: application/problem+json"))
        .startsWith("HTTP/1.1 200")
        .contains(content);
  }

  @Test
  void theLogHasNamedFieldsAndTheRequestsId() throws Exception {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    AppenderBase<ILoggingEvent> json =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            if (event.getFormattedMessage().endsWith("order-17")) {
              lines.add(new String(new JsonEncoder().encode(event), UTF_8));
            }
          }
        };
    Logger log = (Logger) LoggerFactory.getLogger("io.torsio.request");
    log.setLevel(Level.INFO);
    json.start();
    log.addAppender(json);
    try {
      assertThat(get("health?secret", "Host: localhost\r\nX-Request-Id: order-17"))
          .contains("X-Request-Id: order-17\r\n");
      assertThat(lines.poll(1, TimeUnit.MINUTES))
          .contains(
              "\"requestId\":\"order-17\"", "\"method\":\"GET\"", "\"status\":200", "durationMs")
          .doesNotContain("secret");
    } finally {
      log.detachAppender(json);
      log.setLevel(null);
    }
  }

  @Test
  void anIdThatIsNotPlainIsReplaced() throws IOException {
    assertThat(get("nothing", "Host: localhost\r\nX-Request-Id: a \"b\""))
        .containsPattern("X-Request-Id: [0-9a-f]{16}\r\n");
  }

  @Test
  void itServesTheCompanysLogo() throws IOException {
    assertThat(get("assets/company-logo", "Host: localhost"))
        .contains("Content-Type: image/png", "IHDR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "?peakTorque=0.2&motorShaft=3&loadShaft=3&maker=all",
        "catalog",
        "codes",
        "codes?code=GSP+30+F20+F20",
        "api/v1/families"
      })
  void noPageShowsAnotherMaker(String path) throws IOException {
    assertThat(get(path, "Host: localhost"))
        .startsWith("HTTP/1.1 200")
        .doesNotContain("TOOLFLEX", "RADEX", "SFC", "KTR", "Miki");
  }

  @Test
  void aFlagWinsAndABadVariableIsNamed() {
    ServeCommand serve = new ServeCommand(null, null);
    Environment environment = new Environment(Map.of("TORSIO_PORT", "http", "TORSIO_OPEN", "true"));

    assertThatThrownBy(() -> serve.settings(List.of(), environment))
        .hasMessageStartingWith("TORSIO_PORT: \"http\" is no port");
    serve.ports.add("9000");
    assertThat(serve.settings(List.of(), environment))
        .isEqualTo(
            new Settings("127.0.0.1", 9000, "/", Set.of(), Limits.USUAL, Set.of("127.0.0.1")));
  }

  @Test
  void aJavaCallGivesTheCommandLinesJson() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    injector(Map.of(), out)
        .getInstance(Program.class)
        .run(
            List.of("select --motor SGM7J-08A --load-shaft 12 --lang de --format json".split(" ")));

    assertThat(
            Advisor.create()
                .select(Map.of("motor", "SGM7J-08A", "loadShaft", "12"), Language.GERMAN)
                .json())
        .isEqualTo(out.toString(UTF_8));
  }

  private static Injector injector(Map<String, String> variables, OutputStream out) {
    return Main.injector(
        new Console(
            InputStream.nullInputStream(), out, out, false, false, new Environment(variables)));
  }

  private static String get(String path, String headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      socket
          .getOutputStream()
          .write(
              ("GET /t/" + path + " HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aPageHasTheCompanysNameLogoFooterAndRules() throws IOException {
    assertThat(get("?peakTorque=7", "Host: localhost"))
        .contains(
            "· Example Machines</title>",
            "assets/company-logo",
            "Design office, form 12 · Torsio",
            "rule of Example Machines");
  }
}
