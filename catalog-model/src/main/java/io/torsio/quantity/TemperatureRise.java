package io.torsio.quantity;

/**
 * By how much something warms up, in kelvin.
 *
 * @since 1.2.0
 */
public record TemperatureRise(double kelvin) implements Quantity {
  public static TemperatureRise ofKelvin(double kelvin) {
    return new TemperatureRise(kelvin);
  }

  @Override
  public double value() {
    return kelvin;
  }

  @Override
  public Dimension dimension() {
    return Dimension.TEMPERATURE_RISE;
  }
}
