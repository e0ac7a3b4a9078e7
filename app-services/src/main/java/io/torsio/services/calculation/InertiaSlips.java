package io.torsio.services.calculation;

import com.google.common.collect.ImmutableMap;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The form takes kg·cm², so a number from a datasheet in kg·m² is ten thousand times too small. */
final class InertiaSlips {
  private static final double LARGEST_SLIP = 1e-5;

  /** The share of the motor's rotor below which a load, or a part of one, is queried. */
  private static final Map<Field<Inertia>, Double> LEAST_SHARE =
      ImmutableMap.of(
          Fields.MOTOR_INERTIA,
          0.0,
          Fields.LOAD_INERTIA,
          0.05,
          Fields.EXTRA_INERTIA,
          0.005,
          Fields.MECHANISM_INERTIA,
          0.005);

  private InertiaSlips() {}

  /**
   * Asks for the unit of each bare inertia that is out of proportion.
   *
   * @param bare the question for each key that had a bare number
   */
  static void refuse(Map<String, Message> bare, Axis axis) {
    Set<Finding> faults = new LinkedHashSet<>();
    for (int at = 0; at < axis.cases().size() && !bare.isEmpty(); at++) {
      for (Map.Entry<Field<Inertia>, Double> least : LEAST_SHARE.entrySet()) {
        String own = Axis.keyOf(at, least.getKey().key());
        String key = bare.containsKey(own) ? own : least.getKey().key();
        Message question = bare.get(key);
        if (question != null
            && isTooSmall(least.getKey(), least.getValue(), axis.cases().get(at))) {
          faults.add(new Finding(key, question));
        }
      }
    }
    InvalidInputException.throwIfAny(List.copyOf(faults));
  }

  private static boolean isTooSmall(Field<Inertia> field, double leastShare, Application axis) {
    double rotor =
        axis.get(Fields.MOTOR_INERTIA).map(Inertia::value).orElse(0.0)
            / Math.pow(axis.get(Fields.GEARBOX_RATIO).map(Factor::value).orElse(1.0), 2);
    return axis.given().get(field) instanceof Inertia given
        && given.value() > 0
        && (given.value() < leastShare * rotor
            || (given.value() < LARGEST_SLIP && axis.hasDoubtfulInertias()));
  }
}
