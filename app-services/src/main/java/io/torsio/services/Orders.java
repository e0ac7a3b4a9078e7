package io.torsio.services;

import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.selection.Assessment;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import java.util.List;
import java.util.Optional;

/**
 * What to order for an assessed coupling, with the application's shafts as its bores unless it is
 * already bored.
 */
public final class Orders {
  private Orders() {}

  /** Empty if the size is not made with one of the bores. */
  public static Optional<OrderCode> of(Assessment assessment) {
    Application axis = assessment.application();
    Optional<Fitted> made = axis.judged();
    return OrderCode.of(
        assessment.coupling(),
        made.map(Fitted::motorBore).or(() -> axis.get(Fields.MOTOR_SHAFT)).orElse(null),
        made.map(Fitted::loadBore).or(() -> axis.get(Fields.LOAD_SHAFT)).orElse(null));
  }

  /**
   * The complete code, or the designation where none can be written.
   *
   * @since 1.2.0
   */
  public static String code(Assessment assessment) {
    return completeCode(assessment).orElse(assessment.coupling().designation());
  }

  /**
   * Like {@link #code}, with the bores behind a code that has no place for them.
   *
   * @since 1.2.0
   */
  public static String line(Assessment assessment) {
    return complete(assessment).map(OrderCode::line).orElse(assessment.coupling().designation());
  }

  /** The code of the whole coupling, if one can be written. */
  public static Optional<String> completeCode(Assessment assessment) {
    return complete(assessment).map(OrderCode::text);
  }

  private static Optional<OrderCode> complete(Assessment assessment) {
    return of(assessment).filter(code -> code.form() == CodeForm.COMPLETE);
  }

  public static List<Part> parts(Assessment assessment) {
    return of(assessment).map(OrderCode::parts).orElse(List.of());
  }
}
