package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The selection page in a real browser, and what holds for every page. */
class PageTest extends InBrowser {
  private static final String MARKUP = "<img src=x onerror=alert(1)>\"'";

  @Test
  void theAnswerFollowsTheTypingAndTheCursorStays() throws InterruptedException {
    open("");
    browser.type("motorShaft", "19");
    browser.type("loadShaft", "1/2 in");
    browser.type("peakTorque", "7");
    browser.expect("#order-code", "GSP 20 F19 F12.7");
    browser.driver.switchTo().activeElement().sendKeys(Keys.HOME, "1");

    browser.expect("#answer .checks", "34 Nm");
    assertThat(browser.find("#echo-peakTorque").getText()).isEmpty();
    browser.expect("#echo-loadShaft", "= 12.7 mm");
    assertThat(
            browser.driver.executeScript(
                "return document.activeElement.name + document.activeElement.selectionStart"))
        .isEqualTo("peakTorque1");
  }

  @Test
  void aMotorCompletesAndGivesItsValues() throws InterruptedException {
    open("?loadShaft=12");

    browser.type("motor", "SGM7J-08A");

    browser.expect("#order-code", "GSP 30 F19 F12");
    browser.expect("#echo-peakTorque", "8.36 Nm from the motor table");
    assertThat(
            browser.driver.executeScript(
                "return document.querySelector('[name=motor]').list.options.length"))
        .isEqualTo(174L);
  }

  @Test
  void anotherMakersCouplingIsOneClickAway() throws InterruptedException {
    open("?peakTorque=300&motorShaft=48&loadShaft=40&radial=0.05");

    browser.find("#elsewhere a").click();

    browser.expect("#order-code", "RADEX-NC 51 DK");
    assertThat(browser.find("[name=maker][value=ktr]").isSelected()).isTrue();
  }

  @Test
  void anErrorStandsAtItsFieldUntilItIsRepaired() throws InterruptedException {
    open(AXIS);
    browser.type("peakTorque", "7 kg");
    browser.expect("#echo-peakTorque", "is a mass");
    assertThat(browser.find("[name=peakTorque]").getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(browser.driver.findElements(By.id("order-code"))).isEmpty();

    browser.type("peakTorque", "7 Nm");
    browser.expect("#order-code", "GSP 20 F19 F12");
    assertThat(browser.find("[name=peakTorque]").getDomAttribute("aria-invalid")).isNull();
  }

  @Test
  void aLinkIsASavedCalculationAndBackWorks() throws InterruptedException {
    open(AXIS);
    browser.type("peakTorque", "12");
    browser.expect("#order-code", "GSP 30 F19 F12");
    String link = browser.driver.getCurrentUrl();

    browser.driver.navigate().back();
    browser.expect("#order-code", "GSP 20 F19 F12");
    assertThat(browser.find("[name=peakTorque]").getDomProperty("value")).isEqualTo("7.16");
    browser.driver.get(link);
    browser.expect("#order-code", "GSP 30 F19 F12");
  }

  /** English reads 1,400 as a screw's length in thousands; German would read it as 1.4 mm. */
  @Test
  void anotherLanguageKeepsEveryValue() throws InterruptedException {
    open(AXIS + "&lang=en&mechanism=ball-screw&mass=50&lead=10&screwDiameter=20&screwLength=1,400");
    browser.type("loadShaft", "15.875");
    browser.expect("#order-code", "F15.875");
    browser.find("[hreflang=de]").click();

    browser.expect(".eyebrow", "Empfehlung");
    assertThat(browser.find("[name=screwLength]").getDomProperty("value")).startsWith("1400");
    browser.expect("#order-code", "F15.875");
    assertThat(browser.find("[name=wheelDiameter]").isDisplayed()).isFalse();
  }

  @Test
  void couplingsGoSideBySideInPlaceAndFromTheKeyboard() throws InterruptedException {
    open(AXIS);
    browser.driver.executeScript("window.stayed = true");
    browser.find("#side-by-side summary").sendKeys(Keys.ENTER);
    browser.find("#compare3").sendKeys("GSP 45");

    browser.expect("#side-by-side table", "64000 Nm/rad");
    assertThat(browser.driver.executeScript("return window.stayed && document.activeElement.id"))
        .isEqualTo("compare3");
    assertThat(browser.driver.getCurrentUrl()).contains("compare3=GSP+45", "inertiaUnit=");
  }

  @Test
  void markupInANameStaysText() throws InterruptedException {
    open(AXIS + "&id=x");
    browser.type("id", MARKUP);
    browser.expect("#axis-name", MARKUP);
    browser.driver.navigate().refresh();

    browser.expect("#axis-name", MARKUP);
    assertThat(browser.driver.findElements(By.cssSelector("main img"))).isEmpty();
  }

  @Test
  void theComparisonSortsAndOpensToItsWorking() throws InterruptedException {
    open(AXIS);
    browser.find("a[href*='sort=torsionalStiffness']").click();
    browser.expect("#compare details", "GSP 16");
    browser.find("#compare summary").click();

    browser.expect("#compare details .working", "2 · 7.16 Nm = 14.3 Nm >");
  }

  @Test
  void everyExampleAndPageFitsAPhoneInEveryLanguage() {
    useAPhone();
    for (String language : List.of("en", "de", "it")) {
      open("?lang=" + language);
      for (String example :
          browser.driver.findElements(By.cssSelector("#axis .examples a")).stream()
              .map(link -> link.getDomProperty("href"))
              .toList()) {
        browser.driver.get(example);
        assertThat(browser.find("#order-code").getText()).startsWith("GS");
        expectNoSidewaysScrollOrBareKey();
      }
      for (String page :
          List.of(
              AXIS + "&compare2=GSP+30&compare3=GSP+45&",
              "catalog?",
              "codes?code=gsp30f20f30&",
              "batch?",
              "trace?")) {
        open(page + "units=imperial&lang=" + language);
        expectNoSidewaysScrollOrBareKey();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "?peakTorque=7+kg",
        "?peakTorque=900&lang=it",
        "catalog",
        "codes?code=gsp30f20f30",
        "codes?code=nonsense",
        "batch",
        "trace",
        "?peakTorque=5&motorShaft=19&loadShaft=16&family=GSM&compare3=GSM+025&lang=de",
        AXIS
            + "&maker=all&motorInertia=2e-4&excitationFrequency=50&radial=0.05&mechanism=belt&mass=5&wheelDiameter=40&velocity=1&accelerationTime=0.2"
      })
  void axeFindsNothingWithEverythingUnfolded(String page) {
    open(page);
    browser.driver.executeScript(
        "document.querySelectorAll('details').forEach(each => each.open = true)");

    Accessibility.expect(browser);
  }

  @Test
  void thePageWorksWithoutScript() throws InterruptedException {
    allowScript(false);
    open("");
    browser.type("peakTorque", "7" + Keys.ENTER);
    browser.expect("#order-code", "GSP 20");
    assertThat(browser.find("[data-copy]").isDisplayed()).isFalse();
  }

  @Test
  void swaggerUiShowsTheRoutesWithinTheSecurityPolicy() throws InterruptedException {
    open("docs");

    browser.expect("#swagger-ui", "Rank every coupling");
  }
}
