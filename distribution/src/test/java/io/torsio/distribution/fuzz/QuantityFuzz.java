package io.torsio.distribution.fuzz;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.io.IOException;
import java.util.stream.Stream;

/** A text is a finite quantity or is refused. Two bytes before it choose how it is read. */
final class QuantityFuzz {
  static Stream<byte[]> seeds() {
    return Seeds.of(
        seed(Dimension.TORQUE, "84.4 lb-in"),
        seed(Dimension.INERTIA, "1,59 kg·cm²"),
        seed(Dimension.INERTIA, "2,6×10⁻⁵ kg m²"),
        seed(Dimension.INERTIA, "0.26 x 10^-4 kgm2"),
        seed(Dimension.LENGTH, "1 1/2 in"),
        seed(Dimension.LENGTH, "½\""),
        seed(Dimension.LENGTH, "Ø19 k6"),
        seed(Dimension.SPEED, "3000 min-1"),
        seed(Dimension.TEMPERATURE, "-40 °F"),
        seed(Dimension.PERCENTAGE, "12.5e-1 %"));
  }

  static boolean read(byte[] input) throws IOException {
    String all = Product.text(input);
    if (all.length() < 2) {
      return false;
    }
    Dimension dimension = Dimension.values()[all.charAt(0) % Dimension.values().length];
    Language language = Language.values()[all.charAt(1) % Language.values().length];
    QuantityReader reader = QuantityReader.of("field", dimension, language);
    String text = all.substring(2);
    return Product.answers(
        () -> {
          Quantity read =
              switch (all.charAt(1) % 4) {
                case 0 -> reader.read(text);
                case 1 -> reader.groupingThousands().read(text);
                case 2 -> reader.inTable(',').read(text);
                default -> reader.inUnit(text).read(1);
              };
          Product.require(read.dimension() == dimension, "It has another dimension");
          Product.require(Double.isFinite(read.value()), "It is not finite");
        });
  }

  private static String seed(Dimension dimension, String text) {
    return (char) dimension.ordinal() + "\0" + text;
  }
}
