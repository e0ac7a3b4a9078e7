package io.torsio.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuantitiesTest {
  @ParameterizedTest
  @EnumSource
  void eachQuantityHasAFactoryInItsDimensionsUnit(Dimension dimension)
      throws ReflectiveOperationException {
    Quantity quantity = dimension.of(7.16);
    Method factory =
        Arrays.stream(quantity.getClass().getMethods())
            .filter(method -> method.getName().startsWith("of"))
            .findFirst()
            .orElseThrow();

    assertThat(factory.invoke(null, 7.16)).isEqualTo(quantity);
    assertThat(quantity.value()).isEqualTo(7.16);
    assertThat(quantity.dimension()).isEqualTo(dimension);
  }
}
