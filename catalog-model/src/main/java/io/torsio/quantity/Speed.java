package io.torsio.quantity;

/** A speed of rotation, in revolutions a minute. */
public record Speed(double rpm) implements Quantity {
  public static Speed ofRpm(double rpm) {
    return new Speed(rpm);
  }

  @Override
  public double value() {
    return rpm;
  }

  @Override
  public Dimension dimension() {
    return Dimension.SPEED;
  }
}
