package io.torsio.codes;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.math.BigDecimal;

/** Bores as codes carry them: in mm, with a point, at most three decimals and no trailing zeros. */
final class Bores {
  static final int DECIMALS = 3;

  private Bores() {}

  static Length round(Length bore) {
    return new Length(Math.round(bore.value() * 1000) / 1000.0);
  }

  static String write(Length bore) {
    long thousandths = Math.round(bore.value() * 1000);
    return thousandths % 1000 == 0
        ? Long.toString(thousandths / 1000)
        : BigDecimal.valueOf(thousandths, DECIMALS).stripTrailingZeros().toPlainString();
  }

  /** The bore itself if the size takes it, else the closest one that it does take. */
  static Length nearest(Coupling coupling, Length bore) {
    if (coupling.size().takesBore(round(bore))) {
      return round(bore);
    }
    double max = largest(coupling).value();
    double smallest =
        coupling
            .get(Figure.MIN_BORE)
            .map(Length::value)
            .orElseGet(() -> Math.floor(pilot(coupling)) + 1);
    return round(new Length(Math.min(max, Math.max(smallest, bore.value()))));
  }

  static Length largest(Coupling coupling) {
    return coupling.get(Figure.MAX_BORE).orElseThrow();
  }

  static Message range(Coupling coupling) {
    double max = largest(coupling).value();
    return coupling
        .get(Figure.MIN_BORE)
        .map(min -> Message.of("code.bore-outside", coupling.designation(), min.value(), max))
        .orElseGet(
            () ->
                Message.of(
                    "code.bore-outside-pilot", coupling.designation(), pilot(coupling), max));
  }

  private static double pilot(Coupling coupling) {
    return coupling.get(Figure.PILOT_BORE).map(Length::value).orElse(0.0);
  }
}
