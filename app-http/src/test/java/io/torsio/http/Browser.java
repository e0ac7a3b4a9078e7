package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Chromium from the PATH. Without it the tests are skipped, unless {@code -Dbrowser=required} is
 * given.
 */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = chromium.isPresent() && chromedriver.isPresent();
    if (!found) {
      assertThat(System.getProperty("browser"))
          .as("chromium and chromedriver are not on the PATH")
          .isNotEqualTo("required");
      System.err.println("Browser tests skipped: chromium and chromedriver are not on the PATH.");
    }
    assumeTrue(found, "no browser");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1400,1000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void type(String field, String text) {
    find("[name=" + field + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** From the keyboard. */
  void press(String selector) {
    find(selector).sendKeys(Keys.ENTER);
  }

  void pick(String menu, String value) {
    find(menu + " [value='" + value + "']").click();
  }

  /** Lets the page's requests wait until {@link #release}. */
  void holdRequests() {
    driver.executeScript(
        """
        const send = window.send ??= fetch;
        const gate = new Promise(open => window.release = open);
        window.fetch = (...request) => gate.then(() => send(...request));""");
  }

  void failRequests() {
    driver.executeScript(
        "window.send ??= fetch; window.fetch = () => Promise.reject(new TypeError())");
  }

  void release() {
    driver.executeScript("window.fetch = window.send; window.release?.()");
  }

  /** Waits until the element is there and has that text in it. */
  void expect(String selector, String text) throws InterruptedException {
    String seen = "";
    for (int tries = 0; tries < 600 && !seen.contains(text); tries++) {
      try {
        seen = find(selector).getText();
      } catch (WebDriverException e) {
        seen = e.getClass().getSimpleName();
      }
      Thread.sleep(seen.contains(text) ? 0 : 50);
    }
    assertThat(seen).as(() -> selector + " in " + find("body").getText()).contains(text);
  }

  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }
}
