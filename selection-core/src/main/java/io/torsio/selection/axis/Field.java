package io.torsio.selection.axis;

import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One input of an application. {@link Fields} has the built-in ones; a selection method declares
 * its own with the factories here. Fields with the same key are equal. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Field<T> {
  /** Beyond these magnitudes lies no machine, and products of such numbers would overflow. */
  private static final double LARGEST = 1e12;

  static final double SMALLEST = 1e-12;

  /**
   * One place for each key there has been, so that an application's values can stand in an array.
   */
  private static final Map<String, Integer> SLOTS = new HashMap<>();

  final int slot;
  private final Group group;
  private final String key;
  private final String symbol;
  private final Kind kind;
  private final Dimension dimension;
  private final Range range;
  private final Range plausible;
  private final List<T> choices;
  final Slip slip;

  /** The sort of value that a field takes. */
  public enum Kind {
    QUANTITY,
    CHOICE,
    YES_NO,
    TEXT
  }

  /** The heading under which forms and help show a field. */
  public enum Group {
    DRIVE,
    /** Other ways to the motor's torques, and a gearbox ahead of the coupling. */
    RATING,
    SHAFTS,
    DUTY,
    MECHANISM,
    /** The duty that a recording showed. */
    RECORDING,
    LIMITS,
    /** Brought by a plug-in method. */
    METHOD,
    LABELS
  }

  private Field(
      Group group,
      String key,
      String symbol,
      Kind kind,
      Dimension dimension,
      Range range,
      Range plausible,
      List<T> choices,
      Slip slip) {
    Field<?> added = group == Group.METHOD ? Fields.addedAs(key) : null;
    boolean apart =
        added != null && !(Fields.isShared(added) && added.covers(kind, dimension, range));
    synchronized (SLOTS) {
      slot = SLOTS.computeIfAbsent(apart ? key + " of a method" : key, name -> SLOTS.size());
    }
    this.slip = slip;
    this.group = group;
    this.key = key;
    this.symbol = symbol;
    this.kind = kind;
    this.dimension = dimension;
    this.range = range;
    this.plausible = plausible;
    this.choices = List.copyOf(choices);
  }

  /**
   * A method's own number, from {@code min} to {@code max}, both included. The key is in camel
   * case.
   */
  public static <Q extends Quantity> Field<Q> quantity(String key, Q min, Q max) {
    Range range = new Range(min.value(), true, max.value());
    return number(Group.METHOD, key, "", min.dimension(), range, range, Slip.NONE);
  }

  /** A method's own choice. Each value's {@code toString()} is its id. */
  public static <T> Field<T> choice(String key, List<T> choices) {
    return choice(Group.METHOD, key, choices);
  }

  static <T> Field<T> choice(Group group, String key, List<T> choices) {
    return new Field<>(
        group, key, "", Kind.CHOICE, Dimension.FACTOR, Range.ANY, Range.ANY, choices, Slip.NONE);
  }

  /** A method's own switch. */
  public static Field<Boolean> yesNo(String key) {
    return yesNo(Group.METHOD, key);
  }

  static Field<Boolean> yesNo(Group group, String key) {
    return new Field<>(
        group,
        key,
        "",
        Kind.YES_NO,
        Dimension.FACTOR,
        Range.ANY,
        Range.ANY,
        List.of(true, false),
        Slip.NONE);
  }

  static <Q extends Quantity> Field<Q> number(
      Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      Range plausible,
      Slip slip) {
    return new Field<>(
        group, key, symbol, Kind.QUANTITY, dimension, range, plausible, List.of(), slip);
  }

  static Field<String> text(Group group, String key) {
    return new Field<>(
        group, key, "", Kind.TEXT, Dimension.FACTOR, Range.ANY, Range.ANY, List.of(), Slip.NONE);
  }

  /** The JSON key, query parameter and column name. */
  public String key() {
    return key;
  }

  /** Its symbol in formulas; may be empty. */
  public String symbol() {
    return symbol;
  }

  public Group group() {
    return group;
  }

  public Kind kind() {
    return kind;
  }

  /** What a quantity field measures. See also {@link Application.Builder#dimensionOf}. */
  public Dimension dimension() {
    return dimension;
  }

  /** The values that a quantity field accepts. */
  public Range range() {
    return range;
  }

  /** The magnitudes that real machines have. They settle whether {@code 15,875} has decimals. */
  public Range plausible() {
    return plausible;
  }

  /** The values of a choice or a switch. */
  public List<T> choices() {
    return choices;
  }

  /** Its name for a reader; the text's key is {@code field.} and this field's key. */
  public Message label() {
    return Message.of("field." + key);
  }

  /**
   * Whether it is a built-in field that came after release 1.0, so that a method may already have
   * its key or one of its names. That method's field then takes its place. The two are equal, and
   * both get the value, if the built-in one only adds checks and takes every value that the
   * method's does.
   */
  public boolean yieldsToMethods() {
    return group != Group.METHOD && Fields.addedAs(key) != null;
  }

  private boolean covers(Kind otherKind, Dimension otherDimension, Range otherRange) {
    return kind == Kind.QUANTITY
        && otherKind == kind
        && otherDimension == dimension
        && range.contains(otherRange.min())
        && otherRange.max() <= range.max();
  }

  /** Why this field does not take that value, if it does not. */
  public Optional<Message> faultOf(Object value) {
    if (kind != Kind.QUANTITY) {
      boolean fits = kind == Kind.TEXT ? value instanceof String : choices.contains(value);
      return fits ? Optional.empty() : Optional.of(Message.of("input.choice", value, choices));
    }
    Quantity quantity = (Quantity) value;
    double size = Math.abs(quantity.value());
    if (!(size <= LARGEST) || (size != 0 && size < SMALLEST)) {
      return Optional.of(Message.of("input.magnitude", Double.toString(quantity.value())));
    }
    return range.contains(quantity.value()) ? Optional.empty() : Optional.of(outOfRange(quantity));
  }

  private Message outOfRange(Quantity value) {
    Quantity min = value.dimension().of(range.min());
    String lower = range.minIncluded() ? "input.at-least" : "input.above";
    return range.max() == Double.POSITIVE_INFINITY
        ? Message.of(lower, value, min)
        : Message.of(lower + "-at-most", value, min, value.dimension().of(range.max()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field<?> field && slot == field.slot;
  }

  @Override
  public int hashCode() {
    return slot;
  }

  @Override
  public String toString() {
    return key;
  }
}
