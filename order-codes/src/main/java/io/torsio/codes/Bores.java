package io.torsio.codes;

import io.torsio.catalog.BoreRange;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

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

  /** Says why the size cannot have the last bore, alone or with the first; empty if it can. */
  static Optional<Message> fault(Coupling coupling, List<Length> bores) {
    Length last = bores.get(bores.size() - 1);
    if (!coupling.size().takesBore(last)) {
      return Optional.of(range(coupling));
    }
    return bores.size() == 2
            && coupling.size().takesBore(bores.get(0))
            && !coupling.size().takesBores(bores.get(0), last)
        ? coupling.get(Figure.MAX_SMALLER_BORE).map(it -> Message.of("reason.one-large-bore", it))
        : Optional.empty();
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
