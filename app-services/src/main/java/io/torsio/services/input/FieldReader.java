package io.torsio.services.input;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Role;
import io.torsio.i18n.ShaftDetails;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of one field, from a text, a number or a boolean. Immutable and thread-safe. */
public final class FieldReader {
  private static final int LONGEST_TEXT = 10_000;
  private static final Pattern BARE = Pattern.compile("[-+0-9.,eE' ]+");
  private static final Pattern PERCENT =
      Pattern.compile("\\P{Nd}*\\p{Nd}[\\p{Nd}.,'\\h]*[(\\[]?[%％].*");

  /** A dial on a turning shaft shows twice the offset: its total indicator reading. */
  private static final Pattern DIAL =
      Pattern.compile("(?i)(.{1,100}?)[(\\[]?T\\.?I\\.?R\\.?[)\\]]?");

  private final Field<?> field;
  private final Language language;
  private final InputFields fields;
  private final @Nullable String unit;
  private final char tableMark;
  private final boolean takesPercent;
  private final boolean inPercent;

  /** The cached reader for the field's own dimension. Another is rare, and is not cached. */
  private volatile @Nullable QuantityReader usual;

  private volatile @Nullable Map<String, Object> words;

  private FieldReader(
      Field<?> field,
      Language language,
      InputFields fields,
      @Nullable String unit,
      char tableMark) {
    this.field = field;
    this.language = language;
    this.fields = fields;
    this.unit = unit;
    this.tableMark = tableMark;
    takesPercent = field.equals(Fields.PEAK_TORQUE);
    inPercent = takesPercent && unit != null && QuantityReader.isUnit(unit, Dimension.PERCENTAGE);
  }

  static FieldReader of(Field<?> field, Language language, InputFields fields) {
    return new FieldReader(field, language, fields, null, '\0');
  }

  public Field<?> field() {
    return field;
  }

  /**
   * Returns a reader for a column whose bare numbers are in that unit.
   *
   * @throws InvalidInputException if the field cannot be in that unit
   */
  public FieldReader inUnit(String unit) {
    FieldReader reader = new FieldReader(field, language, fields, unit, tableMark);
    // Whether a position error is a length or an angle is known only with each row's mechanism.
    if (field.kind() == Field.Kind.QUANTITY && !field.equals(Fields.MAX_POSITION_ERROR)) {
      reader.quantities(field.dimension());
    }
    return reader;
  }

  /** Whether a bare number means the same to both readers. */
  public boolean hasUnitOf(FieldReader other) {
    if (field.kind() != Field.Kind.QUANTITY || field.equals(Fields.MAX_POSITION_ERROR)) {
      return unit().equals(other.unit());
    }
    // The test value is 2, because 1 thread per inch and 1 inch would give the same lead.
    Quantity own = (Quantity) read(2.0, field.dimension());
    Quantity others = (Quantity) other.read(2.0, field.dimension());
    return own.dimension() == others.dimension() && Tolerance.equal(own.value(), others.value());
  }

