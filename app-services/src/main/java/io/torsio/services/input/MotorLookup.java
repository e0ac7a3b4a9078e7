package io.torsio.services.input;

import com.google.common.base.Suppliers;
import io.torsio.message.InvalidInputException;
import io.torsio.motors.Motor;
import io.torsio.motors.MotorVariant;
import io.torsio.motors.Motors;
import io.torsio.motors.Rating;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.MotorFigures;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Turns type numbers into their figures. The table is read when the first is asked for.
 * Thread-safe.
 */
public final class MotorLookup implements Function<String, MotorFigures> {
  static final MotorLookup BUNDLED = new MotorLookup(Motors::bundled);

  /** A list repeats a few motors many times, and finding the nearest types is slow. */
  private static final int MOST_REMEMBERED = 1000;

  private final Supplier<Motors> motors;
  private final Map<String, Object> remembered = new ConcurrentHashMap<>();

  public MotorLookup(Supplier<Motors> motors) {
    this.motors = Suppliers.memoize(motors::get);
  }

  public Motors table() {
    return motors.get();
  }

  /**
   * The figures of that type number.
   *
   * @throws InvalidInputException if it is not known
   */
  @Override
  public MotorFigures apply(String number) {
    Object found = remembered.get(number);
    if (found == null) {
      Motors table = table();
      try {
        found = figures(table.read(number));
      } catch (InvalidInputException e) {
        found = e;
      }
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(number, found);
      }
    }
    if (found instanceof InvalidInputException refusal) {
      throw refusal;
    }
    return (MotorFigures) found;
  }

  private static MotorFigures figures(MotorVariant variant) {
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
