package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Catalog;
import io.torsio.message.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that the built-in families do not have, and other makers do. */
class OtherFamiliesTest {
  private static final String HEAT =
      "\"factors\": {\"temperatureFactor\": [{\"upTo\": 30, \"factor\": 1}, {\"upTo\": 300, \"factor\": 1.5}],";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "maxSpeed": \\d+,                       | speed=1          | speed        | UNCONFIRMED
      "length": [\\d.]+,                      | maxLength=999    | length       | UNCONFIRMED
      "max": 300                              | temperature=20   | temperature  | UNCONFIRMED
      "maxRadial": [\\d.]+,                   | radial=0.01      | misalignment | UNCONFIRMED
      "maxRadial": [\\d.]+,                   | radial=0         | misalignment | PASS
      "maxRadial": [\\d.]+,                   | radial=1 axial=1 | misalignment | FAIL
      "swingDiameter": \\d+,                  | maxDiameter=39   | diameter     | FAIL
      (?s),\\s+"hubTorques": \\[.*?]          | loadShaft=12     | load-hub     | UNCONFIRMED
      ,\\s+\\{ "bore": 20, "torque": 31.9 }   | loadShaft=19.5   | load-hub     | UNCONFIRMED
      """)
  void aFigureThatIsNotPrintedConfirmsNothing(
      String removed, String fields, String check, Check.Status status) {
    Assessment assessment =
        assess(Axes.changed(0, removed, ""), "GSP 20", "peakTorque=1 " + fields);

    assertThat(assessment.check(check).orElseThrow().status()).isEqualTo(status);
  }

  @Test
  void heatDeratesEveryTorque() {
    Catalog bellows = Axes.changed(0, "\"factors\": \\{", HEAT);
    Catalog discs = Axes.changed(1, "\"upTo\": 90, \"factor\": 1", "\"upTo\": 90, \"factor\": 1.5");

    assertThat(demand(bellows, "GSP 20", "torque", "temperature=30")).isEqualTo(8);
    assertThat(demand(bellows, "GSP 20", "torque", "temperature=30.1")).isEqualTo(12);
    assertThat(demand(bellows, "GSP 20", "overload", "temperature=31 overloadTorque=10"))
        .isEqualTo(15);
    assertThat(demand(discs, "GSM 020", "rated-torque", "temperature=80")).isEqualTo(12);
    assertThat(demand(discs, "GSM 020", "peak-torque", "temperature=80")).isEqualTo(30);
    assertThat(assess(bellows, "GSP 20", "peakTorque=4 temperature=31").checks().get(0).note())
        .isPresent();
    assertThat(assess(bellows, "GSP 20", "peakTorque=4 temperature=30").checks().get(0).note())
        .isEmpty();
    assertThat(assess(bellows, "GSP 20", "peakTorque=4").assumptions())
        .map(Finding::field)
        .contains("temperature");
    assertThat(assess(discs, "GSM 020", "peakTorque=4").assumptions())
        .map(Finding::field)
        .contains("temperature");
    assertThat(assess(discs, "GSM 020", "peakTorque=4 temperature=1").assumptions())
        .map(Finding::field)
        .doesNotContain("temperature");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | service-factor       | guesswork                   | method: family.unknown-method [guesswork, [din-740, factors, general, service-factor]]
      0 | , "impact": 4        | ''                          | factors.serviceFactor: family.needs-choices
      0 | "factors": \\{       | "factors": {"startFactor": [{"factor": 2}], | factors.startFactor: family.unread-by-method
      0 | "size": "20",        | "size": "20", "figures": {"shore": 92}, | sizes[size=20].figures.shore: family.unread-by-method
      1 | "encoder"            | "decoder"                   | factors.stiffnessFactor: family.needs-choices
      """)
  void aFamilyThatItsMethodCannotSizeIsRefused(
      int family, String sound, String faulty, String fault) {
    assertThatThrownBy(() -> Selector.of(Axes.changed(family, sound, faulty)))
        .hasMessageContaining(fault);
  }

  @Test
  void aSizeWithoutTheRankingFigureComesLastAndTiesGoByDesignation() {
    Catalog catalog =
        Axes.changed(
            0,
            "\"mass\": 0.082,",
            "",
            "\"mass\": [\\d.]+",
            "\"mass\": 1",
            "34e-6",
            "1",
            "\"size\": \"30\"",
            "\"size\": \"40\"",
            "310e-6",
            "140e-6");

    assertThat(
            Axes.names(
                Selector.of(catalog)
                    .narrowedTo(catalog.couplings(), Ranking.MASS)
                    .select(Axes.axis("peakTorque=1"))
                    .candidates()))
        .containsExactly("GSP 38", "GSP 40", "GSP 45", "GSP 20", "GSP 16");
  }

  private static double demand(Catalog catalog, String coupling, String check, String fields) {
    return assess(catalog, coupling, "peakTorque=4 " + fields)
        .check(check)
        .orElseThrow()
        .demand()
        .orElseThrow()
        .value();
  }

  private static Assessment assess(Catalog catalog, String coupling, String fields) {
    return Axes.find(Selector.of(catalog).select(Axes.axis(fields)), coupling);
  }
}
