package io.torsio.quantity;

/** A torque, in Nm. */
public record Torque(double newtonMetres) implements Quantity {
  public static final Torque ZERO = new Torque(0);

  public static Torque ofNewtonMetres(double newtonMetres) {
    return new Torque(newtonMetres);
  }

  public Torque times(Factor factor) {
    return new Torque(newtonMetres * factor.value());
  }

  public Torque plus(Torque other) {
    return new Torque(newtonMetres + other.newtonMetres);
  }

  public Torque max(Torque other) {
    return other.newtonMetres > newtonMetres ? other : this;
  }

  @Override
  public double value() {
    return newtonMetres;
  }

  @Override
  public Dimension dimension() {
    return Dimension.TORQUE;
  }
}
