package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows a number or heads a column: a unit's name, with a power of ten before or after it.
 * Either or both may stand in brackets.
 */
record UnitText(String name, double scale) {
  private static final String POWER =
      "10 ?(?:\\^ ?\\(?([-+]?[0-9]{1,2})\\)?|(-[0-9]{1,2}))(?![0-9])";
  private static final Pattern LEADING = Pattern.compile("^(?:[xX×*·] ?)?" + POWER + " ?[xX×*·]?");
  private static final Pattern TRAILING = Pattern.compile("[xX×*· ] ?" + POWER + "$");
  private static final Pattern LEADING_E =
      Pattern.compile("^[xX×*·]? ?1?[eE]([-+][0-9]{1,2})(?![0-9])");

  /**
   * Only around the whole name: in {@code M (Nm)} the M is a symbol, not a prefix. {@code (10-12
   * Nm)} is a range, and {@code (10-4)} or {@code (1e-4)} may be a second value.
   */
  private static final Pattern BRACKETED =
      Pattern.compile(
          "[(\\[](?! *10 ?-[0-9]{2}| *1[-+0-9eE ]*[)\\]]) *([^\\[\\] ][^\\[\\]]*)[)\\]]");

  private static final Pattern BRACKETED_POWER =
      Pattern.compile("[(\\[]((?:[xX×*·] ?10 ?\\^?|10 ?\\^)[-+]?[0-9]{1,2})[)\\]]");

  private static final String CLASS = "(?:js|[f-hjkmnp])(?:[4-9]|1[01])";

  /** An ISO 286 tolerance class, which says nothing about the nominal size. */
  private static final Pattern FIT =
      Pattern.compile("(?i)" + CLASS + "$|\\(" + CLASS + "\\)$|^" + CLASS + " ");

  private static final Pattern ANY_FIT =
      Pattern.compile("(?i)(?:(?<![a-z])|(?<=mm))" + CLASS + "(?![0-9])");

  static UnitText of(String text, Dimension dimension) {
    String sized = dimension == Dimension.LENGTH ? FIT.matcher(text).replaceFirst("") : text;
    String name = unbracketed(BRACKETED_POWER.matcher(sized).replaceFirst(" $1 "));
    for (Pattern pattern : new Pattern[] {LEADING, TRAILING, LEADING_E}) {
      Matcher power = pattern.matcher(name);
      if (power.find()) {
        String exponent = power.group(1) == null ? power.group(2) : power.group(1);
        return new UnitText(
            unbracketed(power.replaceFirst("")), Double.parseDouble("1e" + exponent));
      }
    }
    return new UnitText(name, 1);
  }

  /** The class that stands anywhere in a shaft's text. */
  static Optional<String> fitIn(String text) {
    return ANY_FIT.matcher(text).results().map(MatchResult::group).findFirst();
  }

  static boolean hasFit(String text) {
    return FIT.matcher(text).find();
  }

  private static String unbracketed(String text) {
    Matcher brackets = BRACKETED.matcher(text.strip());
    return (brackets.matches() ? brackets.group(1) : text).strip();
  }
}
