package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class CatalogPagesTest {
  private static final TestServer SERVER = new TestServer();
  private static final String OVERPRINTED =
      """
      const boxes = [...document.querySelectorAll('main svg text')].map(it => [it.textContent, it.getBoundingClientRect()]);
      return boxes.flatMap(([name, a], i) => boxes.slice(0, i)
        .filter(([, b]) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 0.7 * a.height)
        .map(([other]) => name + ' on ' + other));
      """;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    SERVER.close();
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aSizeHasItsOwnDrawingHubsAndCode() throws InterruptedException {
    open("catalog");
    assertThat(browser.find("#drawing").getText()).doesNotContain("mm");
    browser.driver.findElement(By.linkText("GSP 38")).click();

    assertThat(browser.find("#drawing").getText())
        .contains("L = 84 mm", "LM = 26 mm", "S = 32 mm", "M = 65 mm", "Sv = 73 mm", "t = 8 mm")
        .contains("l = 25 mm", "Fmin = 14 mm", "Fmax = 38 mm", "d0 = 13.5 mm");
    assertThat(browser.find("#hubs").getText()).contains("74.6", "158");
    browser.type("motorShaft", "19");
    browser.type("loadShaft", "24" + Keys.ENTER);
    browser.expect("#order-code", "GSP 38 F19 F24");
    assertThat(browser.find("#check").getDomAttribute("href"))
        .contains("code=GSP%2038", "motorShaft=19%20mm", "loadShaft=24%20mm");
    assertThat(browser.find("#drawings").getText()).contains("STEP", "DXF");
  }

  @Test
  void shaftsBesideADiscCouplingLeadToItsStepFile() throws InterruptedException {
    open("codes?code=GSMC+020");
    browser.type("motorShaft", "19");
    browser.type("loadShaft", "28" + Keys.ENTER);
    browser.expect("#answer [role=alert]", "above 7.5 and up to 25 mm");
    browser.type("loadShaft", "20" + Keys.ENTER);
    browser.expect("#order-code", "GSMC 020 Ø19 Ø20");
    browser.expect("#best", "Ø19");
    browser.type("diameter", "60");

    Object address =
        browser.driver.executeScript(
            "const form = document.getElementById('diameter').form;"
                + "return form.getAttribute('action') + '?' + new URLSearchParams(new FormData(form));");
    assertThat(SERVER.get(String.valueOf(address)).body()).startsWith("ISO-10303-21;");
    assertThat(browser.find("#best .check").getDomAttribute("href")).contains("loadShaft=20%20mm");
  }

  @Test
  void aSparePartHasItsOwnPictureAndSteps() {
    open("codes?code=GSP+30+S");
    assertThat(browser.find(".sketch").getText()).isEqualTo("S = 27 mm");
    assertThat(browser.find("#replacement").getText()).contains("Fit the new bellows", "M4");

    open("codes?code=GSP+30+MF+20");
    assertThat(browser.find(".sketch").getText()).contains("LM = 22.5 mm", "Ø 20 mm");
    assertThat(browser.find("#check").getDomAttribute("href")).contains("motorShaft=20%20mm");
  }

  @Test
  void aSizeThatIsNotMadeIsNotFound() {
    HttpResponse<String> page =
        SERVER.unjudged(
            "GET", "catalog?family=GSP&size=31", new byte[0], HttpResponse.BodyHandlers.ofString());

    assertThat(page.statusCode()).isEqualTo(404);
    assertThat(page.body()).contains("16, 20, 30, 38, 45");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GSP", "GSM", "TOOLFLEX", "RADEX-NC", "SFC", "SFC&size=040+DA2"})
  void noLabelIsPrintedOverAnother(String family) {
    open("catalog?family=" + family);

    assertThat(browser.driver.executeScript(OVERPRINTED)).isEqualTo(List.of());
  }

  @Test
  void onAPhoneTheRowLabelsStayWhileTheTableScrolls() {
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
    try {
      open("catalog?family=SFC&lang=de");

      assertThat(
              browser.driver.executeScript(
                  """
                  const table = document.querySelector('#figures .scroll');
                  table.scrollLeft = 500;
                  const label = table.querySelector('th[scope=row]').getBoundingClientRect();
                  return [table.scrollLeft, Math.round(label.left - table.getBoundingClientRect().left), document.documentElement.scrollWidth];
                  """))
          .isEqualTo(List.of(500L, 0L, 360L));
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalog?family=GSM&size=20&motorShaft=19&loadShaft=20",
        "codes?code=GSP+30+S&lang=it"
      })
  void axeFindsNothing(String page) {
    open(page);

    Accessibility.expect(browser);
  }

  private static void open(String path) {
    browser.driver.get(SERVER.address + path);
  }
}
