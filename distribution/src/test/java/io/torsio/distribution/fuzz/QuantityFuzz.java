package io.torsio.distribution.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.io.IOException;
import java.util.stream.Stream;

/** A text is a finite quantity or is refused. Two bytes before it choose how it is read. */
final class QuantityFuzz {
  static Stream<byte[]> seeds() {
    return Product.utf8(
        seed(Dimension.TORQUE, "84.4 lb-in"),
        seed(Dimension.INERTIA, "1,59 kg·cm²"),
        seed(Dimension.INERTIA, "2,6×10⁻⁵ kg m²"),
        seed(Dimension.INERTIA, "0.26 x 10^-4 kgm2"),
        seed(Dimension.LENGTH, "1 1/2 in"),
        seed(Dimension.LENGTH, "½\""),
        seed(Dimension.LENGTH, "Ø19 k6"),
        seed(Dimension.SPEED, "3,000 min-1"),
        seed(Dimension.TEMPERATURE, "-40 °F"),
        seed(Dimension.PERCENTAGE, "1'200.5e-1 %"));
  }

  static void read(byte[] input) throws IOException {
    String all = Product.text(input);
    if (all.length() < 2) {
      return;
    }
    Dimension dimension = Dimension.values()[all.charAt(0) % Dimension.values().length];
    Language language = Language.values()[all.charAt(1) % Language.values().length];
    QuantityReader reader = QuantityReader.of("field", dimension, language);
    String text = all.substring(2);
    Product.answersOrRefuses(
        () -> {
          Quantity read =
              switch (all.charAt(1) % 4) {
                case 0 -> reader.read(text);
                case 1 -> reader.groupingThousands().read(text);
                case 2 -> reader.inTable(',').read(text);
                default -> reader.inUnit(text).read(1);
              };
          assertThat(read.dimension()).isEqualTo(dimension);
          assertThat(read.value()).isFinite();
        });
  }

  private static String seed(Dimension dimension, String text) {
    return (char) dimension.ordinal() + "\0" + text;
  }
}
