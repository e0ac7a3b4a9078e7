package io.torsio.motors;

import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Leads from a motor's type number to an application, as the product does. It is the only class of
 * this module that needs {@code selection-core}.
 *
 * @since 1.2.0
 */
@SuppressWarnings("exports") // Whoever wants an application requires its module anyway.
public final class MotorAxis {
  private MotorAxis() {}

  /**
   * An application with the motor's torques, speed, inertia and shaft. A value that is set
   * afterwards wins.
   *
   * @throws io.torsio.message.InvalidInputException with the nearest types, if the table lacks this
   *     one
   */
  public static Application.Builder of(Motors table, String typeNumber) {
    return Application.builder()
        .set(Fields.MOTOR, typeNumber)
        .motor(figures(table.read(typeNumber)));
  }

  /**
   * The motor's figures as an application takes them. A stepper's stall torque is its holding
   * torque.
   */
  public static MotorFigures figures(MotorVariant variant) {
    Motor motor = variant.motor();
    Map<Field<?>, Quantity> values = new HashMap<>();
    Field<?> lasting = motor.stepper() ? Fields.HOLDING_TORQUE : Fields.RATED_TORQUE;
    variant.continuousTorque().ifPresent(torque -> values.put(lasting, torque));
    variant.inertia().ifPresent(inertia -> values.put(Fields.MOTOR_INERTIA, inertia));
    variant.shaft().ifPresent(shaft -> values.put(Fields.MOTOR_SHAFT, shaft));
    motor.get(Rating.PEAK_TORQUE).ifPresent(peak -> values.put(Fields.PEAK_TORQUE, peak));
    motor.get(Rating.POWER).ifPresent(power -> values.put(Fields.POWER, power));
    motor.get(Rating.RATED_SPEED).ifPresent(speed -> values.put(Fields.RATED_SPEED, speed));
    motor.get(Rating.MAX_SPEED).ifPresent(speed -> values.put(Fields.SPEED, speed));
    Set<MotorFigures.Remark> remarks = EnumSet.noneOf(MotorFigures.Remark.class);
    if (motor.peakMayBeHigher()) {
      remarks.add(MotorFigures.Remark.PEAK_MAY_BE_HIGHER);
    }
    if (variant.brake() == MotorVariant.Brake.UNKNOWN) {
      remarks.add(MotorFigures.Remark.BRAKE_NOT_KNOWN);
    }
    if (variant.brake() == MotorVariant.Brake.YES
        && motor.get(Rating.INERTIA_WITH_BRAKE).isEmpty()) {
      remarks.add(MotorFigures.Remark.BRAKE_INERTIA_NOT_KNOWN);
    }
    if (variant.shaftEnd() == MotorVariant.Shaft.UNSTATED
        && motor.get(Rating.REDUCED_SHAFT).isPresent()) {
      remarks.add(MotorFigures.Remark.SHAFT_MAY_BE_REDUCED);
    }
    return new MotorFigures(
        (motor.maker() + " " + motor.type()).strip(), motor.source(), values, remarks);
  }
}
