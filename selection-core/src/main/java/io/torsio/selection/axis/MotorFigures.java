package io.torsio.selection.axis;

import io.torsio.quantity.Quantity;
import java.util.Map;
import java.util.Set;

/**
 * What a table says of an application's motor. Immutable.
 *
 * @param name its maker and type
 * @param source where the figures are from
 * @param values of peak, rated or holding torque, power, rated speed, inertia and shaft; under
 *     {@link Fields#SPEED}, its highest
 * @param remarks about the table or the type number
 */
public record MotorFigures(
    String name, String source, Map<Field<?>, Quantity> values, Set<Remark> remarks) {
  /** What a user should know of the figures. */
  public enum Remark {
    /** A larger amplifier raises the peak. */
    PEAK_MAY_BE_HIGHER,
    /** The type number does not say whether there is a brake, so the inertia leaves it out. */
    BRAKE_NOT_KNOWN,
    /** The motor has a brake, but the table gives only the inertia without it. */
    BRAKE_INERTIA_NOT_KNOWN,
    /** The number does not say which of two shafts it has, and the standard one is taken. */
    SHAFT_MAY_BE_REDUCED
  }

  public MotorFigures {
    values = Map.copyOf(values);
    remarks = Set.copyOf(remarks);
  }
}
