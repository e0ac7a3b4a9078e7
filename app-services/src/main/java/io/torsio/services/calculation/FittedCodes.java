package io.torsio.services.calculation;

import io.torsio.codes.OrderCode;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import io.torsio.services.Torsio;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the order code of a coupling that is built in or has been chosen. */
final class FittedCodes {
  private FittedCodes() {}

  /**
   * Empty for a code of a family that Torsio does not have.
   *
   * @throws InvalidInputException if it names one of Torsio's families, but none of its couplings
   */
  static Optional<Fitted> read(String text, Torsio torsio) {
    OrderCode code;
    try {
      code = torsio.decode(text);
    } catch (InvalidInputException e) {
      if (torsio.wholeCatalog().families().stream()
          .noneMatch(family -> names(text, family.code()) || names(text, family.name()))) {
        return Optional.empty();
      }
      throw new InvalidInputException(
          e.faults().stream()
              .map(fault -> new Finding(Fields.FITTED.key(), fault.message()))
              .toList());
    }
    if (!code.isCoupling()) {
      throw InvalidInputException.of(
          Fields.FITTED.key(), "code.not-a-coupling", code.text(), code.coupling().designation());
    }
    return Optional.of(
        new Fitted(
            code.coupling(),
            code.motorBore().orElse(null),
            code.loadBore().orElse(null),
            !code.namesSides()));
  }

  /** Empty for any text that is no coupling's code. */
  static Optional<Fitted> ifValid(String text, Torsio torsio) {
    try {
      return read(text, torsio);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** The family may follow a quantity or a position, as in {@code 2xGSP31}. */
  private static boolean names(String text, String word) {
    return Pattern.compile("(?iu)(^|\\P{L}|[0-9]x)" + Pattern.quote(word)).matcher(text).find();
  }
}
