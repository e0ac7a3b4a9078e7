package io.torsio.quantity;

/** A frequency of vibration, in Hz. */
public record Frequency(double hertz) implements Quantity {
  public static Frequency ofHertz(double hertz) {
    return new Frequency(hertz);
  }

  @Override
  public double value() {
    return hertz;
  }

  @Override
  public Dimension dimension() {
    return Dimension.FREQUENCY;
  }
}
