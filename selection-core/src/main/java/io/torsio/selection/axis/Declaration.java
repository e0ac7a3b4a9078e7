package io.torsio.selection.axis;

import io.torsio.quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The traits of a field, while they are being set. A number is positive and describes every axis
 * unless its declaration says otherwise.
 */
final class Declaration {
  /** The built-in fields, in the order in which {@link Fields} declares them. */
  static final List<Field<?>> BUILT_IN = new ArrayList<>();

  final Field.Group group;
  final String key;
  final Field.Kind kind;
  String symbol = "";
  Dimension dimension = Dimension.FACTOR;
  Range range = Range.ANY;
  Range plausible = Range.ANY;
  Field.Reading reading = Field.Reading.EXACT;
  boolean whole;
  boolean demand;
  Slip slip = Slip.NONE;
  Set<Mechanism> mechanisms;
  boolean needed;

  Declaration(Field.Group group, String key, Field.Kind kind) {
    this.group = group;
    this.key = key;
    this.kind = kind;
    mechanisms = group == Field.Group.MECHANISM ? Mechanism.ALL : Set.of();
  }

  /** {@code small} and {@code large} span the magnitudes that real machines have. */
  static Declaration number(
      Field.Group group,
      String key,
      String symbol,
      Dimension dimension,
      double small,
      double large) {
    Declaration number = new Declaration(group, key, Field.Kind.QUANTITY).in(Range.POSITIVE);
    number.symbol = symbol;
    number.dimension = dimension;
    number.plausible = new Range(small, true, large);
    return number;
  }

  /** A torque that may be 0, and that a designer can lower. */
  static Declaration torque(Field.Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.TORQUE, 0.001, 1e5).orZero().ceiling().demand();
  }

  static <T> Field<T> choice(Field.Group group, String key, List<T> choices) {
    return new Declaration(group, key, Field.Kind.CHOICE).field(choices);
  }

  static Field<Boolean> yesNo(Field.Group group, String key) {
    return new Declaration(group, key, Field.Kind.YES_NO).field(List.of(true, false));
  }

  static Field<String> text(Field.Group group, String key) {
    return new Declaration(group, key, Field.Kind.TEXT).field();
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

  /** See {@link Field#isWhole}. */
  Declaration whole() {
    whole = true;
    return this;
  }

  /** See {@link Field#isDemand}. */
  Declaration demand() {
    demand = true;
    return this;
  }

  /** Left out where a number's size gives no slip away, or where a slip errs to the safe side. */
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

  private <T> Field<T> field(List<T> choices) {
    Field<T> field = new Field<>(this, choices);
    if (group != Field.Group.METHOD) {
      BUILT_IN.add(field);
    }
    return field;
  }
}
