package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;

/** axe-core's rules, with its best practices. */
final class Accessibility {
  private Accessibility() {}

  static void expect(Browser browser) {
    Results results = new AxeBuilder().analyze(browser.driver);

    assertThat(results.getPasses()).isNotEmpty();
    assertThat(
            results.getViolations().stream()
                .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml()))
        .as(browser.driver.getCurrentUrl())
        .isEmpty();
  }
}
