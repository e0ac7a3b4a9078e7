package io.torsio.i18n;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a drawing puts behind a nominal size: its deviations, or a shaft's length. */
final class DrawnSizes {
  static final String DIAMETER_SIGNS = "Øø⌀∅Φφϕ";

  /** The largest deviation, as a share of the size. More is a range or a second value. */
  private static final double LARGEST_DEVIATION = 0.02;

  private static final String NUMBER = "[0-9]*[.,]?[0-9]+";
  private static final String DEVIATION =
      "(?<!\\^)(?:(?:\\+/?-|[-+±]) ?(" + NUMBER + ")|(?<![0-9.,])0(?:[.,]0+)?(?![0-9.,]))";
  private static final Pattern ONE_DEVIATION = Pattern.compile(DEVIATION);
  private static final double STOUTEST = 1.8;
  private static final double SLENDEREST = 3.5;
  private static final Pattern DEVIATIONS =
      Pattern.compile(
          "(.*?) ?[(\\[]?"
              + DEVIATION
              + "(?: ?[/;,]? ?"
              + DEVIATION
              + ")?[)\\]]? ?([^0-9()\\[\\]]*)[)\\]]?");
  private static final Pattern LENGTH =
      Pattern.compile("(.*?) ?[xX×] ?(?:[Ll] ?=? ?)?(" + NUMBER + ") ?(?:[Ll]g?\\b\\.?)?([^0-9]*)");

  private DrawnSizes() {}

  /** {@code mm +0/-0.013} without its deviations; null if it has none that are small enough. */
  static @Nullable String withoutDeviations(String rest, double nominal) {
    Matcher parts = DEVIATIONS.matcher(rest);
    if (!parts.matches()) {
      return null;
    }
    double largest = Math.max(number(parts.group(2)), number(parts.group(3)));
    return largest > 0 && largest <= LARGEST_DEVIATION * nominal
        ? withUnit(parts.group(1), parts.group(4))
        : null;
  }

  /** The two deviations with their signs. Beside one that stands alone, the other is 0. */
  static List<Double> deviations(String rest) {
    List<Double> found = new ArrayList<>();
    for (MatchResult each : ONE_DEVIATION.matcher(rest).results().toList()) {
      double size = number(each.group(1));
      found.add(each.group().startsWith("-") ? -size : size);
      if (each.group().matches("(±|\\+/?-).*")) {
        found.add(-size);
      }
    }
    found.add(0.0);
    return found.stream().limit(2).sorted(Comparator.reverseOrder()).toList();
  }

  /** Returns the shaft's length in the text, or 0 unless the text {@link #hasLength}. */
  static double length(String rest) {
    Matcher parts = LENGTH.matcher(rest);
    return parts.matches() ? number(parts.group(2)) : 0;
  }

  static boolean hasLength(String rest) {
    return LENGTH.matcher(rest).matches();
  }

  /**
   * {@code k6 x 40 mm} without the length. Null unless it has a fit or the second number is larger,
   * since {@code 2 x 19} may be a count. Without a diameter sign or a fit it must be as long as a
   * motor's shaft end is, since {@code 19 x 24} may be two bores. Of three sizes, none is sure to
   * be the length.
   */
  static @Nullable String withoutLength(String number, String rest, double diameter) {
    Matcher parts = LENGTH.matcher(rest);
    if (!parts.matches() || number(parts.group(2)) == 0 || hasLength(parts.group(1))) {
      return null;
    }
    boolean marked =
        UnitText.hasFit(parts.group(1).strip())
            || (DIAMETER_SIGNS.indexOf(number.charAt(0)) >= 0 && number(parts.group(2)) > diameter);
    double slenderness = number(parts.group(2)) / diameter;
    return marked || (slenderness >= STOUTEST && slenderness <= SLENDEREST)
        ? withUnit(parts.group(1), parts.group(3))
        : null;
  }

  /** The unit may stand behind the size, at the end, or in both places. */
  private static String withUnit(String behindSize, String atEnd) {
    String first = " " + behindSize.strip() + " ";
    return first.contains(" " + atEnd.strip() + " ") ? first : first + atEnd.strip();
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
