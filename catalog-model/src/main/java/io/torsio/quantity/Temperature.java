package io.torsio.quantity;

/** A temperature, in °C. */
public record Temperature(double celsius) implements Quantity {
  public static Temperature ofCelsius(double celsius) {
    return new Temperature(celsius);
  }

  @Override
  public double value() {
    return celsius;
  }

  @Override
  public Dimension dimension() {
    return Dimension.TEMPERATURE;
  }
}
