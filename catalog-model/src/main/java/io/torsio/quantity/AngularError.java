package io.torsio.quantity;

/** The position error of a rotary table, in seconds of arc. */
public record AngularError(double arcseconds) implements Quantity {
  public static AngularError ofArcseconds(double arcseconds) {
    return new AngularError(arcseconds);
  }

  @Override
  public double value() {
    return arcseconds;
  }

  @Override
  public Dimension dimension() {
    return Dimension.ANGULAR_ERROR;
  }
}
