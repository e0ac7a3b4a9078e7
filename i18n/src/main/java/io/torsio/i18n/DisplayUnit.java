package io.torsio.i18n;

import io.torsio.quantity.Dimension;

/**
 * The unit in which a dimension is shown: {@code size} of the dimension's own unit, from {@code
 * zero}.
 */
record DisplayUnit(String symbol, double size, double zero) {
  private static final double INCH = 25.4;
  private static final double POUND = 0.45359237;
  private static final double POUND_FORCE = POUND * 9.80665;
  private static final double POUND_INCH = POUND_FORCE * INCH / 1000;

  static DisplayUnit of(Dimension dimension, Language language, UnitSystem system) {
    if (system == UnitSystem.IMPERIAL) {
      DisplayUnit imperial =
          switch (dimension) {
            case TORQUE -> new DisplayUnit("lb·in", POUND_INCH, 0);
            case INERTIA -> new DisplayUnit("lb·in²", POUND * INCH * INCH / 1e6, 0);
            case LENGTH -> new DisplayUnit("in", INCH, 0);
            case TEMPERATURE -> new DisplayUnit("°F", 5.0 / 9, -160.0 / 9);
            case TORSIONAL_STIFFNESS -> new DisplayUnit("lb·in/rad", POUND_INCH, 0);
            case SPRING_STIFFNESS -> new DisplayUnit("lbf/in", POUND_FORCE / INCH, 0);
            case FORCE -> new DisplayUnit("lbf", POUND_FORCE, 0);
            case MASS -> new DisplayUnit("lb", POUND, 0);
            case VELOCITY -> new DisplayUnit("in/s", INCH / 1000, 0);
            case LINEAR_ERROR -> new DisplayUnit("mil", INCH, 0);
            default -> null;
          };
      if (imperial != null) {
        return imperial;
      }
    }
    if (dimension == Dimension.INERTIA) {
      // Servo datasheets use it, and it keeps the leading zeros away.
      return new DisplayUnit("kg·cm²", 1e-4, 0);
    }
    if (dimension == Dimension.SPEED && language != Language.ENGLISH) {
      return new DisplayUnit(language == Language.GERMAN ? "min⁻¹" : "giri/min", 1, 0);
    }
    return new DisplayUnit(dimension.unit(), 1, 0);
  }

  double convert(double value) {
    return (value - zero) / size;
  }
}
