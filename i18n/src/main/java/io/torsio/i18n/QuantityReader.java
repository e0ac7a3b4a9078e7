package io.torsio.i18n;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads one field's values as people write them: {@code 7,16 Nm}, {@code 1.59×10⁻⁴ kg·m²}, {@code
 * Ø19 k6}, {@code 1-1/8 in}. What could mean two things is refused. Immutable and thread-safe.
 */
public final class QuantityReader {
  private static final int LONGEST = 100;

  private final Refusals refusals;
  private final Dimension dimension;
  private final Role role;
  private final MarkRules marks;
  private final Unit bareUnit;
  private final UnitReader units;
  private final ValueReader values;

  /** Its words are loaded only when a shaft is more than a number. */
  private static final class Cones {
    static final Pattern NAMED =
        Pattern.compile(
            "(?iu)\\b1 ?: ?[0-9]|" + String.join("|", Texts.inAllLanguages("value.words.cone")));
  }

  private QuantityReader(Refusals refusals, Role role, MarkRules marks, Unit bareUnit) {
    this.refusals = refusals;
    this.role = role;
    this.marks = marks;
    this.bareUnit = bareUnit;
    dimension = refusals.dimension();
    units = new UnitReader(refusals, role, bareUnit);
    values = new ValueReader(refusals, role, marks, units);
  }

  /**
   * A reader for which a bare number is in the dimension's own unit, in the role {@link
   * Role#EXACT}.
   *
   * @param field the name under which faults are reported
   * @param language its decimal mark is decimal in {@code 2.387}, where nothing else decides
   */
  public static QuantityReader of(String field, Dimension dimension, Language language) {
    return new QuantityReader(
        new Refusals(field, dimension),
        Role.EXACT,
        new MarkRules(language, '\0', false, 0, Double.POSITIVE_INFINITY),
        Unit.OWN);
  }

  /** Returns a reader for that role. Call it before {@link #inUnit}, whose units depend on it. */
  public QuantityReader as(Role role) {
    return new QuantityReader(refusals, role, marks, bareUnit);
  }

  /** For a field such as a speed, where {@code 3.000} and {@code 3,000} are both three thousand. */
  public QuantityReader groupingThousands() {
    return with(
        new MarkRules(marks.language(), marks.tableMark(), true, marks.small(), marks.large()));
  }

  /** For a field whose real values lie between these magnitudes, in the dimension's own unit. */
  public QuantityReader plausibleBetween(double small, double large) {
    return with(
        new MarkRules(marks.language(), marks.tableMark(), marks.groupsThousands(), small, large));
  }

  /** For a table whose other numbers have this decimal mark. */
  public QuantityReader inTable(char decimalMark) {
    return with(
        new MarkRules(
            marks.language(), decimalMark, marks.groupsThousands(), marks.small(), marks.large()));
  }

  /**
   * For a column whose bare numbers are in this unit, such as {@code 10⁻⁴ kg·m²}.
   *
   * @throws InvalidInputException if it is no unit of this field
   */
  public QuantityReader inUnit(String unit) {
    String plain = Typography.plain(limited(unit));
    UnitReader.Found found = units.find(plain, unit);
    if (found == null) {
      throw FlywheelMoment.isNamedIn(plain)
          ? refusals.of("value.gd2")
          : refusals.wrongUnit(plain, unit);
    }
    finite(found.unit().size(), unit);
    return new QuantityReader(refusals, role, marks, found.unit());
  }

  /** Whether the text is a unit, or a power of ten, of any dimension. */
  public static boolean isUnit(String text) {
    if (text.length() > LONGEST) {
      return false;
    }
    String plain = Typography.plain(text);
    UnitText unit = UnitText.of(plain, Dimension.FACTOR);
    return unit.name().isEmpty()
        ? unit.scale() != 1
        : UnitNames.dimensionOf(unit.name()) != null
            || UnitNames.findLead(unit.name()) != null
            || FlywheelMoment.isUnit(plain);
  }

  /**
   * Whether the text is a unit of that dimension. A lead's counts as a length and that of GD² as an
   * inertia, so that {@link #inUnit} gets to refuse what would otherwise be overlooked.
   */
  public static boolean isUnit(String text, Dimension dimension) {
    if (text.length() > LONGEST) {
      return false;
    }
    String plain = Typography.plain(text);
    String name = UnitText.of(plain, dimension).name();
    return UnitNames.find(name, dimension) != null
        || (dimension == Dimension.LENGTH && UnitNames.findLead(name) != null)
        || (dimension == Dimension.INERTIA && FlywheelMoment.isUnit(plain));
  }

  /** The decimal mark that this value shows its writer to use, if it shows one. */
  public Optional<Character> decimalMarkOf(String text) {
    String plain = Typography.plain(text);
    Numeral numeral = plain.length() > LONGEST ? null : values.firstNumeral(plain);
    return numeral == null ? Optional.empty() : marks.shownBy(numeral);
  }

  /** Whether a unit follows the number in a text that {@link #read(String)} takes. */
  public boolean hasUnit(String text) {
    if (Numeral.isOnlyDigitsAndMarks(text)) {
      return false;
    }
    ValueReader.Reading reading =
        text.length() > LONGEST ? null : values.readIfAny(Typography.plain(text), text);
    return reading == null || reading.hasUnit();
  }

  /** Converts a number, such as a spreadsheet cell's, from the unit that bare numbers are in. */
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
      return finite(bareUnit.toOwn(marks.decide(bare, bareUnit, text, refusals)), text);
    }
    if (role == Role.SHAFT && Cones.NAMED.matcher(text).find()) {
      throw refusals.of("value.cone", text);
    }
    return finite(values.read(Typography.plain(text), text).value(), text);
  }

  /**
   * The tolerance and the length in a shaft's text.
   *
   * @throws InvalidInputException if {@link #read(String)} refuses the text
   * @since 1.2.0
   */
  public ShaftDetails detailsOf(String text) {
    String plain = Typography.plain(limited(text));
    return ShaftDetails.of(plain, values.read(plain, text));
  }

  /**
   * The number in a text that has no unit, unconverted.
   *
   * @throws InvalidInputException if the text is anything but a number
   */
  public double number(String text) {
    Numeral numeral = Numeral.at(limited(text), ValueReader.afterSign(text, 0));
    if (numeral == null || numeral.end() < text.length()) {
      String plain = Typography.plain(text);
      if (plain.equals(text)) {
        throw refusals.notANumber(text);
      }
      return number(plain);
    }
    return (text.startsWith("-") ? -1 : 1) * marks.decide(numeral, bareUnit, text, refusals);
  }

  private QuantityReader with(MarkRules other) {
    return new QuantityReader(refusals, role, other, bareUnit);
  }

  private Quantity finite(double value, String text) {
    if (!Double.isFinite(value)) {
      throw refusals.of("input.magnitude", text);
    }
    return dimension.of(value);
  }

  private String limited(String text) {
    if (text.length() > LONGEST) {
      throw refusals.of("value.too-long", text, LONGEST);
    }
    return text;
  }
}
