package io.torsio.quantity;

/** Torque over twist, in Nm/rad. */
public record TorsionalStiffness(double newtonMetresPerRadian) implements Quantity {
  public static TorsionalStiffness ofNewtonMetresPerRadian(double newtonMetresPerRadian) {
    return new TorsionalStiffness(newtonMetresPerRadian);
  }

  @Override
  public double value() {
    return newtonMetresPerRadian;
  }

  @Override
  public Dimension dimension() {
    return Dimension.TORSIONAL_STIFFNESS;
  }
}
