package io.torsio.selection.axis;

import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.selection.compatibility.Compatibility;
import java.util.List;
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

  final Declaration declared;
  private final List<T> choices;
  private final Message label;

  /** The index among the built-in fields, or −1 for a method's field that shares with none. */
  final int place;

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
    /**
     * The shaft ends, the gap between them, heat, the brake and the bearings.
     *
     * @since 1.2.0
     */
    INSTALLATION,
    /**
     * What the maker has said of one coupling.
     *
     * @since 1.2.0
     */
    CONFIRMED,
    LIMITS,
    /** Brought by a plug-in method. */
    METHOD,
    LABELS
  }

  /**
   * What a number is to the coupling. It decides which ways of writing it can safely be read.
   *
   * @since 1.2.0
   */
  public enum Reading {
    /** More is harder on the coupling, or the value is itself a limit: {@code max. 7} is 7. */
    CEILING,
    /** Less is harder on the coupling, as with a stiffness: {@code min. 7} is 7. */
    FLOOR,
    /** A diameter, as in {@code Ø19}. */
    SHAFT,
    /** The travel in one turn, as in {@code 5 TPI}. */
    LEAD,
    /** A gear's ratio, as in {@code 5:1}. */
    RATIO,
    /** Neither side is known to be the safe one, so no bound stands for the value. */
    EXACT
  }

  Field(Declaration declared, List<T> choices) {
    this.declared = declared;
    this.choices = List.copyOf(choices);
    label = Message.of("field." + declared.key);
    place =
        declared.group != Group.METHOD
            ? Declaration.BUILT_IN.size()
            : Fields.all().stream()
                .filter(builtIn -> builtIn.sharesWith(declared))
                .mapToInt(builtIn -> builtIn.place)
                .findFirst()
                .orElse(-1);
  }

  /**
   * A method's own number, from {@code min} to {@code max}, both included. The key is in camel
   * case.
   */
  public static <Q extends Quantity> Field<Q> quantity(String key, Q min, Q max) {
    return Declaration.number(Group.METHOD, key, "", min.dimension(), min.value(), max.value())
        .in(new Range(min.value(), true, max.value()))
        .field();
  }

  /** A method's own choice. Each value's {@code toString()} is its id. */
  public static <T> Field<T> choice(String key, List<T> choices) {
    return Declaration.choice(Group.METHOD, key, choices);
  }

  /** Declares a yes-or-no field that belongs to a plug-in method. */
  public static Field<Boolean> yesNo(String key) {
    return Declaration.yesNo(Group.METHOD, key);
  }

  /** The JSON key, query parameter and column name. */
  public String key() {
    return declared.key;
  }

  /** Its symbol in formulas; may be empty. */
  public String symbol() {
    return declared.symbol;
  }

  public Group group() {
    return declared.group;
  }

  public Kind kind() {
    return declared.kind;
  }

  /** What a quantity field measures. See also {@link Application.Builder#dimensionOf}. */
  public Dimension dimension() {
    return declared.dimension;
  }

  /** The values that a quantity field accepts. */
  public Range range() {
    return declared.range;
  }

  /** The magnitudes that real machines have. They settle whether {@code 15,875} has decimals. */
  public Range plausible() {
    return declared.plausible;
  }

  /**
   * How a number that is typed for it is read.
   *
   * @since 1.2.0
   */
  public Reading reading() {
    return declared.reading;
  }

  /**
   * Whether people write it as a whole number, so that {@code 3.000} has no decimals.
   *
   * @since 1.2.0
   */
  public boolean isWhole() {
    return declared.whole;
  }

  /**
   * Whether it is a demand on the coupling that a designer can ease, such as a torque, a mass or a
   * ramp. Advice may change it: upwards if it is a {@link Reading#FLOOR}, else downwards.
   *
   * @since 1.2.0
   */
  public boolean isDemand() {
    return declared.demand;
  }

  /**
   * Whether it describes what is built into the axis, such as a shaft, and so is the same in all
   * its cases. Any other field describes one way of running it.
   *
   * @since 1.2.0
   */
  public boolean isBuiltIn() {
    return declared.builtIn;
  }

  boolean needsMechanism() {
    return !declared.mechanisms.isEmpty();
  }

  /** Returns the values that a choice or yes-or-no field takes; other fields have none. */
  public List<T> choices() {
    return choices;
  }

  /** Its name for a reader; the text's key is {@code field.} and this field's key. */
  public Message label() {
    return label;
  }

  /**
   * Whether it is a built-in field whose key, or one of whose names, a method may already have.
   * That method's field then takes its place. The two are equal, and both get the value, if the
   * built-in one only adds checks and takes every value that the method's does.
   */
  public boolean yieldsToMethods() {
    return group() != Group.METHOD && Compatibility.mayBeTaken(key());
  }

  private boolean sharesWith(Declaration methods) {
    boolean covers =
        methods.kind == kind()
            && methods.dimension == dimension()
            && range().contains(methods.range.min())
            && methods.range.max() <= range().max();
    return key().equals(methods.key)
        && (!yieldsToMethods() || (Compatibility.mayBeShared(key()) && covers));
  }

  /** Returns the reason why this field refuses the value, or empty if it takes it. */
  public Optional<Message> faultOf(Object value) {
    if (value instanceof String text
        && declared.form != null
        && !declared.form.matcher(text).matches()) {
      return Optional.of(Message.of(declared.misfit, text));
    }
    if (kind() != Kind.QUANTITY) {
      boolean fits = kind() == Kind.TEXT ? value instanceof String : choices.contains(value);
      return fits ? Optional.empty() : Optional.of(Message.of("input.choice", value, choices));
    }
    Quantity quantity = (Quantity) value;
    double size = Math.abs(quantity.value());
    if (!(size <= LARGEST) || (size != 0 && size < SMALLEST)) {
      return Optional.of(Message.of("input.magnitude", Double.toString(quantity.value())));
    }
    return range().contains(quantity.value())
        ? Optional.empty()
        : Optional.of(outOfRange(quantity));
  }

  private Message outOfRange(Quantity value) {
    Range range = range();
    Quantity min = value.dimension().of(range.min());
    String lower = range.minIncluded() ? "input.at-least" : "input.above";
    return range.max() == Double.POSITIVE_INFINITY
        ? Message.of(lower, value, min)
        : Message.of(lower + "-at-most", value, min, value.dimension().of(range.max()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field<?> field && place == field.place && key().equals(field.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  @Override
  public String toString() {
    return key();
  }
}
