package io.torsio.quantity;

/** A share of a whole, in percent. */
public record Percentage(double percent) implements Quantity {
  public static Percentage ofPercent(double percent) {
    return new Percentage(percent);
  }

  @Override
  public double value() {
    return percent;
  }

  @Override
  public Dimension dimension() {
    return Dimension.PERCENTAGE;
  }
}
