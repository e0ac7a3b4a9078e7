package io.torsio.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Varied axes, the same in every run: motors from 1 to 100 Nm, with shafts that roughly go with
 * them.
 */
final class Axes {
  static final List<String> KEYS = List.copyOf(new Axes().next().keySet());

  private final Random random = new Random(740);
  private int count;

  /** The id, then numbers, by their fields' keys. */
  Map<String, Object> next() {
    double peak = Math.pow(100, random.nextDouble());
    double shaft = 9 + 3.2 * Math.sqrt(peak);
    Map<String, Object> axis = new LinkedHashMap<>();
    axis.put("id", "Axis " + ++count);
    axis.put("peakTorque", round(peak, 100));
    axis.put("ratedTorque", round(peak / 3, 100));
    axis.put("motorInertia", round(peak * 2e-5 * (1 + random.nextDouble()), 1e7));
    axis.put("loadInertia", round(peak * 6e-5 * (1 + random.nextDouble()), 1e7));
    axis.put("speed", 1500.0 + 500 * random.nextInt(8));
    axis.put("motorShaft", Math.rint(shaft));
    axis.put("loadShaft", Math.rint(shaft * (0.7 + 0.4 * random.nextDouble())));
    axis.put("radial", round(0.12 * random.nextDouble(), 100));
    axis.put("angular", round(0.6 * random.nextDouble(), 10));
    return axis;
  }

  private static double round(double value, double steps) {
    return Math.rint(value * steps) / steps;
  }
}
