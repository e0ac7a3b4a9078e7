package io.torsio.i18n;

import io.torsio.message.InvalidInputException;
import java.util.Locale;
import java.util.Optional;

/**
 * Settles whether the mark in a number such as {@code 1,273} is decimal.
 *
 * @param tableMark the decimal mark of the table's other numbers; 0 if none is known
 * @param small with {@code large}, the magnitudes between which the field's real values lie
 */
record MarkRules(
    Language language, char tableMark, boolean groupsThousands, double small, double large) {

  double decide(Numeral numeral, Unit unit, String text, Refusals refusals) {
    if (!numeral.ambiguous()) {
      return numeral.value();
    }
    double thousands = numeral.asThousands();
    if (groupsThousands) {
      return thousands;
    }
    if (tableMark != 0 || unit.imperial()) {
      return numeral.decimalMark() == (tableMark != 0 ? tableMark : '.')
          ? numeral.value()
          : thousands;
    }
    if (numeral.decimalMark() == language.decimalMark()) {
      return numeral.value();
    }
    boolean decimalIsPlausible = isPlausible(unit.toOwn(numeral.value()));
    if (decimalIsPlausible == isPlausible(unit.toOwn(thousands))) {
      String fourDecimals =
          String.format(Locale.ROOT, "%.4f", numeral.value()).replace('.', numeral.decimalMark());
      throw InvalidInputException.Kind.AMBIGUOUS.of(
          refusals.field(), "value.ambiguous", text, numeral.value(), thousands, fourDecimals);
    }
    return decimalIsPlausible ? numeral.value() : thousands;
  }

  /** The decimal mark that the numeral shows its writer to use, if it shows one. */
  Optional<Character> shownBy(Numeral numeral) {
    if (numeral.decimalMark() == 0 || (numeral.ambiguous() && !groupsThousands)) {
      return Optional.empty();
    }
    return Optional.of(
        numeral.ambiguous() ? Numeral.otherMark(numeral.decimalMark()) : numeral.decimalMark());
  }

  private boolean isPlausible(double value) {
    return Math.abs(value) >= small && Math.abs(value) <= large;
  }
}
