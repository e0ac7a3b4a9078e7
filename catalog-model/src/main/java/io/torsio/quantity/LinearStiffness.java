package io.torsio.quantity;

/** How firmly a slide is held along its travel, in N/µm. */
public record LinearStiffness(double newtonsPerMicrometre) implements Quantity {
  public static LinearStiffness ofNewtonsPerMicrometre(double newtonsPerMicrometre) {
    return new LinearStiffness(newtonsPerMicrometre);
  }

  @Override
  public double value() {
    return newtonsPerMicrometre;
  }

  @Override
  public Dimension dimension() {
    return Dimension.LINEAR_STIFFNESS;
  }
}
