package io.torsio.services.view;

import io.torsio.catalog.Figure;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.services.calculation.Calculation;
import java.util.Comparator;
import java.util.Optional;

/**
 * What a reader is shown of a selection beyond its data. Each part is worked out when it is asked
 * for.
 */
public record SelectionWords(Calculation calculation, Texts texts) {
  public AssumptionsView assumptions() {
    return AssumptionsView.of(calculation, texts);
  }

  /** Empty without both inertias. */
  public Optional<ResponseView> response() {
    return ResponseView.of(calculation.subject(), nextStiffer(), texts);
  }

  /** Empty without a move or a recording's curve. */
  public Optional<CycleView> cycle() {
    return CycleView.of(calculation.subject(), calculation.input().curve(), texts);
  }

  /** Of the couplings with the best verdict that any stiffer one has. */
  Optional<Assessment> nextStiffer() {
    double own = stiffness(calculation.subject());
    return calculation.selection().candidates().stream()
        .filter(each -> stiffness(each) > own)
        .min(
            Comparator.comparing(Assessment::verdict)
                .thenComparingDouble(SelectionWords::stiffness));
  }

  private static double stiffness(Assessment assessment) {
    return assessment
        .coupling()
        .get(Figure.TORSIONAL_STIFFNESS)
        .map(Quantity::value)
        .orElse(Double.NaN);
  }
}
