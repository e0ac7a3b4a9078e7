package io.torsio.codes;

import io.torsio.catalog.BoreRange;
import io.torsio.catalog.Coupling;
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
    BoreRange bores = coupling.size().bores();
    double raised = Math.max(bores.smallest().value(), bore.value());
    return round(
        bores.contains(round(bore)) ? bore : new Length(Math.min(bores.upper().value(), raised)));
  }

  static Message range(Coupling coupling) {
    BoreRange bores = coupling.size().bores();
    return Message.of(
        bores.includesLower() ? "code.bore-outside" : "code.bore-outside-pilot",
        coupling.designation(),
        bores.lower().value(),
        bores.upper().value());
  }
}
