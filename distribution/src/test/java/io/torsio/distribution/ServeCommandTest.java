package io.torsio.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.cli.Program;
import io.torsio.cli.terminal.Console;
import io.torsio.http.Settings;
import io.torsio.http.exchange.Limits;
import io.torsio.services.Environment;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  private static final Environment NONE = new Environment(Map.of());
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void itListensOnLoopbackUnlessToldOtherwise() {
    assertThat(new ServeCommand(null, null).settings(List.of(), NONE))
        .isEqualTo(new Settings("127.0.0.1", 8080, "/", Set.of(), Limits.USUAL));
  }

  @Test
  void forTheBrowserItTakesItsUsualPortUnlessOneIsNamed() {
    ServeCommand serve = new ServeCommand(null, null);
    serve.open = true;
    assertThat(serve.settings(List.of(), NONE))
        .isEqualTo(
            new Settings("127.0.0.1", 17_740, "/", Set.of(), Limits.USUAL, Set.of("127.0.0.1")));
    serve.ports.add("9000");
    assertThat(serve.settings(List.of(), NONE).port()).isEqualTo(9000);
  }

  @Test
  void itsArgumentsAreRefusedAllAtOnce() {
    assertThat(run("serve --port 70000 --base-path x --prot --host")).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .hasLineCount(4)
        .contains(
            "--port: \"70000\" is no port",
            "--base-path: \"x\"",
            "Did you mean --port",
            "--host: Its value is missing");
  }

  @ParameterizedTest
  @CsvSource({
    "help serve, Lets pages of this origin",
    "--lang de serve --help, Optionen",
    "--lang it serve --help, Apre la pagina nel browser",
    "--help, Starts the web page"
  })
  void itHasHelpLikeAnyCommand(String line, String shown) {
    assertThat(run(line)).isZero();
    assertThat(out.toString(UTF_8)).contains(shown);
  }

  @Test
  void aFaultyFamilyKeepsItFromStarting() {
    assertThat(run("serve --port 0 --catalog missing.json")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("missing.json: There is no such file");
  }

  private int run(String line) {
    List<String> words = List.of(line.split(" "));
    Console console =
        new Console(
            InputStream.nullInputStream(),
            out,
            err,
            false,
            false,
            new Environment(Map.of("LC_ALL", "C.UTF-8")));
    return Main.injector(console).getInstance(Program.class).run(words);
  }
}
