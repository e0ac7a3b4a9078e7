package io.torsio.selection.axis;

import java.util.List;

/** Which fields describe which mechanism. */
final class MechanismFields {
  private static final List<Field<?>> SCREW =
      List.of(Fields.LEAD, Fields.SCREW_DIAMETER, Fields.SCREW_LENGTH);
  private static final List<Field<?>> WHEEL = List.of(Fields.WHEEL_DIAMETER, Fields.WHEEL_MASS);
  private static final List<Field<?>> TABLE =
      List.of(
          Fields.TABLE_DIAMETER,
          Fields.TABLE_SPEED,
          Fields.PROCESS_TORQUE,
          Fields.INDEX_ANGLE,
          Fields.WORKPIECE_MASS,
          Fields.WORKPIECE_CIRCLE);
  private static final List<Field<?>> LINEAR =
      List.of(
          Fields.VELOCITY,
          Fields.PROCESS_FORCE,
          Fields.INCLINE,
          Fields.LINEAR_STIFFNESS,
          Fields.STROKE,
          Fields.FRICTION_FORCE,
          Fields.COUNTERWEIGHT);

  private MechanismFields() {}

  static List<Field<?>> required(Mechanism mechanism) {
    return switch (mechanism) {
      case BALL_SCREW, LEAD_SCREW ->
          List.of(Fields.MASS, Fields.LEAD, Fields.SCREW_DIAMETER, Fields.SCREW_LENGTH);
      case BELT, RACK, CONVEYOR -> List.of(Fields.MASS, Fields.WHEEL_DIAMETER);
      case ROTARY -> List.of(Fields.MASS, Fields.TABLE_DIAMETER);
    };
  }

  /** Whether the field means nothing without a mechanism. */
  static boolean needsOne(Field<?> field) {
    return field.group() == Field.Group.MECHANISM
        || field.equals(Fields.MAX_POSITION_ERROR)
        || field.equals(Fields.LINEAR_STIFFNESS);
  }

  static boolean belongs(Field<?> field, Mechanism mechanism) {
    return switch (mechanism) {
      case BALL_SCREW, LEAD_SCREW -> !WHEEL.contains(field) && !TABLE.contains(field);
      case BELT, RACK, CONVEYOR -> !SCREW.contains(field) && !TABLE.contains(field);
      case ROTARY -> !SCREW.contains(field) && !WHEEL.contains(field) && !LINEAR.contains(field);
    };
  }
}
