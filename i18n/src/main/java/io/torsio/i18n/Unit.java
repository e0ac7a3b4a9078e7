package io.torsio.i18n;

/**
 * A unit as a multiple of its dimension's own unit, counted from {@code zero}.
 *
 * @param reciprocal whether its number divides the size, as threads per inch do
 */
record Unit(double size, double zero, boolean imperial, boolean reciprocal) {
  static final double INCH = 25.4;
  static final double POUND = 0.45359237;
  static final double GRAVITY = 9.80665;
  static final double POUND_FORCE = POUND * GRAVITY;

  static final Unit OWN = metric(1);
  static final Unit INCHES = imperial(INCH);
  static final Unit FAHRENHEIT = new Unit(5.0 / 9, -160.0 / 9, true);
  static final Unit PER_INCH = new Unit(INCH, 0, true, true);

  Unit(double size, double zero, boolean imperial) {
    this(size, zero, imperial, false);
  }

  static Unit metric(double size) {
    return new Unit(size, 0, false);
  }

  static Unit imperial(double size) {
    return new Unit(size, 0, true);
  }

  Unit times(double factor) {
    return new Unit(reciprocal ? size / factor : size * factor, zero, imperial, reciprocal);
  }

  Unit times(Unit other) {
    return new Unit(size * other.size, 0, imperial || other.imperial);
  }

  Unit per(Unit other) {
    return new Unit(size / other.size, 0, imperial || other.imperial);
  }

  /** Rounded to 13 digits, so that 1.59 kg·cm² is 0.000159 and not a hair beside it. */
  double toOwn(double number) {
    if (reciprocal) {
      return imperial(size).toOwn(1 / number);
    }
    if (size == 1 && zero == 0) {
      return number;
    }
    double value = number * size + zero;
    double scale =
        Math.pow(10, 12 - Math.floor(Math.log10(Math.abs(number * size) + Math.abs(zero))));
    return scale >= 1 && scale <= 1e22 ? Math.rint(value * scale) / scale : value;
  }

  double fromOwn(double value) {
    return (value - zero) / size;
  }
}
