package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Whole jobs with a machine. GSP 20 carries a peak of 7.5 Nm, GSP 30 one of 17.5 Nm. */
class MachinePageTest extends InBrowser {
  private static final String LIST =
      """
      Axis;Case;Peak torque;Motor shaft;Load shaft;Quantity;Drawing
      X;rapid;7,16;19;12;2;D-1
      X;cutting;4;19;12;2;D-1
      <b>Y</b>;;seven;19;14;1;D-2
      """;

  @Test
  void aListIsCorrectedRevisedAndDownloadedFromTheKeyboard() throws Exception {
    openList();
    browser.expect("#axis-4", "<b>Y</b>");
    Accessibility.expect(browser);
    browser.find("#axes [aria-invalid]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "7", Keys.ENTER);
    browser.expect("#axis-4", "GSP 20 F19 F14");
    browser.expect("#order", "GSP 20 MF 19 3 ×");

    browser.press("#open-2");
    browser.expect("#cases", "cutting");
    Accessibility.expect(browser);
    browser.press("#tab-2");
    browser.expect("#cases [aria-current]", "cutting");
    browser.find("#field-peakTorque").sendKeys(Keys.chord(Keys.CONTROL, "a"), "12");
    browser.press("#save");
    browser.expect("#axis-2", "GSP 30 F19 F12");
    browser.expect("#order", "GSP 30 S 2 ×");

    List<String> result = Files.readAllLines(download("#result", "-result.csv"));
    assertThat(result).hasSize(4);
    assertThat(result.get(2)).startsWith("X;cutting;12").contains(";D-1;", "GSP 30 F19 F12");
    assertThat(result.get(3)).contains(";7;19;14;1;D-2;", "GSP 20 F19 F14");
    assertThat(Files.readString(download("#parts", "-parts.csv")))
        .contains("GSP 30 S", "GSP 20 MF 14")
        .doesNotContain("GSP 20 MF 12");
  }

  @Test
  void aMachineGrowsFromNothingAndStaysUntilItIsCleared() throws Exception {
    open(AXIS + "&id=Feed");
    browser.press("#save");
    browser.expect("#axes", "Feed");
    browser.press("#axes [id^=copy-]");
    browser.expect("#order", "GSP 20 S 2 ×");
    browser.press("#axes [id^=remove-]");
    browser.expect("#order", "GSP 20 S 1 ×");
    browser.press("#undo");
    browser.expect("#order", "GSP 20 S 2 ×");

    open("catalog");
    open("batch");
    browser.expect("#kept", "in this browser");
    browser.press("[hreflang=de]");
    browser.expect("#order", "GSP 20 S 2 × Metallbalg");
    Path dossier = download("#dossier", ".zip");
    browser.press("#clear");
    browser.expect("#changed", "gelöscht");
    assertThat(browser.driver.executeScript("return localStorage.length")).isEqualTo(0L);

    open("");
    choose(dossier);
    browser.expect("#order", "GSP 20 S 2 ×");
  }

  @Test
  void aColumnsMeaningIsChosenFromAMenuAndHoldsForItsDossierButNoOtherList() throws Exception {
    open("batch");
    String list = "Axis,Peak torque,Motor shaft,Other end\nX,7,19,12\n";
    choose("one.csv", list);
    browser.expect("#axes", "GSP 20");
    browser.driver.executeScript("document.getElementById('reading').open = true");
    browser.pick("#column-3", "loadShaft");
    browser.expect("#axes", "GSP 20 F19 F12");
    Path dossier = download("#dossier", ".zip");
    choose("two.csv", list.replace("X", "Z"));
    browser.expect("#axes", "Z");
    assertThat(browser.find("#axes").getText()).doesNotContain("F12");
    choose(dossier);
    browser.expect("#axes", "GSP 20 F19 F12");
  }

  @Test
  void aValueForAllAxesIsInTheUnitsThatAreShown() throws Exception {
    open("batch?units=imperial");
    choose("axes.csv", LIST);
    browser.expect("#axis-2", "GSP 20 F19 F12");
    browser.press("#for-all summary");
    browser.pick("#newField", "radial");
    browser.type("newValue", "0.015" + Keys.ENTER);
    browser.expect("#axis-2", "152 %");
    assertThat(browser.find("#value-radial").getDomProperty("value")).isEqualTo("0.381 mm");
  }

  @Test
  void aFileThatIsNoListLeavesTheMachineAsItWas() throws Exception {
    openList();
    choose("note.txt", "Hello, this is my note");
    browser.expect("#answer [role=alert]", "note.txt");
    browser.driver.navigate().refresh();
    browser.expect("#axis-2", "GSP 20 F19 F12");
  }

  @Test
  void aSaveFromAnOlderPageFindsItsAxisAndSaysWhatItReplaces() throws Exception {
    open("");
    choose(
        "axes.csv",
        "Axis,Case,Drawing,Peak torque,Motor shaft,Load shaft\nY,rapid,D-2,12,19,12\n,cut,,5,,\n");
    browser.expect("#axes", "GSP 30 F19 F12");
    String older = browser.find("#open-2").getDomProperty("href");
    browser.driver.get(older + "&tab=1");
    browser.press("#remove-case");
    browser.expect("#order-code", "GSP 20 F19 F12");
    browser.press("#save");
    browser.expect("#changed", "was saved");
    assertThat(Files.readString(download("#result", "-result.csv"))).contains("Y,cut,D-2,5,19,12");

    browser.driver.get(older);
    browser.press("#save");
    browser.expect("#changed", "had changed since you opened it");
    browser.expect("#show-all", "(1)");
    browser.press("#undo");
    browser.expect("#axes", "GSP 20 F19 F12");
  }

  @Test
  void aDownloadWaitsForAnEditThatIsDelayedOrHasFailed() throws Exception {
    openList();
    browser.holdRequests();
    browser.find("#quantity-2").sendKeys(Keys.chord(Keys.CONTROL, "a"), "5", Keys.TAB);
    browser.press("#parts");
    browser.release();
    assertThat(Files.readString(downloaded("-parts.csv"))).containsPattern("GSP 20 S[;,]5");

    browser.failRequests();
    browser.find("#quantity-2").sendKeys(Keys.chord(Keys.CONTROL, "a"), "7", Keys.TAB);
    browser.expect("#failure", "does not answer");
    browser.release();
    assertThat(Files.readString(download("#parts", "-parts.csv"))).containsPattern("GSP 20 S[;,]7");
  }

  @Test
  void withoutScriptAListGivesItsResultItsDownloadsAndItsLinks() throws Exception {
    allowScript(false);
    open("batch");
    choose("axes.csv", LIST);
    browser.press(".drop + button");
    browser.expect("#axes", "GSP 20 F19 F12");
    assertThat(Files.readString(download("#result", "-result.csv"))).contains("GSP 20 F19 F12");
    browser.press("#open-2");
    browser.expect("#order-code", "GSP 20 F19 F12");
  }

  @Test
  void aMachineFitsAPhoneInEveryLanguage() throws Exception {
    useAPhone();
    openList();
    for (String language : List.of("en", "de", "it")) {
      open("batch?lang=" + language);
      browser.expect("#axes", "GSP 20");
      browser.driver.executeScript(
          "document.querySelectorAll('details').forEach(each => each.open = true)");
      expectNoSidewaysScrollOrBareKey();
      Accessibility.expect(browser);
    }
  }

  private void openList() throws IOException, InterruptedException {
    open("");
    choose("axes.csv", LIST);
    browser.expect("#axis-2", "GSP 20 F19 F12");
  }
}
