package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.List;

/**
 * The columns whose cell counts only if the rest of its row has a use for it. Many lists have them
 * just for information.
 */
final class LaterColumns {
  /** In the order in which they are put, so that a motor knows of the other ways to a peak. */
  private static final List<Field<?>> RATINGS =
      List.of(Fields.POWER, Fields.HOLDING_TORQUE, Fields.MOTOR);

  private static final List<Field<?>> OTHER_WAYS =
      List.of(
          Fields.RATED_TORQUE,
          Fields.POWER,
          Fields.HOLDING_TORQUE,
          Fields.ACCELERATION_TIME,
          Fields.RECORDED_PEAK_TORQUE);

  private LaterColumns() {}

  static boolean isRating(Field<?> field) {
    return RATINGS.contains(field);
  }

  static boolean has(Field<?> field, Row row, int at) {
    return isRating(field)
        || (field.group() == Field.Group.MECHANISM
            && (field.yieldsToMethods()
                || (field.equals(Fields.INCLINE) && !Cells.isNumber(row.text(at)))));
  }

  static int order(Field<?> field) {
    return RATINGS.indexOf(field);
  }

  /**
   * Whether the cell is put into the draft. Where it could have mattered and is not, that is said.
   */
  static boolean counts(
      Column column, Field<?> field, String cell, Draft draft, List<Message> warnings) {
    if (!isRating(field)) {
      boolean taken =
          draft.value(Fields.MECHANISM).filter(mechanism -> mechanism.takes(field)).isPresent();
      if (!taken) {
        warnings.add(Message.of("batch.unused-here", column.name()));
      }
      return taken;
    }
    if (draft.has(Fields.PEAK_TORQUE)) {
      return false;
    }
    List<Finding> unknown =
        field.equals(Fields.MOTOR) && OTHER_WAYS.stream().anyMatch(draft::has)
            ? draft.faultsOfMotor(cell)
            : List.of();
    unknown.forEach(
        fault -> warnings.add(Message.of("batch.unused-because", column.name(), fault.message())));
    return unknown.isEmpty();
  }
}
