package io.torsio.quantity;

/** The position error of a linear axis, in µm. */
public record LinearError(double micrometres) implements Quantity {
  public static LinearError ofMicrometres(double micrometres) {
    return new LinearError(micrometres);
  }

  @Override
  public double value() {
    return micrometres;
  }

  @Override
  public Dimension dimension() {
    return Dimension.LINEAR_ERROR;
  }
}
