package io.torsio.i18n;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a printed value apart. A number and a unit are read at once. Only where what follows the
 * number is no unit is one addition taken off, and the shorter text read again, so a unit's own
 * {@code min} or {@code ²} is never mistaken for one. Thread-safe.
 *
 * <p>Throughout, {@code plain} is what is left to read, and {@code text} what was typed.
 */
record ValueReader(Refusals refusals, Role role, MarkRules marks, UnitReader units) {
  private static final Pattern FRACTION =
      Pattern.compile("(?:([0-9]{1,3})[ -]+)?([0-9]{1,4}) ?/ ?([0-9]{1,4})(?![0-9])");
  private static final Pattern RATIO =
      Pattern.compile("(?:i ?= ?)?([0-9.,]+) ?(?:[:/∶]|to|zu) ?([0-9.,]+)|i ?= ?([0-9.,]+)");
  private static final Pattern DATE =
      Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}([T ].*)?|[0-9]+:[0-9]{2}:[0-9]{2}[.0-9]*");
  private static final Pattern IN_BRACKETS =
      Pattern.compile("(.*)(?<!\\^)[(\\[] ?=?([^()\\[\\]]+)[)\\]]([^()\\[\\]]*)");
  private static final Pattern BETWEEN_VALUES =
      Pattern.compile("(?<![- ])(?: ?[/=;,≙≈] ?| )(?=\\.?[0-9])");

  /** Datasheets round to two or three digits, and some take 1 kgf for 10 N, which is 2 % off. */
  private static final double AGREEING_SHARE = 0.021;

  /** Less than the 0.05 mm between the bores 19 mm and 3/4 in. */
  private static final double AGREEING_SHAFT_MM = 0.035;

  /** The °C and °F of one temperature can differ by this much when both are rounded. */
  private static final double AGREEING_KELVIN = 0.8;

  /**
   * A value in its dimension's own unit, and the unit that it was written in.
   *
   * @param deviations those behind a size, as they were written; none or two
   * @param length of a shaft, as it was written; 0 if there is none
   */
  record Reading(double value, Unit unit, boolean hasUnit, List<Double> deviations, double length) {
    Reading(double value, Unit unit, boolean hasUnit) {
      this(value, unit, hasUnit, List.of(), 0);
    }
  }

  private Dimension dimension() {
    return refusals.dimension();
  }

  Reading read(String plain, String text) {
    Matcher ratio = role == Role.RATIO ? RATIO.matcher(plain) : null;
    if (ratio != null && ratio.matches()) {
      return ratio(ratio, text);
    }
    Qualified qualified = Qualified.before(plain);
    if (qualified != null) {
      return read(qualified, text);
    }
    int start = afterPrefix(plain);
    int digits = afterSign(plain, start);
    Numeral numeral = Numeral.at(plain, digits);
    Matcher fraction = fractionAt(plain, digits);
    int end = fraction != null ? fraction.end() : numeral != null ? numeral.end() : -1;
    UnitReader.Found found = end < 0 ? null : units.find(plain.substring(end), text);
    double sign = plain.startsWith("-", start) ? -1 : 1;
    if (found != null && fraction != null) {
      return new Reading(
          sign * fraction(fraction, found.unit(), text), found.unit(), found.named());
    }
    if (found != null && numeral != null) {
      double number = sign * marks.decide(numeral, found.unit(), text, refusals);
      return new Reading(found.unit().toOwn(number) + 0.0, found.unit(), found.named());
    }
    if (FlywheelMoment.isNamedIn(plain)) {
      throw refusals.of("value.gd2");
    }
    if (numeral == null) {
      throw refusals.notANumber(text);
    }
    return withAddition(plain, end, fraction == null ? numeral.value() : size(fraction), text);
  }

  /** The text's first number, behind any words and signs that may lead it. */
  @Nullable Numeral firstNumeral(String plain) {
    Qualified qualified = Qualified.before(plain);
    return qualified != null
        ? firstNumeral(qualified.value())
        : Numeral.at(plain, afterSign(plain, afterPrefix(plain)));
  }

  private Reading ratio(Matcher ratio, String text) {
    if (ratio.group(3) != null) {
      return read(ratio.group(3), text);
    }
    double one = read(ratio.group(1), text).value();
    double other = read(ratio.group(2), text).value();
    if (one == 0 || other == 0) {
      throw refusals.notANumber(text);
    }
    return new Reading(Math.max(one, other) / Math.min(one, other), Unit.OWN, false);
  }

  /** Below zero a bound turns round: less than −10 °C is colder, less than −0.3 mm is more. */
  private Reading read(Qualified qualified, String text) {
    Reading reading = read(qualified.value(), text);
    if (qualified.safeFor() != null && (qualified.safeFor() != role || reading.value() < 0)) {
      throw refusals.of("value.bound", text);
    }
    return reading;
  }

  private Reading withAddition(String plain, int numberEnd, double size, String text) {
    if (DATE.matcher(plain).matches()) {
      throw refusals.of("value.date", text);
    }
    String number = plain.substring(0, numberEnd);
    String rest = plain.substring(numberEnd);
    String unmarked = Footnotes.without(plain, numberEnd, text);
    if (unmarked != null) {
      return read(unmarked, text);
    }
    // "5 min" is a time in the wrong field, not a bound.
    Qualified qualified = QuantityReader.isUnit(rest) ? null : Qualified.after(plain);
    if (qualified != null) {
      return read(qualified, text);
    }
    // On a misalignment or a limit, the deviation would count.
    boolean nominal = dimension() == Dimension.LENGTH && role != Role.CEILING && role != Role.FLOOR;
    String unit = nominal ? DrawnSizes.withoutDeviations(rest, size) : null;
    boolean hasLength = unit == null && role == Role.SHAFT && DrawnSizes.hasLength(rest);
    if (hasLength) {
      unit = DrawnSizes.withoutLength(number, rest, size);
      if (unit == null) {
        throw refusals.of("value.two-sizes", text);
      }
    }
    if (unit == null) {
      return twice(number, rest, text);
    }
    Reading bare = read((number + unit).strip(), text);
    return new Reading(
        bare.value,
        bare.unit,
        bare.hasUnit,
        hasLength ? bare.deviations : DrawnSizes.deviations(rest),
        hasLength ? DrawnSizes.length(rest) : bare.length);
  }

  /** Reads a value given in two units: {@code 3.0 Nm (425 oz-in)}, {@code 3.0 Nm / 425 oz-in}. */
  private Reading twice(String number, String rest, String text) {
    Matcher brackets = IN_BRACKETS.matcher(rest);
    if (brackets.matches() && firstNumeral(brackets.group(2).strip()) != null) {
      String shared = brackets.group(3);
      return agreed(
          number + brackets.group(1).stripTrailing() + shared, brackets.group(2) + shared, text);
    }
    Matcher between = BETWEEN_VALUES.matcher(rest);
    while (between.find()) {
      String unit = rest.substring(0, between.start());
      UnitReader.Found found = units.find(unit, text);
      if (found != null && found.named()) {
        return agreed(number + unit, rest.substring(between.end()), text);
      }
    }
    throw refusals.wrongUnit(rest, text);
  }

  private Reading agreed(String one, String other, String text) {
    Reading first = read(one.strip(), text);
    Reading second = readIfAny(other.strip(), text);
    if (second == null || Math.abs(first.value() - second.value()) > rounding(first, second)) {
      throw refusals.of("value.two-values", text, one.strip(), other.strip());
    }
    return new Reading(
        first.value(),
        first.unit(),
        first.hasUnit() || second.hasUnit(),
        first.deviations(),
        first.length());
  }

  @Nullable Reading readIfAny(String plain, String text) {
    try {
      return read(plain, text);
    } catch (InvalidInputException e) {
      return null;
    }
  }

  /** How far apart a conversion may leave two values; in the same unit there was none. */
  private double rounding(Reading first, Reading second) {
    if (first.unit().equals(second.unit())) {
      return 0;
    }
    if (dimension() == Dimension.TEMPERATURE) {
      return AGREEING_KELVIN;
    }
    return role == Role.SHAFT ? AGREEING_SHAFT_MM : AGREEING_SHARE * Math.abs(first.value());
  }

  private static @Nullable Matcher fractionAt(String plain, int start) {
    if (plain.indexOf('/') < 0) {
      return null;
    }
    Matcher fraction = FRACTION.matcher(plain).region(start, plain.length());
    return fraction.lookingAt() ? fraction : null;
  }

  /**
   * Only inches and horsepower come in fractions; {@code 3000/4500 rpm} and {@code 19/24 mm} are
   * two values. They are halved again and again, but a lead is one over any number of threads.
   */
  private double fraction(Matcher fraction, Unit unit, String text) {
    if (dimension() == Dimension.POWER
        && unit.imperial()
        && fraction.group(2).length() == 1
        && size(fraction) % 1 > 0
        && Integer.parseInt(fraction.group(2)) < Integer.parseInt(fraction.group(3))) {
      return unit.toOwn(size(fraction));
    }
    if (dimension() != Dimension.LENGTH) {
      throw refusals.of("value.range", text);
    }
    int numerator = Integer.parseInt(fraction.group(2));
    int denominator = Integer.parseInt(fraction.group(3));
    boolean usual =
        Integer.bitCount(denominator) == 1
            || (role == Role.LEAD && numerator == 1 && fraction.group(1) == null);
    if (!unit.imperial() || unit.reciprocal() || numerator >= denominator || !usual) {
      throw refusals.of("value.fraction", text);
    }
    return unit.toOwn(size(fraction));
  }

  private static double size(Matcher fraction) {
    int whole = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
    return whole + Double.parseDouble(fraction.group(2)) / Integer.parseInt(fraction.group(3));
  }

  /** Skips a diameter sign, or a ± where only the magnitude can be meant. */
  private int afterPrefix(String plain) {
    int end = 0;
    if (dimension() == Dimension.LENGTH
        && !plain.isEmpty()
        && DrawnSizes.DIAMETER_SIGNS.indexOf(plain.charAt(0)) >= 0) {
      end = 1;
    } else if (dimension() != Dimension.TEMPERATURE) {
      end =
          plain.startsWith("±") ? 1 : plain.startsWith("+/-") ? 3 : plain.startsWith("+-") ? 2 : 0;
    }
    return afterSpaces(plain, end);
  }

  static int afterSign(String plain, int start) {
    return plain.startsWith("-", start) || plain.startsWith("+", start)
        ? afterSpaces(plain, start + 1)
        : start;
  }

  private static int afterSpaces(String plain, int start) {
    int end = start;
    while (plain.startsWith(" ", end)) {
      end++;
    }
    return end;
  }
}
