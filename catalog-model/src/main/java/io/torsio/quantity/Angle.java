package io.torsio.quantity;

/** An angle, in degrees. */
public record Angle(double degrees) implements Quantity {
  public static Angle ofDegrees(double degrees) {
    return new Angle(degrees);
  }

  @Override
  public double value() {
    return degrees;
  }

  @Override
  public Dimension dimension() {
    return Dimension.ANGLE;
  }
}
