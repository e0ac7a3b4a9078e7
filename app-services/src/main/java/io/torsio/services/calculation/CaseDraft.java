package io.torsio.services.calculation;

import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One case of an axis as it was typed.
 *
 * @param own its values, which are laid over those of the axis
 * @param place where it stands in a list; null if its name tells enough
 */
public record CaseDraft(Draft own, @Nullable Message place) {
  /**
   * Reads and validates an axis. With no cases it is the one application.
   *
   * @throws InvalidInputException with every fault
   */
  public static Axis axis(Draft shared, List<CaseDraft> cases) {
    if (cases.isEmpty()) {
      return Axis.of(shared.application());
    }
    if (cases.size() > Axis.MOST_CASES) {
      throw InvalidInputException.of(CaseReader.KEY, "case.count", cases.size(), Axis.MOST_CASES);
    }
    Axis.Builder axis = Axis.builder();
    for (int at = 0; at < cases.size(); at++) {
      CaseDraft each = cases.get(at);
      String name = each.own.typed(Fields.CASE).orElse(Integer.toString(at + 1));
      Application.Builder values = shared.under(each.own).builder();
      if (each.place == null) {
        axis.add(name, values);
      } else {
        axis.add(name, values, each.place);
      }
    }
    return axis.build();
  }
}
