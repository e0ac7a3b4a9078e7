package io.torsio.selection.axis;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Length;
import io.torsio.quantity.StartRate;
import io.torsio.selection.axis.Field.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The traits of a field, while they are being set. Unless its declaration says otherwise, a number
 * is positive, needs no mechanism, and may differ from case to case.
 */
final class Declaration {
  /** The built-in fields, in the order in which {@link Fields} declares them. */
  static final List<Field<?>> BUILT_IN = new ArrayList<>();

  final Group group;
  final String key;
  final Field.Kind kind;
  String symbol = "";
  Dimension dimension = Dimension.FACTOR;
  Range range = Range.ANY;
  Range plausible = Range.ANY;
  Field.Reading reading = Field.Reading.EXACT;
  boolean whole;
  boolean demand;
  boolean builtIn;
  Slip slip = Slip.NONE;
  Set<Mechanism> mechanisms;
  boolean needed;

  /** What a text must look like, and the key of the fault if it does not. */
  @Nullable Pattern form;

  String misfit = "";

  Declaration(Group group, String key, Field.Kind kind) {
    this.group = group;
    this.key = key;
    this.kind = kind;
    mechanisms = group == Group.MECHANISM ? Mechanism.ALL : Set.of();
  }

  /** {@code small} and {@code large} span the magnitudes that real machines have. */
  static Declaration number(
      Group group, String key, String symbol, Dimension dimension, double small, double large) {
    Declaration number = new Declaration(group, key, Field.Kind.QUANTITY).in(Range.POSITIVE);
    number.symbol = symbol;
    number.dimension = dimension;
    number.plausible = new Range(small, true, large);
    return number;
  }

  /** A torque that may be 0, and that a designer can lower. */
  static Declaration torque(Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.TORQUE, 0.001, 1e5).orZero().demand();
  }

  static Declaration inertia(Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.INERTIA, 1e-9, 100);
  }

  static Declaration speed(Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.SPEED, 1, 1e5).whole();
  }

  static Declaration limit(String key, String symbol, Dimension of, double small, double large) {
    return number(Group.LIMITS, key, symbol, of, small, large).ceiling();
  }

  static Declaration part(String key, String symbol, Dimension of, double small, double large) {
    return number(Group.MECHANISM, key, symbol, of, small, large);
  }

  /** A mechanism's mass or force that may be 0, and that a designer can lower. */
  static Declaration burden(String key, String symbol, Dimension of, double small, double large) {
    return part(key, symbol, of, small, large).orZero().demand();
  }

  /** Declares a mechanism's length. A bare number below {@code least} suggests m or inches. */
  static Declaration size(String key, String symbol, double small, double large, double least) {
    return part(key, symbol, Dimension.LENGTH, small, large).slip(Slip.below(least, "m", "in"));
  }

  /** Declares a time of a move. A bare number above {@code most} suggests milliseconds. */
  static Declaration time(String key, String symbol, double large, double most) {
    return part(key, symbol, Dimension.TIME, 0.001, large).slip(Slip.above(most, "ms"));
  }

  static Declaration offset(String key, String symbol) {
    return number(Group.SHAFTS, key, symbol, Dimension.LENGTH, 0, 20)
        .ceiling()
        .slip(Slip.below(0.001, "m", "in"));
  }

  static Field<Length> shaft(String key, String symbol) {
    return number(Group.SHAFTS, key, symbol, Dimension.LENGTH, 2, 500)
        .builtIn()
        .read(Field.Reading.SHAFT)
        .field();
  }

  static Field<Factor> factor(Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.FACTOR, 1, 20)
        .in(Range.atLeast(1))
        .ceiling()
        .field();
  }

  static Field<StartRate> starts(Group group, String key) {
    return number(group, key, "", Dimension.START_RATE, 0, 1e6).orZero().ceiling().whole().field();
  }

  static <T> Field<T> choice(Group group, String key, List<T> choices) {
    return choice(group, key).field(choices);
  }

  static Declaration choice(Group group, String key) {
    return new Declaration(group, key, Field.Kind.CHOICE);
  }

  static Field<Boolean> yesNo(Group group, String key) {
    return new Declaration(group, key, Field.Kind.YES_NO).field(List.of(true, false));
  }

  static Field<Boolean> keyway(String key) {
    return new Declaration(Group.INSTALLATION, key, Field.Kind.YES_NO)
        .builtIn()
        .field(List.of(true, false));
  }

  static Declaration text(Group group, String key) {
    return new Declaration(group, key, Field.Kind.TEXT);
  }

  static Field<String> text(Group group, String key, Pattern form, String misfit) {
    Declaration text = text(group, key).builtIn();
    text.form = form;
    text.misfit = misfit;
    return text.field();
  }

  /** Declares an installed length. A bare number below {@code least} suggests m or inches. */
  static Declaration distance(String key, String symbol, double large, double least) {
    return number(Group.INSTALLATION, key, symbol, Dimension.LENGTH, least, large)
        .builtIn()
        .slip(Slip.below(least, "m", "in"));
  }

  Declaration in(Range allowed) {
    range = allowed;
    return this;
  }

  Declaration orZero() {
    return in(Range.NOT_NEGATIVE);
  }

  Declaration read(Field.Reading how) {
    reading = how;
    return this;
  }

  Declaration ceiling() {
    return read(Field.Reading.CEILING);
  }

  Declaration builtIn() {
    builtIn = true;
    return this;
  }

  Declaration whole() {
    whole = true;
    return this;
  }

  /** See {@link Field#isDemand}. It is a ceiling, unless it is read otherwise. */
  Declaration demand() {
    demand = true;
    return reading == Field.Reading.EXACT ? ceiling() : this;
  }

  /** Names a likely wrong unit. Omit it if the number cannot show one, or the error is safe. */
  Declaration slip(Slip likely) {
    slip = likely;
    return this;
  }

  /** The field means something only with one of these mechanisms. */
  Declaration of(Set<Mechanism> described) {
    mechanisms = described;
    return this;
  }

  /** Like {@link #of}, and none of them can be worked out without it. */
  Declaration neededBy(Set<Mechanism> described) {
    needed = true;
    return of(described);
  }

  <T> Field<T> field() {
    return field(List.of());
  }

  <T> Field<T> field(List<T> choices) {
    Field<T> field = new Field<>(this, choices);
    if (group != Group.METHOD) {
      BUILT_IN.add(field);
    }
    return field;
  }
}
