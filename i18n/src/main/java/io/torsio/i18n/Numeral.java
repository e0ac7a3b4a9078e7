package io.torsio.i18n;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The digits at the start of a text, with their group and decimal marks.
 *
 * @param value the number, taking a lone mark as decimal
 * @param decimalMark the decimal mark that it has or that its grouping implies; 0 if it shows none
 * @param ambiguous whether that mark could also group thousands, as in {@code 1,273}
 * @param end the index after it
 */
record Numeral(double value, char decimalMark, boolean ambiguous, int end) {
  private static final int EXACT_DIGITS = 15;
  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\\1[0-9]{3})*");

  /** Null if there is no number there, or its groups are not groups of three. */
  static @Nullable Numeral at(String text, int start) {
    int end = start;
    int marks = 0;
    int lastMark = -1;
    long digits = 0;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (isDigit(text, end)) {
        digits = digits * 10 + (c - '0');
      } else if (((c == '.' || c == ',') && isDigit(text, end + 1))
          || ((c == ' ' || c == '\'') && end > start && isGroup(text, end + 1))) {
        marks++;
        lastMark = end;
      } else {
        break;
      }
    }
    if (end == start) {
      return null;
    }
    int exponentEnd = exponentEnd(text, end);
    char mark = lastMark < 0 ? 0 : text.charAt(lastMark);
    if (marks > 1 || mark == ' ' || mark == '\'') {
      return grouped(text, start, lastMark, end, exponentEnd);
    }
    int decimals = lastMark < 0 ? 0 : end - lastMark - 1;
    boolean ambiguous =
        decimals == 3
            && exponentEnd == end
            && lastMark > start
            && lastMark - start <= 3
            && text.charAt(start) != '0';
    double value =
        exponentEnd == end && end - start <= EXACT_DIGITS
            ? digits / powerOfTen(decimals)
            : Double.parseDouble(text.substring(start, exponentEnd).replace(',', '.'));
    return new Numeral(value, mark, ambiguous, exponentEnd);
  }

  static boolean isOnlyDigitsAndMarks(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < '0' || c > '9') && c != '.' && c != ',') {
        return false;
      }
    }
    return true;
  }

  static char otherMark(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** The value if the ambiguous mark groups thousands. */
  double asThousands() {
    return Math.rint(value * 1000);
  }

  private static @Nullable Numeral grouped(
      String text, int start, int lastMark, int end, int exponentEnd) {
    char mark = text.charAt(lastMark);
    boolean pointOrComma = mark == '.' || mark == ',';
    boolean decimal = pointOrComma && text.indexOf(mark, start) == lastMark;
    String whole = text.substring(start, decimal ? lastMark : end);
    if (!GROUPED.matcher(whole).matches()) {
      return null;
    }
    String rest =
        decimal
            ? "." + text.substring(lastMark + 1, exponentEnd)
            : text.substring(end, exponentEnd);
    char shown = decimal ? mark : pointOrComma ? otherMark(mark) : 0;
    return new Numeral(
        Double.parseDouble(whole.replaceAll("[^0-9]", "") + rest), shown, false, exponentEnd);
  }

  private static int exponentEnd(String text, int at) {
    if (at >= text.length() || (text.charAt(at) != 'e' && text.charAt(at) != 'E')) {
      return at;
    }
    int end = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
    if (!isDigit(text, end)) {
      return at;
    }
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  /** Exact, so that the quotient is the double nearest to the decimal. */
  private static double powerOfTen(int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= 10;
    }
    return power;
  }

  private static boolean isGroup(String text, int at) {
    return isDigit(text, at)
        && isDigit(text, at + 1)
        && isDigit(text, at + 2)
        && !isDigit(text, at + 3);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
