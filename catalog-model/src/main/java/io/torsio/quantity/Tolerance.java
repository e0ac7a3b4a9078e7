package io.torsio.quantity;

/**
 * Comparisons in which numbers within a relative 1e-9 are equal. A limit that is met exactly on
 * paper is then met here too, whatever unit the value was converted from.
 */
public final class Tolerance {
  private static final double RELATIVE = 1e-9;

  private Tolerance() {}

  /** Whether {@code a ≤ b}. False where either is not a number. */
  public static boolean atMost(double a, double b) {
    return a <= b || equal(a, b);
  }

  /** Whether {@code a < b}. False where either is not a number. */
  public static boolean below(double a, double b) {
    return a < b && !equal(a, b);
  }

  public static boolean equal(double a, double b) {
    return Math.abs(a - b) <= RELATIVE * Math.min(Math.abs(a), Math.abs(b));
  }
}
