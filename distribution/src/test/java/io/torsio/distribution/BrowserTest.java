package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.services.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserTest {
  private static final String PAGE = "http://127.0.0.1:5000/";
  private static final Environment ENVIRONMENT = new Environment(Map.of("SystemRoot", "D:\\Win"));

  @ParameterizedTest
  @CsvSource({"Windows 11, D:\\Win\\System32\\rundll32.exe", "Mac OS X, open", "Linux, xdg-open"})
  void eachSystemHasItsOwnOpener(String system, String program) {
    assertThat(Browser.of(system, ENVIRONMENT).command(PAGE)).startsWith(program).endsWith(PAGE);
  }

  @ParameterizedTest
  @CsvSource({
    "http://0.0.0.0:80/a/, http://127.0.0.1:80/a/",
    "http://[::]:80/, http://[::1]:80/",
    "http://localhost:80/, http://localhost:80/"
  })
  void aServerOnEveryAddressIsVisitedOnLoopback(String listening, String visited) {
    assertThat(Browser.of("Linux", ENVIRONMENT).command(listening)).endsWith(visited);
  }

  @Test
  void anOpenerThatIsMissingOrFailsIsReported() throws InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    CountDownLatch failures = new CountDownLatch(2);

    new Browser(List.of("no-such-opener")).open(PAGE, failures::countDown);
    new Browser(List.of(java, "--no-such-option")).open(PAGE, failures::countDown);

    assertThat(failures.await(2, TimeUnit.MINUTES)).isTrue();
  }
}
