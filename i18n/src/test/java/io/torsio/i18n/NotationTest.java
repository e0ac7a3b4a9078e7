package io.torsio.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Torque;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private final Notation english = Texts.of(Language.ENGLISH).notation();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ENGLISH | METRIC   | TORQUE      | 14.32       | 14.32 Nm
      GERMAN  | METRIC   | ANGLE       | 0.0621572   | 0,062157°
      ITALIAN | METRIC   | SPEED       | 11900       | 11900 giri/min
      GERMAN  | METRIC   | INERTIA     | 0.000159    | 1,59 kg·cm²
      ENGLISH | METRIC   | TEMPERATURE | -30         | -30 °C
      ENGLISH | METRIC   | FACTOR      | 1234567.8   | 1234568
      ENGLISH | METRIC   | FACTOR      | 9.999999    | 10
      ENGLISH | METRIC   | FACTOR      | 1.5e-20     | 1.5E-20
      ENGLISH | IMPERIAL | TORQUE      | 15          | 132.76 lb·in
      ENGLISH | IMPERIAL | LENGTH      | 15.875      | 0.625 in
      ENGLISH | IMPERIAL | TEMPERATURE | 40          | 104 °F
      ENGLISH | IMPERIAL | INERTIA     | 0.000292640 | 1 lb·in²
      """)
  void quantitiesFollowLanguageAndUnits(
      Language language, UnitSystem units, Dimension dimension, double value, String text) {
    assertThat(Texts.of(language, units).notation().quantity(dimension.of(value))).isEqualTo(text);
  }

  @Test
  void aBoundIsRoundedToItsSafeSide() {
    assertThat(english.bound(new Torque(7.49996), RoundingMode.FLOOR)).isEqualTo("7.499 Nm");
    assertThat(english.bound(new Torque(7.50001), RoundingMode.CEILING)).isEqualTo("7.501 Nm");
    assertThat(english.bound(new Torque(0.3), RoundingMode.FLOOR)).isEqualTo("0.3 Nm");
  }

  @Test
  void onlyAFullUtilisationReadsAHundredPercent() {
    assertThat(english.percent(0.9547)).isEqualTo("95 %");
    assertThat(english.percent(0.9999)).isEqualTo("99.9 %");
    assertThat(english.percent(1)).isEqualTo("100 %");
    assertThat(english.percent(1.0001)).isEqualTo("100.1 %");
  }
}
