package io.torsio.distribution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Valid axes as a user types them, with motors, gearboxes, mechanisms and recordings mixed. */
final class RandomAxes {
  private final Random random;
  private final Map<String, String> fields = new LinkedHashMap<>();

  private RandomAxes(Random random) {
    this.random = random;
  }

  /** The same ones in every run. */
  static List<Map<String, String>> some(int count) {
    Random random = new Random(740);
    return Stream.generate(() -> new RandomAxes(random).axis()).limit(count).toList();
  }

  private Map<String, String> axis() {
    switch (random.nextInt(7)) {
      case 0, 1 -> oneOf("motor", "SGM7J-02A", "SGM7J-08A", "SGM7A-50A");
      case 2 -> number("power", 100, 9000);
      case 3 -> number("holdingTorque", 0.3, 20);
      case 4 -> number("recordedPeakTorque", 1, 200);
      case 5 -> mechanism(true);
      default -> number("peakTorque", 0.3, 400);
    }
    sometimes(0.25, () -> number("peakTorque", 0.5, 100));
    sometimes(0.1, () -> number("recordedPeakTorque", 1, 100));
    sometimes(fields.containsKey("mechanism") ? 0 : 0.25, () -> mechanism(random.nextBoolean()));
    sometimes(0.15, () -> oneOf("gearboxRatio", "3", "5", "10"));
    sometimes(0.3, () -> number("motorInertia", 1e-5, 3e-3));
    sometimes(0.3, () -> number("loadInertia", 1e-5, 1e-2));
    sometimes(fields.containsKey("motor") ? 0.1 : 0.8, () -> shaft("motorShaft"));
    sometimes(0.85, () -> shaft("loadShaft"));
    sometimes(0.35, () -> number("radial", 0.01, 0.4));
    sometimes(0.25, () -> oneOf("axial", "0.1", "0.6", "-0.3", "-1.2"));
    sometimes(0.25, () -> number("angular", 0.05, 2));
    sometimes(0.25, () -> number("speed", 500, 20000));
    sometimes(0.15, () -> oneOf("ratedSpeed", "1500", "3000", "12000"));
    sometimes(0.1, () -> number("recordedSpeed", 500, 20000));
    sometimes(0.2, () -> oneOf("temperature", "-60", "20", "70", "110", "350"));
    sometimes(0.2, () -> oneOf("loadType", "uniform", "impact"));
    sometimes(0.1, () -> number("overloadTorque", 1, 400));
    sometimes(0.1, () -> number("steadyTorque", 0.2, 90));
    sometimes(0.1, () -> number("maxTwist", 0.01, 0.5));
    sometimes(0.1, () -> number("excitationFrequency", 30, 900));
    sometimes(0.1, () -> number("maxLength", 20, 100));
    sometimes(0.1, () -> number("maxDiameter", 20, 100));
    sometimes(0.5, this::installation);
    return fields;
  }

  private void installation() {
    sometimes(0.4, () -> number("motorShaftLength", 8, 60));
    sometimes(0.6, () -> number("loadShaftLength", 6, 50));
    sometimes(0.4, () -> number("shaftGap", 3, 90));
    sometimes(0.3, () -> oneOf("loadShaftTolerance", "h6", "k6", "h11", "0/-0.02"));
    sometimes(
        0.3,
        () -> {
          number("shaftWarming", 5, 60);
          number("growthLength", 200, 2000);
        });
    sometimes(0.3, () -> number("brakeTorque", 0.3, 60));
    sometimes(0.15, () -> number("maxRadialForce", 3, 200));
    sometimes(0.15, () -> number("maxAxialForce", 3, 200));
  }

  private void mechanism(boolean moves) {
    oneOf("mechanism", "ball-screw", "belt", "rotary");
    boolean table = fields.containsValue("rotary");
    number("mass", 5, 3000);
    if (fields.containsValue("ball-screw")) {
      oneOf("lead", "5", "10", "20");
      oneOf("screwDiameter", "16", "25", "40");
      number("screwLength", 300, 2000);
    } else {
      number(table ? "tableDiameter" : "wheelDiameter", 40, 400);
    }
    if (moves) {
      number("accelerationTime", 0.05, 0.8);
      number(table ? "tableSpeed" : "velocity", table ? 5 : 0.1, table ? 100 : 1.5);
      sometimes(0.4, () -> fields.putAll(Map.of("moveTime", "2", "cycleTime", "5")));
    }
    sometimes(table ? 0 : 0.3, () -> oneOf("incline", "90"));
    sometimes(0.3, () -> number(table ? "processTorque" : "processForce", 20, 9000));
    sometimes(0.2, () -> oneOf("gearRatio", "2", "5"));
  }

  private void sometimes(double chance, Runnable step) {
    if (random.nextDouble() < chance) {
      step.run();
    }
  }

  private void shaft(String key) {
    oneOf(key, "6", "8", "10", "12", "14", "16", "19", "24", "28", "32", "38");
  }

  private void oneOf(String key, String... values) {
    fields.put(key, values[random.nextInt(values.length)]);
  }

  /** Evenly spread over the magnitudes, in two digits. */
  private void number(String key, double least, double most) {
    double value = least * Math.pow(most / least, random.nextDouble());
    fields.put(key, new BigDecimal(value, new MathContext(2)).toPlainString());
  }
}
