package io.torsio.quantity;

/** A force, in N. */
public record Force(double newtons) implements Quantity {
  public static Force ofNewtons(double newtons) {
    return new Force(newtons);
  }

  @Override
  public double value() {
    return newtons;
  }

  @Override
  public Dimension dimension() {
    return Dimension.FORCE;
  }
}
