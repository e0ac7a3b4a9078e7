package io.torsio.i18n;

import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import java.util.Locale;

/** Says why a text is no value of one field. */
record Refusals(String field, Dimension dimension) {

  InvalidInputException of(String key, Object... arguments) {
    return InvalidInputException.of(field, key, arguments);
  }

  InvalidInputException notANumber(String text) {
    return of("value.not-a-number", text, describe("value.example.", dimension));
  }

  /** For a text whose {@code rest}, after the number, is no unit of the field. */
  InvalidInputException wrongUnit(String rest, String text) {
    if (dimension == Dimension.INERTIA && FlywheelMoment.isUnit(rest)) {
      return of("value.gd2");
    }
    String name = UnitText.of(rest.strip(), dimension).name();
    if (UnitNames.findLead(name) != null) {
      return of("value.lead-only", text, describe("value.example.", dimension));
    }
    Dimension other = UnitNames.dimensionOf(name);
    if (other != null) {
      return of(
          "value.wrong-dimension",
          text,
          describe("value.is.", other),
          describe("value.is.", dimension),
          describe("value.example.", dimension));
    }

    return rest.matches(
            "(?i)[^0-9^]*?(-|\\.\\.+|…|~|÷| (" + Qualified.words("to") + ") ) ?[-+]?[0-9].*")
        ? of("value.range", text)
        : of("value.unknown-unit", text, name, describe("value.example.", dimension));
  }

  private static Message describe(String prefix, Dimension dimension) {
    return Message.of(prefix + dimension.name().toLowerCase(Locale.ROOT));
  }
}
