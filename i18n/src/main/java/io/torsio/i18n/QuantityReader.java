package io.torsio.i18n;

import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one field's values as people write them: {@code 7,16 Nm}, {@code 1.59×10⁻⁴ kg·m²}, {@code
 * Ø19 k6}, {@code 1-1/8 in}. What could mean two things is refused. Immutable and thread-safe.
 */
public final class QuantityReader {
  private static final int LONGEST = 100;
  private static final int MOST_REMEMBERED_UNITS = 64;
  private static final Pattern FRACTION =
      Pattern.compile("(?:([0-9]{1,3})[ -]+)?([0-9]{1,4}) ?/ ?([0-9]{1,4})(?![0-9])(.*)");
  private static final Pattern RANGE =
      Pattern.compile("(?i)[^0-9^]*?(-|\\.\\.+|…|~|÷| to | bis | a ) ?[-+]?[0-9].*");

  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}(T.*)?");

  private final String field;
  private final Dimension dimension;
  private final Language language;
  private final Unit bareUnit;
  private final char tableMark;
  private final boolean groupsThousands;
  private final double small;
  private final double large;

  /** A column repeats a few spellings many times. */
  private final Map<String, Unit> remembered = new ConcurrentHashMap<>();

  private QuantityReader(
      String field,
      Dimension dimension,
      Language language,
      Unit bareUnit,
      char tableMark,
      boolean groupsThousands,
      double small,
      double large) {
    this.field = field;
    this.dimension = dimension;
    this.language = language;
    this.bareUnit = bareUnit;
    this.tableMark = tableMark;
    this.groupsThousands = groupsThousands;
    this.small = small;
    this.large = large;
  }

  /**
   * A reader for which a bare number is in the dimension's own unit.
   *
   * @param field the name under which faults are reported
   * @param language its decimal mark is decimal in {@code 2.387}, where nothing else decides
   */
  public static QuantityReader of(String field, Dimension dimension, Language language) {
    return new QuantityReader(
        field, dimension, language, Unit.OWN, '\0', false, 0, Double.POSITIVE_INFINITY);
  }

  /** For a field such as a speed, where {@code 3.000} and {@code 3,000} are both three thousand. */
  public QuantityReader groupingThousands() {
    return new QuantityReader(field, dimension, language, bareUnit, tableMark, true, small, large);
  }

  /** For a field whose real values lie between these magnitudes, in the dimension's own unit. */
  public QuantityReader plausibleBetween(double small, double large) {
    return new QuantityReader(
        field, dimension, language, bareUnit, tableMark, groupsThousands, small, large);
  }

  /** For a table whose other numbers have this decimal mark. */
  public QuantityReader inTable(char decimalMark) {
    return new QuantityReader(
        field, dimension, language, bareUnit, decimalMark, groupsThousands, small, large);
  }

  /**
   * For a column whose bare numbers are in this unit, such as {@code 10⁻⁴ kg·m²}.
   *
   * @throws InvalidInputException if it is no unit of this dimension
   */
  public QuantityReader inUnit(String unit) {
    return new QuantityReader(
        field,
        dimension,
        language,
        unit(Typography.plain(limited(unit)), unit),
        tableMark,
        groupsThousands,
        small,
        large);
  }

  /** Whether the text is a unit, or a power of ten, of any dimension. */
  public static boolean isUnit(String text) {
    if (text.length() > LONGEST) {
      return false;
    }
    UnitText unit = UnitText.of(Typography.plain(text), Dimension.FACTOR);
    return unit.name().isEmpty() ? unit.scale() != 1 : UnitNames.dimensionOf(unit.name()) != null;
  }

  /** Whether the text is a unit of that dimension. */
  public static boolean isUnit(String text, Dimension dimension) {
    return text.length() <= LONGEST
        && UnitNames.find(UnitText.of(Typography.plain(text), dimension).name(), dimension) != null;
  }

  /** The decimal mark that this value shows its writer to use, if it shows one. */
  public Optional<Character> decimalMarkOf(String text) {
    String plain = Typography.plain(text);
    Numeral numeral =
        plain.length() > LONGEST ? null : Numeral.at(plain, afterSign(plain, afterPrefix(plain)));
    if (numeral == null
        || numeral.decimalMark() == 0
        || (numeral.ambiguous() && !groupsThousands)) {
      return Optional.empty();
    }
    return Optional.of(
        numeral.ambiguous() ? Numeral.otherMark(numeral.decimalMark()) : numeral.decimalMark());
  }

  /** Whether a unit follows the number in a text that {@link #read(String)} takes. */
  public boolean hasUnit(String text) {
    Numeral bare = Numeral.at(text, 0);
    if (bare != null && bare.end() == text.length()) {
      return false;
    }
    String plain = Typography.plain(text);
    Numeral numeral = Numeral.at(plain, afterSign(plain, afterPrefix(plain)));
    return numeral == null
        || (numeral.end() < plain.length()
            && !UnitText.of(plain.substring(numeral.end()).strip(), dimension).name().isEmpty());
  }

  /** A number that needs no reading, such as a spreadsheet's, in the unit of bare numbers. */
  public Quantity read(double number) {
    return dimension.of(bareUnit.toOwn(number) + 0.0);
  }

  /**
   * Reads a number with an optional unit.
   *
   * @throws InvalidInputException naming the field, the text and the remedy
   */
  public Quantity read(String text) {
    Numeral bare = Numeral.at(limited(text), 0);
    if (bare != null && bare.end() == text.length()) {
      return dimension.of(bareUnit.toOwn(decide(bare, bareUnit, text)));
    }
    String plain = Typography.plain(text);
    int start = afterPrefix(plain);
    int digits = afterSign(plain, start);
    double sign = plain.startsWith("-", start) ? -1 : 1;
    Matcher fraction = plain.indexOf('/') < 0 ? null : FRACTION.matcher(plain.substring(digits));
    if (fraction != null && fraction.matches()) {
      return dimension.of(sign * inches(fraction, text));
    }
    Numeral numeral = Numeral.at(plain, digits);
    if (numeral == null) {
      throw notANumber(text);
    }
    Unit unit = unit(plain.substring(numeral.end()), text);
    return dimension.of(unit.toOwn(sign * decide(numeral, unit, text)) + 0.0);
  }

  /**
   * The number in a text that has no unit, unconverted.
   *
   * @throws InvalidInputException if the text is anything but a number
   */
  public double number(String text) {
    Numeral numeral = Numeral.at(limited(text), afterSign(text, 0));
    if (numeral == null || numeral.end() < text.length()) {
      String plain = Typography.plain(text);
      if (plain.equals(text)) {
        throw notANumber(text);
      }
      return number(plain);
    }
    return (text.startsWith("-") ? -1 : 1) * decide(numeral, bareUnit, text);
  }

  /** The number, once it is settled whether a mark before three digits is decimal. */
  private double decide(Numeral numeral, Unit unit, String text) {
    if (!numeral.ambiguous()) {
      return numeral.value();
    }
    double thousands = numeral.asThousands();
    if (groupsThousands) {
      return thousands;
    }
    if (tableMark != 0 || unit.imperial()) {
      return numeral.decimalMark() == (tableMark != 0 ? tableMark : '.')
          ? numeral.value()
          : thousands;
    }
    if (numeral.decimalMark() == language.decimalMark()) {
      return numeral.value();
    }
    boolean decimalIsPlausible = isPlausible(unit.toOwn(numeral.value()));
    if (decimalIsPlausible == isPlausible(unit.toOwn(thousands))) {
      String fourDecimals =
          String.format(Locale.ROOT, "%.4f", numeral.value()).replace('.', numeral.decimalMark());
      throw refusal("value.ambiguous", text, numeral.value(), thousands, fourDecimals);
    }
    return decimalIsPlausible ? numeral.value() : thousands;
  }

  private boolean isPlausible(double value) {
    return Math.abs(value) >= small && Math.abs(value) <= large;
  }

  /** Only inches come in fractions; {@code 3000/4500 rpm} and {@code 19/24 mm} are two values. */
  private double inches(Matcher fraction, String text) {
    Unit unit = unit(fraction.group(4), text);
    int numerator = Integer.parseInt(fraction.group(2));
    int denominator = Integer.parseInt(fraction.group(3));
    if (dimension != Dimension.LENGTH) {
      throw refusal("value.range", text);
    }
    if (!unit.imperial() || numerator >= denominator || Integer.bitCount(denominator) != 1) {
      throw refusal("value.fraction", text);
    }
    int whole = fraction.group(1) == null ? 0 : Integer.parseInt(fraction.group(1));
    return unit.toOwn(whole + (double) numerator / denominator);
  }

  private Unit unit(String rest, String text) {
    Unit known = remembered.get(rest);
    if (known != null) {
      return known;
    }
    UnitText written = UnitText.of(rest.strip(), dimension);
    Unit named = written.name().isEmpty() ? bareUnit : UnitNames.find(written.name(), dimension);
    if (named == null) {
      throw wrongUnit(written.name(), rest, text);
    }
    if (written.name().isEmpty() && written.scale() != 1 && bareUnit.size() != 1) {
      throw refusal("value.two-powers", text);
    }
    Unit unit = named.times(written.scale());
    if (remembered.size() < MOST_REMEMBERED_UNITS) {
      remembered.put(rest, unit);
    }
    return unit;
  }

  private InvalidInputException wrongUnit(String name, String rest, String text) {
    Dimension other = UnitNames.dimensionOf(name);
    if (other != null) {
      return refusal(
          "value.wrong-dimension",
          text,
          describe("value.is.", other),
          describe("value.is.", dimension),
          describe("value.example.", dimension));
    }
    if (DATE.matcher(text).matches()) {
      return refusal("value.date", text);
    }
    return RANGE.matcher(rest).matches()
        ? refusal("value.range", text)
        : refusal("value.unknown-unit", text, name, describe("value.example.", dimension));
  }

  private String limited(String text) {
    if (text.length() > LONGEST) {
      throw notANumber(text);
    }
    return text;
  }

  private InvalidInputException notANumber(String text) {
    return refusal("value.not-a-number", text, describe("value.example.", dimension));
  }

  private InvalidInputException refusal(String key, Object... arguments) {
    return InvalidInputException.of(field, key, arguments);
  }

  private static Message describe(String prefix, Dimension dimension) {
    return Message.of(prefix + dimension.name().toLowerCase(Locale.ROOT));
  }

  /** Skips a diameter sign, or a ± where only the magnitude can be meant. */
  private int afterPrefix(String plain) {
    int end = 0;
    if (dimension == Dimension.LENGTH
        && !plain.isEmpty()
        && "Øø⌀∅Φφϕ".indexOf(plain.charAt(0)) >= 0) {
      end = 1;
    } else if (dimension != Dimension.TEMPERATURE) {
      end =
          plain.startsWith("±") ? 1 : plain.startsWith("+/-") ? 3 : plain.startsWith("+-") ? 2 : 0;
    }
    return afterSpaces(plain, end);
  }

  private static int afterSign(String plain, int start) {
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
