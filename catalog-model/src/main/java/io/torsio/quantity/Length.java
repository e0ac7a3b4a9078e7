package io.torsio.quantity;

/** A length, diameter or offset, in mm. */
public record Length(double millimetres) implements Quantity {
  public static Length ofMillimetres(double millimetres) {
    return new Length(millimetres);
  }

  public double metres() {
    return millimetres / 1000;
  }

  @Override
  public double value() {
    return millimetres;
  }

  @Override
  public Dimension dimension() {
    return Dimension.LENGTH;
  }
}
