package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The machine's form as a browser posts it. GSP 20 carries a peak of 7.5 Nm, GSP 30 one of 17.5.
 */
class MachineFormTest {
  private static final TestServer SERVER = new TestServer();
  private static final String FILE = "file\"; filename=\"axes.csv";
  private static final String LIST =
      "Axis,Peak torque [Ncm],Motor shaft,Load shaft,Drawing\nX,716,19,12,D-1\n";

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LIST,
        "Achse;Spitzendrehmoment [Nm];Motorwelle;Lastwelle [in];Menge\nX;7,16;19 h6 x 40;0,625;2\n",
        "Axis,Case,Peak torque,Motor,Load shaft\nX,rapid,7,SGM7J-08A,16\n,cutting,4,,\n",
        "Axis,X\nPeak torque [lb-in],63\nLoad inertia [kgcm2],6\nMotor inertia [kgcm2],1.59\n"
      })
  void savingAnAxisAsItWasOpenedChangesNoCell(String list) {
    String page = post(FILE, list);
    String saved = save(page, linkIn(page));

    assertThat(saved).contains("was saved");
    assertThat(result(saved)).isEqualTo(result(page));
  }

  @Test
  void aSavedValueKeepsItsMeaningUnderAHeadingWithAnotherUnit() {
    String page = post(FILE, LIST);
    String saved = save(page, linkIn(page).replaceFirst("peakTorque=[^&]*", "peakTorque=12"));

    assertThat(result(saved)).contains("X,12 Nm,19,12,D-1,ok,GSP 30,GSP 30 F19 F12");
  }

  @Test
  void anAxisOfAnotherMachineIsAddedUnderANameOfItsOwn() {
    String saved = save(post(FILE, LIST), linkIn(post(FILE, LIST)));

    assertThat(result(saved).lines().skip(1).map(line -> line.split(",", -1)[0]))
        .containsExactly("X", "X 2");
  }

  @Test
  void aCopyHasTheUsersOwnColumns() {
    String copied = post("machine", packedIn(post(FILE, LIST)), "do", "copy:2");

    assertThat(result(copied)).containsPattern("X 2,.*,D-1,ok,GSP 20,");
  }

  @Test
  void aDamagedMachineIsRefusedOnThePage() {
    assertThat(post("machine", "no machine")).contains("role=\"alert\"", "is damaged");
  }

  private static String save(String page, String link) {
    return post(
        "machine",
        packedIn(page),
        "axis",
        link.replaceFirst("&?row=[^&]*", ""),
        "do",
        "save:" + first("row=([^&]*)", link));
  }

  private static String result(String page) {
    return post("machine", packedIn(page), "do", "result");
  }

  private static String packedIn(String page) {
    return first("name=\"machine\" value=\"([^\"]+)\"", page);
  }

  private static String linkIn(String page) {
    return first("id=\"open-\\d+\" href=\"\\./\\?([^\"]+)\"", page).replace("&amp;", "&");
  }

  private static String first(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** Names and values in turns. */
  private static String post(String... parts) {
    StringBuilder body = new StringBuilder();
    for (int at = 0; at < parts.length; at += 2) {
      body.append(
          "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
              .formatted(parts[at], parts[at + 1]));
    }
    return SERVER.post("batch", "multipart/form-data; boundary=b", body + "--b--\r\n").body();
  }
}
