package io.torsio.i18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantityReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      INERTIA     | 1 lb-in²            | 2.926397e-4
      INERTIA     | 1 lbf·in·s²         | 0.1129848
      INERTIA     | 1 in-lb-sec2        | 0.1129848
      INERTIA     | 1 lb ft^2           | 0.04214011
      INERTIA     | 1 slug·ft²          | 1.355818
      INERTIA     | 1 N·m·s²            | 1
      INERTIA     | 1.59 kg·m² ×10⁻⁴    | 1.59e-4
      INERTIA     | 1,590E-04           | 1.59e-4
      TORQUE      | 1.234,5 Nm          | 1234.5
      TORQUE      | 1,234.5             | 1234.5
      TORQUE      | 1 234,567           | 1234.567
      TORQUE      | 1.234.567 Nmm       | 1234.567
      TORQUE      | 2 daNm              | 20
      TORQUE      | 1.5×10² Nm          | 150
      LENGTH      | 1½″                 | 38.1
      LENGTH      | 1 1/8 in.           | 28.575
      LENGTH      | Ø 19 mm h6          | 19
      LENGTH      | 24m6                | 24
      LENGTH      | 1.4 m               | 1400
      SPEED       | 300 1/min           | 300
      SPEED       | 50 s-1              | 3000
      VELOCITY    | 15 m/min            | 0.25
      START_RATE  | 2 1/min             | 120
      TIME        | 100 ms              | 0.1
      FACTOR      | 90 %                | 0.9
      TEMPERATURE | -40 °F              | -40
      ANGLE       | 30'                 | 0.5
      LINEAR_ERROR | 0.01 mm            | 10
      TORSIONAL_STIFFNESS | 100 Nm/°    | 5729.578
      """)
  void datasheetSpellingsAreRead(Dimension dimension, String typed, double value) {
    assertThat(reader(dimension).read(typed).value()).isCloseTo(value, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      INERTIA     | 1 lb-in          | wrong-dimension
      INERTIA     | 1 lb-ins²        | unknown-unit
      INERTIA     | 1 in-lbs²        | unknown-unit
      INERTIA     | 1 kgf·m²         | gd2
      TORQUE      | 1 kg·cm²         | wrong-dimension
      TORQUE      | 1 MNm            | unknown-unit
      TORQUE      | 5 Nm - 7 Nm      | range
      TORQUE      | 5…7              | range
      TORQUE      | 12,34,5          | not-a-number
      TORQUE      | 7 16             | unknown-unit
      TORQUE      | 10²              | unknown-unit
      TORQUE      | 7d               | unknown-unit
      TORQUE      | 0x10             | unknown-unit
      TORQUE      | <5               | bound
      TORQUE      | Infinity         | not-a-number
      TORQUE      | ``               | not-a-number
      SPEED       | 3000/4500 rpm    | range
      LENGTH      | 19/24 mm         | fraction
      LENGTH      | 1/0 in           | fraction
      LENGTH      | 5-1              | range
      TEMPERATURE | ±20              | not-a-number
      """)
  void whatCouldBeMisreadIsRefused(Dimension dimension, String typed, String key) {
    assertThatThrownBy(() -> reader(dimension).read(typed)).hasMessageContaining("f: value." + key);
  }

  @Test
  void threeDigitsAfterAMarkAreDecidedByTheFirstRuleThatApplies() {
    QuantityReader german = QuantityReader.of("f", Dimension.TORQUE, Language.GERMAN);

    assertThat(german.groupingThousands().inTable(',').read("1,273").value()).isEqualTo(1273);
    assertThat(german.inTable('.').read("1,273").value()).isEqualTo(1273);
    assertThat(german.inTable(',').read("1,000 ft-lb").value()).isLessThan(2);
    assertThat(german.read("1,000 ft-lb").value()).isGreaterThan(1000);
    assertThat(german.read("1,273").value()).isEqualTo(1.273);
    assertThat(german.plausibleBetween(0, 100).read("1.273").value()).isEqualTo(1.273);
    assertThat(german.plausibleBetween(10, 1e4).read("1.273").value()).isEqualTo(1273);
    assertThatThrownBy(() -> german.read("1.273"))
        .hasMessageContaining("value.ambiguous [1.273, 1.273, 1273.0, 1.2730]");
  }

  @Test
  void aColumnsUnitAppliesToBareNumbersOnly() {
    QuantityReader column = reader(Dimension.INERTIA).inUnit("10⁻⁴ kg·m²");

    assertThat(column.read("1.59").value()).isEqualTo(0.000159);
    assertThat(column.read(1.59).value()).isEqualTo(0.000159);
    assertThatThrownBy(() -> column.read("1.59x10^-4")).hasMessageContaining("value.two-powers");
    assertThat(column.read("2 kg·m²").value()).isEqualTo(2);
    assertThat(reader(Dimension.LENGTH).inUnit("in").read("1/2").value()).isEqualTo(12.7);
  }

  @ParameterizedTest
  @EnumSource
  void whatTorsioWritesItReadsBack(Dimension dimension) {
    Quantity quantity = dimension.of(42.42);
    for (Language language : Language.values()) {
      for (UnitSystem units : UnitSystem.values()) {
        String written = Texts.of(language, units).notation().quantity(quantity, 9);

        assertThat(
                QuantityReader.of("f", dimension, language)
                    .inTable(language.decimalMark())
                    .read(written)
                    .value())
            .as(written)
            .isCloseTo(42.42, withinPercentage(1e-5));
      }
    }
  }

  private static QuantityReader reader(Dimension dimension) {
    return QuantityReader.of("f", dimension, Language.ENGLISH);
  }
}
