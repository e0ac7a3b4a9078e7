package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Message;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * A number as its format shows it, unrounded: with the words around it, and perhaps in thousands.
 */
final class ShownNumber {
  private static final Pattern SAYS_SOMETHING = Pattern.compile("[\\p{L}°\"″'′%<>≤≥×]");

  /** A double written out in full has fewer digits. */
  private static final int LONGEST = 1100;

  private ShownNumber() {}

  /**
   * A number if nothing is shown beside it, and else a text for the field to read or refuse.
   *
   * @param power of ten, by which the format multiplies
   */
  static Object of(double value, int power, String before, String after) {
    String words = Row.unpadded(before + after);
    if (!SAYS_SOMETHING.matcher(words).find()) {
      return power == 0 && !words.matches("(?s).*\\p{N}.*") ? (Object) value : unclear(value);
    }
    BigDecimal plain = BigDecimal.valueOf(value).movePointRight(power).stripTrailingZeros();
    // Three decimals could be taken for a group of thousands.
    String number = (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString();
    if (after.isBlank() && QuantityReader.isUnit(words) && words.length() > 1) {
      return number + " " + words;
    }
    return (before + number + " " + Row.unpadded(after)).strip();
  }

  /** A number as a workbook stores it. A million digits would take minutes. */
  static double stored(String text) {
    if (text.length() > LONGEST) {
      throw new NumberFormatException("Too many digits");
    }
    return new BigDecimal(text).doubleValue();
  }

  /** The question mark keeps it from being a number when a result is read again. */
  static Row.Unclear unclear(double value) {
    return new Row.Unclear(Row.asText(value) + "?", Message.of("table.unclear-format", value));
  }

  static Row.Unclear uncalculated(String formula) {
    return new Row.Unclear("=" + formula, Message.of("table.unsaved-formula", "=" + formula));
  }

  static Row.Unclear error(String shown) {
    return new Row.Unclear(shown, Message.of("table.error-cell", shown));
  }
}
