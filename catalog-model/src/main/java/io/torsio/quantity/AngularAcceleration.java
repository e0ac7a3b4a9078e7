package io.torsio.quantity;

/** How fast a rotation speeds up, in rad/s². */
public record AngularAcceleration(double radiansPerSecondSquared) implements Quantity {
  public static AngularAcceleration ofRadiansPerSecondSquared(double radiansPerSecondSquared) {
    return new AngularAcceleration(radiansPerSecondSquared);
  }

  @Override
  public double value() {
    return radiansPerSecondSquared;
  }

  @Override
  public Dimension dimension() {
    return Dimension.ANGULAR_ACCELERATION;
  }
}