  /** The number in a text that is nothing but one, as it is meant in this column. */
  public Optional<Double> bareNumber(String text) {
    if (field.kind() != Field.Kind.QUANTITY || !BARE.matcher(text).matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(quantities(field.dimension()).number(text));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Returns a reader for a table whose numbers have that decimal mark. */
  public FieldReader inTable(char decimalMark) {
    return new FieldReader(field, language, fields, unit, decimalMark);
  }

  /** The decimal mark that a value of this field shows, if any. */
  public Optional<Character> decimalMarkOf(String text) {
    return field.kind() == Field.Kind.QUANTITY
        ? create(field.dimension(), null).decimalMarkOf(text)
        : Optional.empty();
  }

  /** The unit in which a bare number is read; empty for a field that is no quantity. */
  public String unit() {
    return field.kind() != Field.Kind.QUANTITY
        ? ""
        : unit == null ? field.dimension().unit() : unit;
  }

  /**
   * A raw value as it would be typed: 3 and not 3.0. A quantity has its unit, and reads back the
   * same in every language.
   */
  public static String asText(Object raw) {
    if (raw instanceof Quantity quantity) {
      String number = asText(quantity.value());
      String unambiguous = number.matches("-?[1-9][0-9]{0,2}\\.[0-9]{3}") ? number + "0" : number;
      return (unambiguous + " " + quantity.dimension().unit()).strip();
    }
    return raw instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : raw.toString();
  }

  String asTyped(Object raw) {
    String text = asText(raw);
    boolean bare = field.kind() == Field.Kind.QUANTITY && BARE.matcher(text).matches();
    return bare && unit != null ? text + " " + unit : text;
  }

  /** Whether a value that was read is a number with no unit, neither its own nor its column's. */
  boolean isBare(Object raw, Dimension dimension) {
    return field.kind() == Field.Kind.QUANTITY
        && unit == null
        && !isPercent(raw)
        && (raw instanceof Double
            || (raw instanceof String text && !quantities(dimension).hasUnit(text)));
  }

  /** Returns a shaft's tolerance and length, or empty for a plain number. It must be readable. */
  Optional<ShaftDetails> detailsOf(Object raw) {
    return raw instanceof String text && !isDigits(text)
        ? Optional.of(quantities(field.dimension()).detailsOf(text))
        : Optional.empty();
  }

  private static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ',' || text.charAt(at) > '9' || text.charAt(at) == '-') {
        return false;
      }
    }
    return true;
  }

  /** A value of the field's type, or a {@code Percentage} of the rated torque for the peak. */
  Object read(Object raw, Dimension dimension) {
    if (raw instanceof Quantity && field.kind() == Field.Kind.QUANTITY) {
      return raw;
    }
    Object word =
        field.equals(Fields.INCLINE) && raw instanceof String text && text.matches("\\P{Nd}+")
            ? words().get(Names.fold(text))
            : null;
    if (word != null) {
      return word;
    }
    Matcher dial =
        raw instanceof String text && field.equals(Fields.RADIAL) && !isDigits(text)
            ? DIAL.matcher(text)
            : null;
    if (dial != null && dial.matches()) {
      return new Length(quantities(dimension).read(dial.group(1).strip()).value() / 2);
    }
    return switch (field.kind()) {
      case QUANTITY -> {
        QuantityReader reader = quantities(isPercent(raw) ? Dimension.PERCENTAGE : dimension);
        yield raw instanceof Double number ? reader.read(number) : reader.read(raw.toString());
      }
      case CHOICE, YES_NO -> choice(asText(raw));
      case TEXT -> text(asText(raw));
    };
  }

  private boolean isPercent(Object raw) {
    if (!takesPercent || !(raw instanceof String text)) {
      return inPercent;
    }
    if (text.indexOf('%') >= 0 || text.indexOf('％') >= 0) {
      return PERCENT.matcher(text).matches();
    }
    return inPercent && !quantities(field.dimension()).hasUnit(text);
  }

  private String text(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw InvalidInputException.of(field.key(), "input.long-text", LONGEST_TEXT);
    }
    return text;
  }

  private Object choice(String typed) {
    for (Object choice : field.choices()) {
      if (choice.toString().equals(typed)) {
        return choice;
      }
    }
    // Folding drops signs, and would make a yes of -1.
    Object choice =
        typed.matches("(?s).*[0-9].*") && !typed.strip().matches("[\\p{L}0-9 ]+")
            ? null
            : words().get(Names.fold(typed));
    if (choice == null) {
      throw field.kind() == Field.Kind.YES_NO
          ? InvalidInputException.of(field.key(), "value.yes-no", typed)
          : InvalidInputException.of(field.key(), "input.choice", typed, field.choices());
    }
    return choice;
  }

  /**
   * Each choice's names, or an incline's, in all languages, read only when an id alone does not do.
   */
  private Map<String, Object> words() {
    Map<String, Object> known = words;
    if (known == null) {
      known = new HashMap<>();
      for (int degrees : field.equals(Fields.INCLINE) ? new int[] {0, 90} : new int[0]) {
        for (String name :
            Names.inAllLanguages(
                fields.textsInAllLanguages(),
                "choice.incline." + degrees,
                "synonym.incline." + degrees)) {
          known.put(Names.fold(name), new Angle(degrees));
        }
      }
      for (Object choice : field.choices()) {
        String key =
            field.kind() == Field.Kind.YES_NO ? choice.toString() : field.key() + "." + choice;
        known.put(Names.fold(choice.toString()), choice);
        for (String name :
            Names.inAllLanguages(fields.textsInAllLanguages(), "choice." + key, "synonym." + key)) {
          known.putIfAbsent(Names.fold(name), choice);
        }
      }
      words = known;
    }
    return known;
  }

  private QuantityReader quantities(Dimension dimension) {
    QuantityReader known = dimension == field.dimension() ? usual : null;
    if (known != null) {
      return known;
    }
    // A peak's column is in percent or in a torque's unit, and a cell may be in the other.
    boolean columns = !takesPercent || inPercent == (dimension == Dimension.PERCENTAGE);
    QuantityReader reader = create(dimension, columns ? unit : null);
    if (dimension == field.dimension()) {
      usual = reader;
    }
    return reader;
  }

  private QuantityReader create(Dimension dimension, @Nullable String bareUnit) {
    QuantityReader reader =
        QuantityReader.of(field.key(), dimension, language)
            .as(Role.valueOf(field.reading().name()))
            .plausibleBetween(field.plausible().min(), field.plausible().max());
    if (field.isWhole()) {
      reader = reader.groupingThousands();
    }
    reader = tableMark == 0 ? reader : reader.inTable(tableMark);
    return bareUnit == null ? reader : reader.inUnit(bareUnit);
  }
}
