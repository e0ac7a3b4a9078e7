package io.torsio.quantity;

/** A mass, in kg. */
public record Mass(double kilograms) implements Quantity {
  public static Mass ofKilograms(double kilograms) {
    return new Mass(kilograms);
  }

  @Override
  public double value() {
    return kilograms;
  }

  @Override
  public Dimension dimension() {
    return Dimension.MASS;
  }
}
