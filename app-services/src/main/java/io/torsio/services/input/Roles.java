package io.torsio.services.input;

import io.torsio.i18n.Role;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.Set;

/**
 * The role of each field. One that is not listed takes no bound: a lighter rotor, for one, passes
 * more of the peak on, and a heavier one lowers the resonance.
 */
final class Roles {
  private static final Set<Field<?>> CEILINGS =
      Set.of(
          Fields.PEAK_TORQUE,
          Fields.RATED_TORQUE,
          Fields.POWER,
          Fields.PEAK_FACTOR,
          Fields.HOLDING_TORQUE,
          Fields.STROKE,
          Fields.FRICTION_FORCE,
          Fields.FRICTION_TORQUE,
          Fields.WORKPIECE_MASS,
          Fields.MECHANISM_INERTIA,
          Fields.SPEED,
          Fields.LOAD_INERTIA,
          Fields.RADIAL,
          Fields.AXIAL,
          Fields.ANGULAR,
          Fields.STARTS_PER_HOUR,
          Fields.LOAD_PEAK_TORQUE,
          Fields.STEADY_TORQUE,
          Fields.OVERLOAD_TORQUE,
          Fields.TEMPERATURE,
          Fields.SERVICE_FACTOR,
          Fields.STIFFNESS_FACTOR,
          Fields.MASS,
          Fields.WHEEL_MASS,
          Fields.TABLE_SPEED,
          Fields.PROCESS_TORQUE,
          Fields.VELOCITY,
          Fields.PROCESS_FORCE,
          Fields.FRICTION,
          Fields.EXTRA_INERTIA,
          Fields.RECORDED_PEAK_TORQUE,
          Fields.RECORDED_RMS_TORQUE,
          Fields.RECORDED_SPEED,
          Fields.RECORDED_STARTS_PER_HOUR,
          Fields.MAX_TWIST,
          Fields.MAX_POSITION_ERROR,
          Fields.EXCITATION_FREQUENCY,
          Fields.MAX_LENGTH,
          Fields.MAX_DIAMETER);
  private static final Set<Field<?>> FLOORS =
      Set.of(
          Fields.LOAD_STIFFNESS,
          Fields.LINEAR_STIFFNESS,
          Fields.EFFICIENCY,
          Fields.ACCELERATION_TIME,
          Fields.CYCLE_TIME);

  private Roles() {}

  static Role of(Field<?> field) {
    if (field.equals(Fields.MOTOR_SHAFT) || field.equals(Fields.LOAD_SHAFT)) {
      return Role.SHAFT;
    }
    if (field.equals(Fields.GEAR_RATIO) || field.equals(Fields.GEARBOX_RATIO)) {
      return Role.RATIO;
    }
    if (field.equals(Fields.LEAD)) {
      return Role.LEAD;
    }
    return CEILINGS.contains(field)
        ? Role.CEILING
        : FLOORS.contains(field) ? Role.FLOOR : Role.EXACT;
  }
}
