package io.torsio.selection.fit;

import io.torsio.quantity.Length;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much thicker than its nominal size a shaft or a bore may be, in mm. A deviation below 0 is
 * thinner.
 */
public record Fit(double upper, double lower) {
  private static final String SIZE = " ?(?:0(?:[.,][0-9]{1,6})?|[.,][0-9]{1,6})";
  private static final String DEVIATION = "([-+−]?" + SIZE + ")";

  /** The dash in {@code 0.005-0.011} may be a range's or a minus sign, so that is refused. */
  private static final String NO_RANGE = "(?![0-9.,]+(?:[-−]| [-−] ))";

  private static final Pattern TWO =
      Pattern.compile(
          "(?:"
              + NO_RANGE
              + DEVIATION
              + "(?: ?/ ?| |(?=[-+−]))"
              + DEVIATION
              + "|±("
              + SIZE
              + "))(?: ?mm)?");

  /** A class such as {@code k6}, or two deviations of less than a millimetre. */
  public static final Pattern WRITTEN = Pattern.compile("[a-zA-Z]{1,2}[0-9]{1,2}|" + TWO.pattern());

  /** Looks up a class such as {@code h6}; empty if the table lacks that class or that size. */
  public static Optional<Fit> ofClass(String name, Length size) {
    return IsoTable.find(name, size.value());
  }

  /**
   * A shaft's, as it was {@linkplain #WRITTEN written}. Some datasheets print K6 for k6, but H7 is
   * a bore's class and says nothing of the shaft.
   */
  public static Optional<Fit> ofShaft(String written, Length diameter) {
    Matcher two = TWO.matcher(written);
    if (two.matches()) {
      boolean bothWays = two.group(3) != null;
      double one = number(two.group(bothWays ? 3 : 1));
      double other = bothWays ? -one : number(two.group(2));
      return Optional.of(new Fit(Math.max(one, other), Math.min(one, other)));
    }
    String name = written.toLowerCase(Locale.ROOT);
    return !name.equals(written) && ofClass(written, diameter).isPresent()
        ? Optional.empty()
        : ofClass(name, diameter);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.').replace('−', '-').replace(" ", ""));
  }
}
