package io.torsio.selection.method;

import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.Optional;

/** Without both inertias, a method lets the motor's whole peak through the coupling. */
final class WholePeak {
  private WholePeak() {}

  static Optional<Finding> assumption(Application axis) {
    Field<?> lacking =
        axis.get(Fields.MOTOR_INERTIA).isEmpty() ? Fields.MOTOR_INERTIA : Fields.LOAD_INERTIA;
    return axis.loadShare().isEmpty()
        ? Optional.of(Finding.of(lacking.key(), "note.whole-peak"))
        : Optional.empty();
  }
}
