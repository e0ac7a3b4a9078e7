package io.torsio.i18n;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverflowTest {
  @ParameterizedTest
  @ValueSource(strings = {"41e308", "-1e999", "1e308 kNm", "1e308 x 10^9 Nm"})
  void aNumberBeyondADoubleIsRefusedAndNotInfinite(String text) {
    QuantityReader reader = QuantityReader.of("peakTorque", Dimension.TORQUE, Language.ENGLISH);

    assertThatThrownBy(() -> reader.read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("input.magnitude");
  }
}
