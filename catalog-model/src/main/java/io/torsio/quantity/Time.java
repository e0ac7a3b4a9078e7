package io.torsio.quantity;

/** A span of time, in s. */
public record Time(double seconds) implements Quantity {
  public static Time ofSeconds(double seconds) {
    return new Time(seconds);
  }

  @Override
  public double value() {
    return seconds;
  }

  @Override
  public Dimension dimension() {
    return Dimension.TIME;
  }
}
