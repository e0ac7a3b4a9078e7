package io.torsio.benchmarks;

import java.util.List;
import java.util.Random;

/**
 * Varied axes, the same in every run: motors from 1 to 100 Nm, with shafts that roughly go with
 * them.
 */
final class Axes {
  static final List<String> KEYS =
      List.of(
          "id",
          "peakTorque",
          "ratedTorque",
          "motorInertia",
          "loadInertia",
          "speed",
          "motorShaft",
          "loadShaft",
          "radial",
          "angular");

  private final Random random = new Random(740);
  private int count;

  /** The id, then a number for each other key. */
  List<Object> next() {
    double peak = Math.pow(100, random.nextDouble());
    double shaft = 9 + 3.2 * Math.sqrt(peak);
    return List.of(
        "Axis " + ++count,
        round(peak, 100),
        round(peak / 3, 100),
        round(peak * 2e-5 * (1 + random.nextDouble()), 1e7),
        round(peak * 6e-5 * (1 + random.nextDouble()), 1e7),
        1500.0 + 500 * random.nextInt(8),
        Math.rint(shaft),
        Math.rint(shaft * (0.7 + 0.4 * random.nextDouble())),
        round(0.12 * random.nextDouble(), 100),
        round(0.6 * random.nextDouble(), 10));
  }

  private static double round(double value, double steps) {
    return Math.rint(value * steps) / steps;
  }
}
