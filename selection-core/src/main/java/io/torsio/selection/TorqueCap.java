package io.torsio.selection;

import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds how far the application's torques must come down for one check to pass. */
final class TorqueCap {
  private static final List<Field<Torque>> TORQUES =
      List.of(
          Fields.PEAK_TORQUE,
          Fields.LOAD_PEAK_TORQUE,
          Fields.OVERLOAD_TORQUE,
          Fields.RATED_TORQUE,
          Fields.STEADY_TORQUE);
  private static final double LOWEST = 1e-6;
  private static final double PRECISION = 1e-10;

  /** The search ends at the far edge of the tolerance; this cuts 75.00000007 back to 75. */
  private static final MathContext WITHOUT_TOLERANCE = new MathContext(7, RoundingMode.FLOOR);

  private TorqueCap() {}

  /**
   * The highest common cap, on only those torques that need it; empty if torque is not the cause.
   */
  static Map<Field<Torque>, Torque> toPass(String id, Assessment assessment) {
    double passes = LOWEST;
    double fails =
        TORQUES.stream().mapToDouble(field -> torque(assessment, field)).max().orElseThrow();
    if (!passes(id, assessment, TORQUES, passes)) {
      return Map.of();
    }
    while (fails > passes * (1 + PRECISION)) {
      double middle = Math.sqrt(passes * fails);
      if (passes(id, assessment, TORQUES, middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    List<Field<Torque>> needed = new ArrayList<>(TORQUES);
    for (Field<Torque> field : TORQUES) {
      List<Field<Torque>> without = new ArrayList<>(needed);
      without.remove(field);
      // A lasting torque may not stay above a lowered peak.
      boolean tied =
          (field.equals(Fields.RATED_TORQUE) || field.equals(Fields.STEADY_TORQUE))
              && needed.contains(Fields.PEAK_TORQUE);
      if (torque(assessment, field) <= passes
          || (!tied && passes(id, assessment, without, passes))) {
        needed = without;
      }
    }
    Map<Field<Torque>, Torque> caps = new LinkedHashMap<>();
    Torque cap = new Torque(new BigDecimal(passes, WITHOUT_TOLERANCE).doubleValue());
    needed.forEach(field -> caps.put(field, cap));
    return caps;
  }

  private static boolean passes(
      String id, Assessment assessment, List<Field<Torque>> fields, double cap) {
    Application capped = assessment.application();
    for (Field<Torque> field : fields) {
      if (torque(assessment, field) > cap) {
        capped = capped.with(field, new Torque(cap));
      }
    }
    return assessment.on(capped).check(id).filter(Check::objects).isEmpty();
  }

  private static double torque(Assessment assessment, Field<Torque> field) {
    return assessment.application().get(field).orElse(Torque.ZERO).value();
  }
}
