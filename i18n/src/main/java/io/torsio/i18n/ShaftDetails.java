package io.torsio.i18n;

import io.torsio.quantity.Length;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * What a text such as {@code Ø19 k6 x 40} says beside the diameter.
 *
 * @param tolerance a class, or two deviations in mm such as {@code +0.01/0}
 * @since 1.2.0
 */
public record ShaftDetails(Optional<String> tolerance, Optional<Length> length) {
  static ShaftDetails of(String plain, ValueReader.Reading reading) {
    Optional<String> deviations =
        Optional.of(reading.deviations())
            .filter(both -> !both.isEmpty())
            .map(
                both ->
                    signed(reading.unit().toOwn(both.get(0)))
                        + "/"
                        + signed(reading.unit().toOwn(both.get(1))));
    return new ShaftDetails(
        deviations.or(() -> UnitText.fitIn(plain)),
        Optional.of(reading.length())
            .filter(length -> length > 0)
            .map(length -> new Length(reading.unit().toOwn(length))));
  }

  private static String signed(double millimetres) {
    return (millimetres > 0 ? "+" : "")
        + BigDecimal.valueOf(millimetres)
            .setScale(5, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }
}
