package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Files that are opened on any page. */
class FilesPageTest extends InBrowser {
  @Test
  void aRecordingIsDrawnOnceItsChannelAndUnitAreKnown() throws Exception {
    open("trace");
    choose("drive.csv", "t [s],A,B\n0,1,0\n1,7,0\n2,7,0\n");
    browser.expect("#answer", "Which channel");
    browser.press("[data-channel][value=A]");
    browser.expect("#answer", "gives no unit");
    browser.type("torqueUnit", "Nm" + Keys.ENTER);
    browser.expect("#answer .figures", "7 Nm");
    assertThat(browser.find(".chart").isDisplayed()).isTrue();
    Accessibility.expect(browser);
    browser.press("#use-duty");
    browser.expect("#order-code", "GSP 20");
    browser.type("loadShaft", "12");
    browser.type("motorShaft", "19");
    browser.expect("#order-code", "F19 F12");
    browser.expect("#dynamics", "The peak is 7 Nm.");
    Accessibility.expect(browser);
  }

  /** 300 % of 2 Nm is 6 Nm. */
  @Test
  void aNewRecordingStartsAfreshAndAChangedOneIsNamed() throws Exception {
    open("batch");
    choose("percent.csv", "t [s],Torque\n0,100\n1,300\n2,300\n");
    browser.expect("#answer", "Which channel");
    browser.press("[data-channel]");
    browser.expect("#answer", "gives no unit");
    browser.type("ratedTorque", "2");
    browser.type("torqueUnit", "%" + Keys.ENTER);
    browser.expect("#answer .figures", "6 Nm");

    Path file = choose("newtons.csv", "t [s],Torque [Nm]\n0,1\n1,8\n2,8\n");
    browser.expect("#answer .figures", "8 Nm");
    Files.writeString(file, "t [s],Torque [Nm]\n0,1\n1,9.5\n2,9.5\n");
    browser.press("#read");
    browser.expect("#failure", "newtons.csv");
    choose(file);
    browser.expect("#answer .figures", "9.5 Nm");
  }

  @Test
  void aSheetOpensAgainOnAnyPage() throws Exception {
    open(AXIS + "&id=Feed");
    Path sheet = download("#sheet", ".pdf");
    open("trace");
    choose(sheet);
    browser.expect("#order-code", "GSP 20 F19 F12");
    browser.expect("#axis-name", "Feed");
    Accessibility.expect(browser);
  }

  @Test
  void anApplicationFileIsDroppedOnTheCatalogue() throws Exception {
    open("catalog");
    browser.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "x.json"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));""",
        TestServer.AXIS);
    browser.expect("#order-code", "GSP 20 F19 F12");
  }

  @Test
  void aListThatIsTooLargeIsNamedWithTheLimit() throws Exception {
    open("batch");
    choose("plant.csv", "Axis,Peak torque\n" + "An axis,7\n".repeat(900_000));
    browser.expect("main", "plant.csv");
    browser.expect("main", "8 MB");
  }
}
