package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Steps on the selection page that could end in a wrong answer or a wrong order. */
class SlipsPageTest extends InBrowser {
  @Test
  void anInertiaFarBelowTheRotorsIsQueriedAndItsUnitShows() throws InterruptedException {
    open("?motor=SGM7J-08A&loadShaft=12");
    browser.press("#next [href='#field-loadInertia']");
    browser.type("loadInertia", "0.003");
    browser.expect("#echo-loadInertia", "did you mean 0.003 kg·m²");
    assertThat(browser.find("#field-loadInertia + .unit").getText()).isEqualTo("kg·cm²");
  }

  /** 0.015 in is 0.381 mm, or 152 % of the 0.25 mm that GSP 30 allows. */
  @Test
  void theImperialFormTakesInchesAndOldLinksKeepTheirMeaning() throws InterruptedException {
    open(AXIS + "&units=imperial");
    browser.expect("#order-code", "GSP 20 F19 F12");
    browser.press("#next [href='#field-radial']");
    browser.type("radial", "0.015");
    browser.expect("#glance", "152 %");
    browser.driver.navigate().refresh();
    browser.expect("#glance", "152 %");
    open(AXIS + "&units=imperial&radial=0.015");
    browser.expect("#order-code", "GSP 20 F19 F12");
  }

  /** 1 1/8 in is 28.575 mm. */
  @Test
  void aGermanImperialFormReadsTheCommaThatItPrints() throws InterruptedException {
    open("?lang=de&units=imperial&peakTorque=12&loadShaft=20");
    browser.type("motorShaft", "1,125");
    browser.expect("#order-code", "GSP 30 F28.575 F20");
  }

  @Test
  void copyWaitsForTheAnswerToWhatWasTyped() throws InterruptedException {
    open(AXIS);
    watchTheClipboard();
    browser.holdRequests();
    browser.type("peakTorque", "12");
    browser.press("#copy");
    assertThat(browser.driver.executeScript("return window.copied")).isNull();
    browser.release();
    browser.expect("#copy", "Copied");
    assertThat(browser.driver.executeScript("return window.copied")).isEqualTo("GSP 30 F19 F12");
  }

  @Test
  void aSwitchKeepsAValueWhoseUpdateHasFailed() throws InterruptedException {
    open(AXIS);
    browser.failRequests();
    browser.type("peakTorque", "12");
    browser.expect("#failure", "does not answer");
    browser.release();
    browser.press("[hreflang=it]");
    browser.expect("#nav-select", "Selezione");
    browser.expect("#order-code", "GSP 30 F19 F12");
  }

  @Test
  void aDiscCouplingIsCopiedWithItsBores() throws InterruptedException {
    open("?peakTorque=5&motorShaft=19&loadShaft=20&family=GSMC");
    watchTheClipboard();
    browser.press("#copy");
    browser.expect("#copy", "Copied");
    assertThat(browser.driver.executeScript("return window.copied")).isEqualTo("GSMC 020 Ø19 Ø20");
  }

  @Test
  void tickingAMakerKeepsTheOneInUse() throws InterruptedException {
    open(AXIS);
    browser.press("details:has([name=maker]) > summary");
    browser.find("[name=maker][value=ktr]").sendKeys(Keys.SPACE);
    browser.expect("#compare", "RADEX");
    browser.expect("#compare", "GSP 20");
  }

  @Test
  void aCouplingIsTakenFromSideBySideAndSurvivesAVisitToTheCatalogue() throws InterruptedException {
    open(AXIS + "&compare2=GSP+30");
    browser.type("peakTorque", "7 k");
    browser.expect("#glance", "Check the input");
    browser.type("peakTorque", "7");
    browser.expect("#side-by-side table", "GSP 30");
    browser.press("#side-by-side table a");
    browser.expect("#order-code", "GSP 30 F19 F12");
    open("catalog");
    browser.press("#nav-select");
    browser.expect("#order-code", "GSP 30 F19 F12");
  }

  private void watchTheClipboard() {
    browser.driver.executeScript(
        "navigator.clipboard.writeText = async (text) => window.copied = text");
  }
}
