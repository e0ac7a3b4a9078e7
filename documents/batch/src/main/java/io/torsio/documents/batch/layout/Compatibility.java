package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.List;

/**
 * Lists that were made for an earlier release have columns, such as "Motor" or "Keyway", that were
 * just for information then. Their cells count like any other, but one that cannot be used is left
 * out with a warning, so that the row keeps its answer.
 */
final class Compatibility {
  private static final List<Field<?>> WAYS_TO_A_PEAK =
      List.of(
          Fields.PEAK_TORQUE,
          Fields.RATED_TORQUE,
          Fields.POWER,
          Fields.HOLDING_TORQUE,
          Fields.ACCELERATION_TIME,
          Fields.RECORDED_PEAK_TORQUE);

  private Compatibility() {}

  /** Whether such a cell waits for the rest of its row, and then for {@link #counts}. */
  static boolean mayBeLeftOut(Field<?> field, Row row, int at) {
    return field.group() == Field.Group.MECHANISM
        ? field.yieldsToMethods() || (field.equals(Fields.INCLINE) && !Cells.isNumber(row.text(at)))
        : isOfTheInstallation(field)
            || field.equals(Fields.MOTOR)
            || field.equals(Fields.POWER)
            || field.equals(Fields.HOLDING_TORQUE);
  }

  /**
   * Whether the cell counts. A rating with a fault stays an error where the row depends on it.
   *
   * @param row the draft with this cell, and with all the others
   */
  static boolean counts(Column column, Field<?> field, Draft row, List<Message> warnings) {
    if (field.group() == Field.Group.MECHANISM) {
      boolean taken =
          row.value(Fields.MECHANISM).filter(mechanism -> mechanism.takes(field)).isPresent();
      if (!taken) {
        warnings.add(Message.of("batch.unused-here", column.name()));
      }
      return taken;
    }
    boolean spare =
        field.equals(Fields.MOTOR)
            ? WAYS_TO_A_PEAK.stream().anyMatch(row::has)
            : isOfTheInstallation(field) || row.has(Fields.PEAK_TORQUE);
    List<Finding> faults = spare ? faultsOf(field, row) : List.of();
    if (!faults.isEmpty() && !(field.equals(Fields.MOTOR) && onlyDescribes(row))) {
      warnings.add(Message.of("batch.unused-because", column.name(), faults.get(0).message()));
    }
    return faults.isEmpty();
  }

  static boolean isOfTheInstallation(Field<?> field) {
    return field.group() == Field.Group.INSTALLATION || field.group() == Field.Group.CONFIRMED;
  }

  /**
   * Beside a peak, an unknown motor is worth no word if its shaft is given, or if it reads "750 W".
   */
  private static boolean onlyDescribes(Draft row) {
    String text = row.typed(Fields.MOTOR).orElse("");
    return row.has(Fields.PEAK_TORQUE)
        && (row.has(Fields.MOTOR_SHAFT)
            || row.copy().put(Fields.POWER, text).value(Fields.POWER).isPresent());
  }

  private static List<Finding> faultsOf(Field<?> field, Draft row) {
    if (field.equals(Fields.MOTOR)) {
      return row.value(Fields.MOTOR).map(row::faultsOfMotor).orElse(List.of());
    }
    try {
      row.application();
      return List.of();
    } catch (InvalidInputException e) {
      return e.faults().stream().filter(fault -> fault.field().equals(field.key())).toList();
    }
  }
}
