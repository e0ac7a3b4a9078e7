package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** A request means the same from every client, and a link keeps what it was made from. */
class SameAnswerTest {
  private static final TestServer SERVER = new TestServer();
  private static final String TABLE = "Axis;Peak torque\nX;1,273\n";

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void onlyTheAddressSaysHowATablesNumbersAreRead() {
    String[] german = {"Content-Type", "text/csv", "Accept-Language", "de"};

    assertThat(SERVER.send("POST", "api/v1/batches", TABLE, german).body())
        .contains(",error,", "Zeile 2");
    assertThat(SERVER.send("POST", "api/v1/batches?lang=de", TABLE, german).body())
        .contains(",ok,GSP 16");
    assertThat(upload("batch", TABLE)).contains("class=\"error").doesNotContain("GSP 16");
    assertThat(upload("batch?lang=de", TABLE)).contains("GSP 16");
  }

  @Test
  void aBrowsersLanguageDoesNotSlipIntoTheAddressOfAnUpload() {
    assertThat(SERVER.get("batch", "Accept-Language", "de").body())
        .contains("<html lang=\"de\"", "action=\"batch\"", "href=\"trace\"");
    assertThat(SERVER.get("batch?lang=de").body()).contains("action=\"batch?lang=de\"");
  }

  /** All 36 Nm pass, however heavy the rotor; GSMC 015 carries 20. */
  @Test
  void theLinkFromARecordingKeepsItsValuesAsRecordedOnes() {
    Matcher link =
        Pattern.compile("href=\"\\./(\\?recorded[^\"]*)\"")
            .matcher(upload("trace", "t [s],Torque [Nm]\n0,0\n59,0\n59.1,36\n60,36\n"));
    assertThat(link.find()).isTrue();
    String page =
        SERVER
            .get(
                link.group(1).replace("&amp;", "&")
                    + "&motorInertia=0.004&loadInertia=0.0004&radial=0.05")
            .body();

    assertThat(link.group(1)).contains("recordedPeakTorque=36%20Nm");
    assertThat(page).contains("class=\"code\">GSMC 025<", "Limit the drive’s torque to");
  }

  @Test
  void anOlderLinkOpensWithAllItsValuesAndAsksForTheOneUnit() {
    assertThat(SERVER.get("?peakTorque=9.54&motorInertia=1.74&motorShaft=19").body())
        .contains("value=\"9.54\"", "value=\"1.74\"", "value=\"19\"", "did you mean 1.74 kg·cm²?")
        .doesNotContain("order-code");
  }

  private static String upload(String page, String file) {
    String body =
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"f.csv\"\r\n\r\n"
            + file
            + "\r\n--b--\r\n";
    return SERVER
        .send(
            "POST",
            page,
            body,
            "Content-Type",
            "multipart/form-data; boundary=b",
            "Accept-Language",
            page.equals("trace") ? "en" : "de")
        .body();
  }
}
