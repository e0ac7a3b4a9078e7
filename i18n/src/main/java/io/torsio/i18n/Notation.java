package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes numbers and quantities for one language and system of units. Thousands are not grouped, so
 * that no reader can take a group for decimals. Immutable.
 */
public final class Notation {
  /** Enough for an inch shaft (15.875 mm) and for checking a formula by hand. */
  public static final int DIGITS = 5;

  private static final int MOST_DIGITS = 11;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12
  };

  private static final int BRIEF_DIGITS = 3;
  private static final int STATED_DIGITS = 6;

  private final char decimalMark;
  private final boolean brief;
  private final Map<Dimension, DisplayUnit> units = new EnumMap<>(Dimension.class);

  Notation(Language language, UnitSystem system, boolean brief) {
    this.brief = brief;
    decimalMark = language.decimalMark();
    for (Dimension dimension : Dimension.values()) {
      units.put(dimension, DisplayUnit.of(dimension, language, system));
    }
  }

  /** The symbol of the unit in which that dimension is shown. */
  public String unit(Dimension dimension) {
    return unitOf(dimension).symbol();
  }

  /** The quantity's number in the {@linkplain #unit unit shown}. */
  public double convert(Quantity quantity) {
    return unitOf(quantity.dimension()).unit().fromOwn(quantity.value());
  }

  /**
   * In {@link #DIGITS} digits; if {@linkplain Texts#brief brief}, in three, but a bore such as
   * 15.875 mm whole.
   */
  public String quantity(Quantity quantity) {
    if (!brief) {
      return quantity(quantity, DIGITS);
    }
    return quantity.dimension() == Dimension.LENGTH ? stated(quantity) : rounded(quantity);
  }

  /** Writes a given value in up to six digits. Brief text rounds one that has more than five. */
  public String stated(Quantity quantity) {
    double value = convert(quantity);
    return !brief || isSame(round(value, STATED_DIGITS - 1), value)
        ? quantity(quantity, STATED_DIGITS)
        : rounded(quantity);
  }

  /** A result for a table of figures: in four digits, or three if brief. */
  public String figure(Quantity quantity) {
    return brief ? quantity(quantity) : quantity(quantity, DIGITS - 1);
  }

  /**
   * Writes quantities with as many digits as it takes for these to look as different as they are.
   */
  public Function<Quantity, String> apart(List<Quantity> compared) {
    Function<Quantity, String> writer = this::quantity;
    for (int digits = brief ? BRIEF_DIGITS + 1 : DIGITS + 1;
        digits <= MOST_DIGITS && !tellsApart(writer, compared);
        digits++) {
      int fixed = digits;
      writer = quantity -> quantity(quantity, fixed);
    }
    return writer;
  }

  private static boolean tellsApart(Function<Quantity, String> writer, List<Quantity> compared) {
    for (int at = 1; at < compared.size(); at++) {
      Quantity one = compared.get(at);
      for (Quantity other : compared.subList(0, at)) {
        if (areClose(one.value(), other.value()) && writer.apply(one).equals(writer.apply(other))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean areClose(double one, double other) {
    return Math.abs(other - one) < 0.02 * Math.abs(Math.min(one, other))
        && !Tolerance.equal(one, other);
  }

  /** Rounds to three digits, except that a whole number such as 1455 rpm keeps all of its own. */
  private String rounded(Quantity quantity) {
    double value = convert(quantity);
    double shown =
        Math.abs(value) < 1000 || isSame(Math.rint(value), value)
            ? value
            : round(value, BRIEF_DIGITS);
    return withUnit(number(shown, BRIEF_DIGITS), quantity.dimension());
  }

  private static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= 1e-11 * Math.abs(other);
  }

  public String quantity(Quantity quantity, int digits) {
    return withUnit(number(convert(quantity), digits), quantity.dimension());
  }

  /**
   * A limit to keep to, in four digits or three if brief, rounded in the given direction so that it
   * still holds.
   */
  public String bound(Quantity quantity, RoundingMode direction) {
    double value =
        new BigDecimal(convert(quantity), new MathContext(MOST_DIGITS))
            .round(
                new MathContext(
                    brief && quantity.dimension() != Dimension.LENGTH ? BRIEF_DIGITS : DIGITS - 1,
                    direction))
            .doubleValue();
    return withUnit(number(value), quantity.dimension());
  }

  /** A share such as a utilisation, in whole percent; one that is not 1 never reads 100 %. */
  public String percent(double share) {
    double percent = share * 100;
    double shown = Math.rint(percent);
    if (shown == 100 && Math.abs(percent - 100) > 1e-7) {
      shown = percent < 100 ? Math.floor(percent * 10) / 10 : Math.ceil(percent * 10) / 10;
    }
    return number(shown) + " %";
  }

  public String number(double value) {
    return number(value, DIGITS);
  }

  /** To that many significant digits, without trailing zeros. Whole digits are never dropped. */
  public String number(double value, int digits) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    double size = Math.abs(value);
    if (!Double.isFinite(size)) {
      return Double.toString(value);
    }
    int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    if (decimals >= POWERS.length || size >= 1e15) {
      return new BigDecimal(value, new MathContext(digits))
          .stripTrailingZeros()
          .toString()
          .replace('.', decimalMark);
    }
    long scaled = Math.round(size * POWERS[decimals]);
    while (decimals > 0 && scaled % 10 == 0) {
      scaled /= 10;
      decimals--;
    }
    char[] text = new char[32];
    int at = text.length;
    for (int place = 0; scaled > 0 || place <= decimals; place++, scaled /= 10) {
      if (place == decimals && decimals > 0) {
        text[--at] = decimalMark;
      }
      text[--at] = (char) ('0' + scaled % 10);
    }
    if (value < 0) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }

  private String withUnit(String number, Dimension dimension) {
    String unit = unit(dimension);
    return unit.isEmpty() || dimension == Dimension.ANGLE ? number + unit : number + " " + unit;
  }

  private DisplayUnit unitOf(Dimension dimension) {
    return Objects.requireNonNull(units.get(dimension));
  }
}
