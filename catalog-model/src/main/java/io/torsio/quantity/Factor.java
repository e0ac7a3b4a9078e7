package io.torsio.quantity;

/** A number without a unit: a service factor, a ratio, a coefficient. */
public record Factor(double value) implements Quantity {
  public static final Factor ONE = new Factor(1);

  public static Factor of(double value) {
    return new Factor(value);
  }

  @Override
  public Dimension dimension() {
    return Dimension.FACTOR;
  }
}
