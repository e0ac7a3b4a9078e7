package io.torsio.quantity;

/** A speed along a line, in m/s. */
public record Velocity(double metresPerSecond) implements Quantity {
  public static Velocity ofMetresPerSecond(double metresPerSecond) {
    return new Velocity(metresPerSecond);
  }

  @Override
  public double value() {
    return metresPerSecond;
  }

  @Override
  public Dimension dimension() {
    return Dimension.VELOCITY;
  }
}
