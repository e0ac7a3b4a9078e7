package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice is followed here as a user would follow it: by typing the value that is shown. */
class AdviceTest {
  private static final Pattern SHOWN =
      Pattern.compile("(?:at least|at most|below) (-?[0-9.]+) ?(.*)");

  @Test
  void followingTheAdviceEndsAsItSays() throws IOException {
    int count = 0;
    int advised = 0;
    for (Map<String, String> axis : RandomAxes.some(Integer.getInteger("advice.axes", 600))) {
      advised += follow(axis, count % 2 == 0, count++ % 3 == 0) ? 1 : 0;
    }
    assertThat(advised).isGreaterThan(150);
  }

  /** False if there is no advice. */
  private static boolean follow(Map<String, String> axis, boolean allMakers, boolean inInches)
      throws IOException {
    JsonNode nearest =
        Terminal.json(
                Terminal.run(
                    axis,
                    "select",
                    "--format=json",
                    "--detail=summary",
                    allMakers ? "--maker=all" : "--maker=sit",
                    inInches ? "--units=imperial" : "--units=metric"))
            .path("nearest");
    if (nearest.path("changes").isEmpty()) {
      return false;
    }
    Map<String, String> changed = new LinkedHashMap<>(axis);
    nearest
        .get("changes")
        .forEach(change -> changed.put(change.get("field").asText(), shown(change)));

    JsonNode after =
        Terminal.json(
                Terminal.run(changed, "check", nearest.get("coupling").asText(), "--format=json"))
            .at("/candidates/0");

    assertThat(after.path("verdict").asText())
        .as("%s: %s", axis, nearest)
        .isEqualTo(nearest.has("open") ? "conditional" : "suitable");
    assertThat(
            after.get("checks").findParents("status").stream()
                .filter(check -> check.get("status").asText().equals("unconfirmed"))
                .map(check -> check.get("id").asText()))
        .containsExactlyElementsOf(nearest.path("open").findValuesAsText("id"));
    return true;
  }

  /**
   * GSP 45 takes 150 Nm, so a peak of 75 Nm at k = 2. On a lead of 20 mm at η = 0.9, that lifts 75
   * · 0.9 · 2π/(0.02 · 9.80665) = 2162 kg. SFC-020SA2 takes 0.02 mm or 1°, so 0.1° leave 0.018 mm.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --recorded-peak-torque 80 --motor-shaft 28 --load-shaft 25 | It would need: recorded peak torque of at most 75 Nm
      --peak-torque 9 --mechanism ball-screw --mass 2500 --lead 20 --screw-diameter 50 --screw-length 900 --incline 90 | It would need: moved mass of at most 2160 kg
      --mechanism ball-screw --mass 2500 --lead 20 --screw-diameter 50 --screw-length 900 --incline 90 --acceleration-time 0.5 --velocity 0.1 --process-force 40000 | It would need: lead of at most 6.44
      --peak-torque 0.9 --load-shaft 8 --angular 0.1 --family SFC --max-length 24 | It would need: radial offset below 0.018 mm
      --peak-torque 9 --mechanism belt --mass 9 --wheel-diameter 40 --motor-inertia 0.001 --excitation-frequency 9 --speed 30000 | It would then still be conditional. Resonance: A belt
      """)
  void adviceNamesWhatTheUserGave(String flags, String advice) {
    assertThat(Terminal.text("select " + flags)).contains(advice);
  }

  @Test
  void theNearestCouplingIsOneThatCanBeSuitable() throws IOException {
    JsonNode nearest =
        Terminal.json(
                Terminal.text(
                    "select --maker all --peak-torque 100 --motor-shaft 32 --load-shaft 16 --radial 0.2 --angular 1 --format json"))
            .get("nearest");

    assertThat(nearest.get("changes")).isNotEmpty();
    assertThat(nearest.has("open")).isFalse();
  }

  /**
   * GSMC 015 takes 20 Nm. A peak of 6 Nm asks 6 · S_Z · 1.5 + 6 Nm: 15 Nm with few starts, else 24
   * Nm.
   */
  @Test
  void fewStartsAreTheLastAdviceAndNoneForAServo() {
    String axis =
        "select --family GSMC --drive-type machine-tool --peak-torque 6 --motor-shaft 12 --load-shaft 12 --max-length 59";

    assertThat(Terminal.text(axis)).containsSubsequence("It would need", "at most 10 times");
    assertThat(Terminal.text(axis + " --motor SGM7J-08A"))
        .contains("No coupling")
        .doesNotContain("10 times");
  }

  private static String shown(JsonNode change) {
    if (change.get("relation").asText().equals("is")) {
      return change.get("message").asText().replaceFirst(".* ", "");
    }
    MatchResult shown =
        SHOWN.matcher(change.get("message").asText()).results().findFirst().orElseThrow();
    double value = Double.parseDouble(shown.group(1));
    return new BigDecimal(
                change.get("relation").asText().equals("below") ? value * 0.999 : value,
                new MathContext(12))
            .toPlainString()
        + " "
        + shown.group(2);
  }
}
