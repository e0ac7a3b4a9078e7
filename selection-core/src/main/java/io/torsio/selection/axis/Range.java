package io.torsio.selection.axis;

import io.torsio.quantity.Tolerance;

/** A span of numbers in a field's unit. An infinite end is no limit; the upper end is included. */
public record Range(double min, boolean minIncluded, double max) {
  static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);
  static final Range NOT_NEGATIVE = atLeast(0);
  static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY);

  static Range atLeast(double min) {
    return new Range(min, true, Double.POSITIVE_INFINITY);
  }

  public boolean contains(double value) {
    return (minIncluded ? Tolerance.atMost(min, value) : Tolerance.below(min, value))
        && Tolerance.atMost(value, max);
  }
}
