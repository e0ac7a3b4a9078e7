package io.torsio.quantity;

/** Force over offset, in N/mm. */
public record SpringStiffness(double newtonsPerMillimetre) implements Quantity {
  public static SpringStiffness ofNewtonsPerMillimetre(double newtonsPerMillimetre) {
    return new SpringStiffness(newtonsPerMillimetre);
  }

  @Override
  public double value() {
    return newtonsPerMillimetre;
  }

  @Override
  public Dimension dimension() {
    return Dimension.SPRING_STIFFNESS;
  }
}
