package io.torsio.selection.axis;

import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The built-in fields as they are declared, and which of them came after release 1.0. */
final class FieldList {
  static final List<Field<?>> ALL = new ArrayList<>();
  static final Map<String, Field<?>> ADDED = new HashMap<>();
  static final Set<String> SHARED = new HashSet<>();

  private FieldList() {}

  /** {@code small} and {@code large} span the magnitudes that real machines have. */
  static <Q extends Quantity> Field<Q> number(
      Field.Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      double small,
      double large,
      Slip slip) {
    return add(
        Field.number(group, key, symbol, dimension, range, new Range(small, true, large), slip));
  }

  /** For a field whose size gives no slip of unit away, or whose slips err to the safe side. */
  static <Q extends Quantity> Field<Q> number(
      Field.Group group,
      String key,
      String symbol,
      Dimension dimension,
      Range range,
      double small,
      double large) {
    return number(group, key, symbol, dimension, range, small, large, Slip.NONE);
  }

  static Field<Torque> torque(Field.Group group, String key, String symbol) {
    return number(group, key, symbol, Dimension.TORQUE, Range.NOT_NEGATIVE, 0.001, 1e5);
  }

  /** Of a mechanism. A bare number below {@code least} was meant in metres or inches. */
  static Field<Length> size(String key, String symbol, double small, double large, double least) {
    return number(
        Field.Group.MECHANISM,
        key,
        symbol,
        Dimension.LENGTH,
        Range.POSITIVE,
        small,
        large,
        Slip.below(least, "m", "in"));
  }

  /** Of a move. A bare number above {@code most} was meant in milliseconds. */
  static Field<Time> time(String key, String symbol, double large, double most) {
    return number(
        Field.Group.MECHANISM,
        key,
        symbol,
        Dimension.TIME,
        Range.POSITIVE,
        0.001,
        large,
        Slip.above(most, "ms"));
  }

  /** A method's field with its key replaces it, and keeps its value to itself. */
  static <T> Field<T> later(Field<T> field) {
    ADDED.put(field.key(), field);
    return field;
  }

  /** Like {@link #later}, for one that only adds checks, and so may share such a field's value. */
  static <T> Field<T> added(Field<T> field) {
    SHARED.add(field.key());
    return later(field);
  }

  static <T> Field<T> add(Field<T> field) {
    ALL.add(field);
    return field;
  }
}
