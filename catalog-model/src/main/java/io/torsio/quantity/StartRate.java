package io.torsio.quantity;

/** How often a drive starts, in starts an hour. */
public record StartRate(double perHour) implements Quantity {
  public static StartRate ofPerHour(double perHour) {
    return new StartRate(perHour);
  }

  @Override
  public double value() {
    return perHour;
  }

  @Override
  public Dimension dimension() {
    return Dimension.START_RATE;
  }
}
