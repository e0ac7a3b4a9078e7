package io.torsio.quantity;

/** A motor's output, in W. */
public record Power(double watts) implements Quantity {
  public static Power ofWatts(double watts) {
    return new Power(watts);
  }

  @Override
  public double value() {
    return watts;
  }

  @Override
  public Dimension dimension() {
    return Dimension.POWER;
  }
}
