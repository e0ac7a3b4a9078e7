package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.http.exchange.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * A server under a path prefix, as behind a proxy, and a browser that starts each test with nothing
 * kept.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  static final String AXIS = "?peakTorque=7.16&motorShaft=19&loadShaft=12";
  private static final String BROKEN_WORDS =
      """
      const broken = [];
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        for (const word of texts.currentNode.data.matchAll(/\\p{L}{8,}/gu)) {
          const range = new Range();
          range.setStart(texts.currentNode, word.index);
          range.setEnd(texts.currentNode, word.index + word[0].length);
          if (range.getClientRects().length > 1) broken.push(word[0]);
        }
      }
      return broken;""";

  final TestServer server = new TestServer("/tools/torsio", Set.of(), Limits.USUAL);
  Browser browser;
  Path folder;

  @BeforeEach
  void startBrowser(@TempDir Path empty) {
    folder = empty;
    browser = browser == null ? new Browser() : browser;
    browser.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    open("codes");
    browser.driver.executeScript("localStorage.clear(); sessionStorage.clear()");
  }

  @AfterEach
  void theConsoleHasNoError() {
    if (browser != null) {
      allowScript(true);
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
    server.close();
  }

  void open(String path) {
    browser.driver.get(server.address + path);
  }

  Path choose(String name, String content) throws IOException {
    return choose(Files.writeString(folder.resolve(name), content));
  }

  Path choose(Path file) {
    browser.find("[name=file]").sendKeys(file.toString());
    return file;
  }

  Path download(String control, String ending) throws IOException, InterruptedException {
    browser.press(control);
    return downloaded(ending);
  }

  /** Waits for the one new file with that ending. */
  Path downloaded(String ending) throws IOException, InterruptedException {
    for (int tries = 0; tries < 1200; tries++) {
      try (Stream<Path> files = Files.list(folder)) {
        Path found =
            files
                .filter(
                    file ->
                        file.toString().endsWith(ending)
                            && file.toFile().length() > 0
                            && !file.getFileName().toString().startsWith("saved-"))
                .findAny()
                .orElse(null);
        if (found != null) {
          return Files.move(
              found,
              Files.createTempFile(folder, "saved-", ending),
              StandardCopyOption.REPLACE_EXISTING);
        }
      }
      Thread.sleep(50);
    }
    throw new AssertionError("No file ends in " + ending);
  }

  void allowScript(boolean allowed) {
    browser.driver.executeCdpCommand(
        "Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
  }

  void useAPhone() {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
  }

  void expectNoSidewaysScrollOrBareKey() {
    assertThat(
            browser.driver.executeScript(
                "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
        .as(browser.driver.getCurrentUrl())
        .isEqualTo(0L);
    assertThat(browser.find("body").getDomProperty("textContent"))
        .doesNotContainPattern("\\b(page|result|field|catalog|sheet|chart|drawing)\\.[a-z]");
    assertThat(browser.driver.executeScript(BROKEN_WORDS))
        .as(browser.driver.getCurrentUrl())
        .isEqualTo(List.of());
  }
}
