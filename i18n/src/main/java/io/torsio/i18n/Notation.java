package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * Writes numbers and quantities for one language and system of units. Thousands are not grouped, so
 * that no reader can take a group for decimals. Immutable.
 */
public final class Notation {
  /** Enough for an inch shaft (15.875 mm) and for checking a formula by hand. */
  public static final int DIGITS = 5;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12
  };

  private final char decimalMark;
  private final Map<Dimension, DisplayUnit> units = new EnumMap<>(Dimension.class);

  Notation(Language language, UnitSystem system) {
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

  public String quantity(Quantity quantity) {
    return quantity(quantity, DIGITS);
  }

  public String quantity(Quantity quantity, int digits) {
    return withUnit(number(convert(quantity), digits), quantity.dimension());
  }

  /** A limit to keep to, in four digits, rounded in the given direction so that it still holds. */
  public String bound(Quantity quantity, RoundingMode direction) {
    double value =
        new BigDecimal(convert(quantity), new MathContext(11))
            .round(new MathContext(4, direction))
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
    double size = Math.abs(value);
    if (size == 0 || !Double.isFinite(size)) {
      return size == 0 ? "0" : Double.toString(value);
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
    StringBuilder text = new StringBuilder().append(scaled);
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    if (decimals > 0) {
      text.insert(text.length() - decimals, decimalMark);
    }
    return value < 0 ? "-" + text : text.toString();
  }

  private String withUnit(String number, Dimension dimension) {
    String unit = unit(dimension);
    return unit.isEmpty() || dimension == Dimension.ANGLE ? number + unit : number + " " + unit;
  }

  private DisplayUnit unitOf(Dimension dimension) {
    return Objects.requireNonNull(units.get(dimension));
  }
}
