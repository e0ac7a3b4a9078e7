package io.torsio.quantity;

/** A mass moment of inertia, in kg·m². */
public record Inertia(double kilogramSquareMetres) implements Quantity {
  public static Inertia ofKilogramSquareMetres(double kilogramSquareMetres) {
    return new Inertia(kilogramSquareMetres);
  }

  public Inertia plus(Inertia other) {
    return new Inertia(kilogramSquareMetres + other.kilogramSquareMetres);
  }

  @Override
  public double value() {
    return kilogramSquareMetres;
  }

  @Override
  public Dimension dimension() {
    return Dimension.INERTIA;
  }
}
