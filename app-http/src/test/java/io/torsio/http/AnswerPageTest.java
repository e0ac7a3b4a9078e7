package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the selection page says, read without a browser. */
class AnswerPageTest {
  private static final TestServer SERVER = new TestServer();
  private static final String AXIS = "?peakTorque=7.16&motorShaft=19&loadShaft=12";
  private static final String IN_SQUARE_CENTIMETRES = "&inertiaUnit=kg%C2%B7cm%C2%B2";

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void figuresHaveThreeDigitsAndTheJsonAllOfThem() {
    assertThat(text(AXIS + "&angular=0.37&radial=0.05"))
        .contains("14.3 Nm / 15 Nm")
        .doesNotContain("14.32")
        .doesNotContainPattern("\\d\\.\\d{3,} (Nm|%)");
    assertThat(
            TestServer.json(SERVER.post("api/v1/selections", TestServer.JSON, TestServer.AXIS))
                .at("/candidates/0/checks/0/demand")
                .asDouble())
        .isEqualTo(14.32);
  }

  @Test
  void theFieldsForTheMakersReplyAreOpenOnceAConditionalCouplingIsNamed() {
    String open = "<details open>\\s*<summary>Confirmed by the maker";

    assertThat(SERVER.get(AXIS + "&code=GSP38").body()).containsPattern(open);
    assertThat(SERVER.get(AXIS).body()).doesNotContainPattern(open);
  }

  @Test
  void onlyFieldsThatLackAValueAreOffered() {
    assertThat(text(AXIS)).contains("add speed and inertias").doesNotContain("add the shafts");
    assertThat(text(AXIS + "&speed=3000&motorInertia=2e-4&loadInertia=6e-4"))
        .contains("add the misalignment")
        .doesNotContain("add speed and inertias");
  }

  @Test
  void aDemandNeverLooksEqualToALimitThatItIsNot() {
    assertThat(text("?peakTorque=7.499")).contains("14.998 Nm / 15 Nm");
    assertThat(text("?peakTorque=7.501")).contains("15.002 Nm > T KN = 15 Nm");
  }

  @Test
  void theHubsWorkingSaysWhereItsDemandComesFrom() {
    assertThat(text(AXIS))
        .contains("2 · 7.16 Nm = 14.3 Nm ≤ T hub = 30.3 Nm The demand is Torsio’s ruling");
  }

  @Test
  void onlyABoreThatIsNotListedMustBeConfirmed() {
    assertThat(part(AXIS, "to-confirm")).isEmpty();
    assertThat(part("?peakTorque=12&motorShaft=22&loadShaft=20", "to-confirm"))
        .contains("22 mm bore: have the maker confirm it");
  }

  /** With k = 1.5 for a uniform load, 9 Nm would fit GSP 20; with the assumed 2 it does not. */
  @Test
  void theAssumptionsAreThoseOfTheCouplingShownWithTheDecisiveOnesFirst() {
    String axis = "?peakTorque=9&motorShaft=19&loadShaft=12";

    assertThat(part(axis, "decisive")).contains("Load type");
    assertThat(part(axis, "assumed")).isNotEmpty().doesNotContain("Starts an hour", "Drive type");
    assertThat(part(axis + "&maker=all", "assumed")).doesNotContain("general rule");
    assertThat(part(axis + "&family=GSM", "assumed"))
        .contains("Starts an hour")
        .doesNotContain("Load type");
  }

  /** By hand, with half of GSP 20's 0.34 kg·cm² on each side of 6600 Nm/rad: 1105 Hz. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "&motorInertia=0.000159&loadInertia=0.0006",
        "&motorInertia=1.59&loadInertia=6" + IN_SQUARE_CENTIMETRES,
        "&motorInertia=0.000159+kgm2&loadInertia=6" + IN_SQUARE_CENTIMETRES
      })
  void aLinkMeansTheSameWithAndWithoutItsUnitOfInertia(String inertias) {
    assertThat(text(AXIS + inertias)).contains("GSP 20: resonance ▼ 1100 Hz");
  }

  @Test
  void theFormWritesTheUnitOfAnOldLinkOut() {
    assertThat(SERVER.get(AXIS + "&motorInertia=0.000159").body())
        .contains("value=\"0.000159 kg·m²\"", "name=\"inertiaUnit\" value=\"kg·cm²\"");
  }

  @Test
  void aNumberInKilogramSquareMetresIsNotTakenForSquareCentimetres() {
    assertThat(text(AXIS + "&motorInertia=0.000159&loadInertia=0.0006" + IN_SQUARE_CENTIMETRES))
        .contains("did you mean 0.000159 kg·m²?")
        .doesNotContain("Recommended");
  }

  @Test
  void unsuitableCouplingsStandUnderTheirReason() {
    assertThat(text("?peakTorque=1&speed=12000&family=GSP"))
        .containsSubsequence("GSP 16", "Unsuitable, by reason", "Speed (4)", "GSP 20", "GSP 45");
  }

  @Test
  void eachDrawingsButtonGivesItsFile() {
    List<String> links =
        Pattern.compile("href=\"(api/v1/drawings/[^\"]*)")
            .matcher(SERVER.get(AXIS + "&lang=de").body())
            .results()
            .map(link -> link.group(1).replace("&amp;", "&"))
            .toList();

    assertThat(
            links.stream()
                .map(
                    link ->
                        SERVER
                            .get(link, "Accept", "text/html,*/*;q=0.8")
                            .headers()
                            .firstValue("Content-Disposition")
                            .orElseThrow()
                            .replaceAll(".*=|\"", "")))
        .containsExactly("GSP-20-F19-F12.step", "GSP-20-F19-F12.dxf", "GSP-20-F19-F12.svg");
  }

  @Test
  void aCouplingWithoutAPrintedDiameterAsksForOne() {
    String page = SERVER.get("?peakTorque=3&motorShaft=19&loadShaft=16&radial=0&family=GSM").body();

    assertThat(page)
        .contains("prints no outer diameter", "name=\"diameter\"", "format=svg")
        .doesNotContain("format=step");
  }

  /** The text of the element with that id, up to the end of its paragraph, list or block. */
  private static String part(String page, String id) {
    Matcher element =
        Pattern.compile("(?s)<(\\w+)[^>]* id=\"" + id + "\">(.*?)</\\1>")
            .matcher(SERVER.get(page).body());
    return element.find() ? element.group(2) : "";
  }

  private static String text(String page) {
    return SERVER
        .get(page)
        .body()
        .replaceAll("<[^>]*>", " ")
        .replace("&gt;", ">")
        .replaceAll("[\\s\u00a0]+", " ");
  }
}
