package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows a number or heads a column: a unit's name, with a power of ten before or after it.
 */
record UnitText(String name, double scale) {
  private static final String POWER =
      "10 ?(?:\\^ ?\\(?([-+]?[0-9]{1,2})\\)?|(-[0-9]{1,2}))(?![0-9])";
  private static final Pattern LEADING =
      Pattern.compile("^(?:[xX×*·⋅] ?)?" + POWER + " ?[xX×*·⋅]?");
  private static final Pattern TRAILING = Pattern.compile("[xX×*·⋅ ] ?" + POWER + "$");
  private static final Pattern LEADING_E =
      Pattern.compile("^[xX×*·⋅]? ?1?[eE]([-+][0-9]{1,2})(?![0-9])");

  /** An ISO 286 tolerance class, which says nothing about the nominal size. */
  private static final Pattern FIT = Pattern.compile("(?i)(js|[f-hjkmnp])([4-9]|1[01])$");

  static UnitText of(String text, Dimension dimension) {
    String name = dimension == Dimension.LENGTH ? FIT.matcher(text).replaceFirst("").strip() : text;
    for (Pattern pattern : new Pattern[] {LEADING, TRAILING, LEADING_E}) {
      Matcher power = pattern.matcher(name);
      if (power.find()) {
        String exponent = power.group(1) == null ? power.group(2) : power.group(1);
        return new UnitText(power.replaceFirst("").strip(), Double.parseDouble("1e" + exponent));
      }
    }
    return new UnitText(name, 1);
  }
}
