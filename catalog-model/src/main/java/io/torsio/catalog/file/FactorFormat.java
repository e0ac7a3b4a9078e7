package io.torsio.catalog.file;

import io.torsio.catalog.FactorTable;
import io.torsio.quantity.Factor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one table of {@code factors}: an object of choices, or a list of steps. */
final class FactorFormat {
  private static final int MOST_STEPS = 50;

  private FactorFormat() {}

  static FactorTable read(String name, Node table) {
    if (table.isList()) {
      return steps(table, name.equals(FactorTable.START));
    }
    Map<String, Factor> choices = new LinkedHashMap<>();
    for (Map.Entry<String, Node> choice : table.required().members().entrySet()) {
      choices.put(choice.getKey(), factor(choice.getValue()));
    }
    return new FactorTable.Choices(choices);
  }

  /** Where no starts are given the last step applies, so no start factor may be larger. */
  private static FactorTable steps(Node table, boolean neverFalls) {
    List<FactorTable.Step> steps = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (Node step : table.entries(1, MOST_STEPS)) {
      if (!step.expectObject()) {
        continue;
      }
      Double upTo = step.get("upTo").number();
      Double below = step.get("below").number();
      double limit = upTo != null ? upTo : below != null ? below : Double.POSITIVE_INFINITY;
      if ((upTo != null && below != null) || previous == Double.POSITIVE_INFINITY) {
        step.fault("family.bad-step");
      } else if (limit <= previous) {
        step.fault("family.not-rising", limit, previous);
      }
      previous = limit;
      int faults = step.faultCount();
      Factor factor = factor(step.get("factor"));
      double before = steps.isEmpty() ? 1 : steps.get(steps.size() - 1).factor().value();
      if (neverFalls && step.faultCount() == faults && factor.value() < before) {
        step.get("factor").fault("family.falling-factor", factor.value(), before);
      }
      steps.add(new FactorTable.Step(limit, below == null, factor));
      step.refuseOtherKeys();
    }
    // A stand-in lets the later checks go on; the fault is already recorded.
    return new FactorTable.Steps(
        steps.isEmpty()
            ? List.of(new FactorTable.Step(Double.POSITIVE_INFINITY, true, Factor.ONE))
            : steps);
  }

  private static Factor factor(Node node) {
    Double factor = node.required().atLeast(1);
    return factor == null ? Factor.ONE : Factor.of(factor);
  }
}
