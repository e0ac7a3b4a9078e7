package io.torsio.documents.recording.value;

import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.services.input.Draft;

/**
 * What a recording may need to know of its axis. A figure that is not known is 0.
 *
 * @param ratedTorque in Nm; what a torque in percent is a share of
 * @param travel of the load for one turn of the motor, in mm
 */
public record AxisFigures(double ratedTorque, double travel) {
  public static AxisFigures of(Draft axis) {
    boolean screw =
        axis.value(Fields.MECHANISM).map(Mechanism::isScrew).orElse(axis.has(Fields.LEAD));
    double travel = screw ? of(axis, Fields.LEAD, 0) : Math.PI * of(axis, Fields.WHEEL_DIAMETER, 0);
    return new AxisFigures(
        of(axis, Fields.RATED_TORQUE, 0),
        travel / of(axis, Fields.GEAR_RATIO, 1) / of(axis, Fields.GEARBOX_RATIO, 1));
  }

  private static double of(Draft axis, Field<? extends Quantity> field, double otherwise) {
    return axis.value(field).map(Quantity::value).orElse(otherwise);
  }
}
