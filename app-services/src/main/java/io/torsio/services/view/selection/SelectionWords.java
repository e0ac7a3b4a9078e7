package io.torsio.services.view.selection;

import io.torsio.i18n.Texts;
import io.torsio.selection.Check;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.view.check.CheckWords;
import io.torsio.services.view.check.CycleView;
import io.torsio.services.view.check.ResponseView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a reader is shown of a selection beyond its data. Each part is worked out when it is asked
 * for.
 */
public record SelectionWords(Calculation calculation, Texts texts) {
  public AssumptionsView assumptions() {
    return AssumptionsView.of(calculation, texts);
  }

  /** "load shaft of at least 14 mm; radial offset below 0.12 mm"; empty if no number helps. */
  public String changes() {
    return ChangeView.of(calculation.advice(), texts).stream()
        .map(ChangeView::message)
        .collect(Collectors.joining("; "));
  }

  /** What stays unconfirmed after those changes; empty if the coupling is then suitable. */
  public String staysOpen() {
    List<Check> open = calculation.advice().open();
    return open.isEmpty()
        ? ""
        : texts.get("result.stays-open")
            + " "
            + open.stream()
                .map(check -> new CheckWords(check, texts).message())
                .collect(Collectors.joining(" "));
  }

  /** Empty without both inertias. */
  public Optional<ResponseView> response() {
    return ResponseView.of(calculation.subject(), calculation.nextStiffer(), texts);
  }

  /** Empty without a move or a recording's curve. */
  public Optional<CycleView> cycle() {
    return CycleView.of(calculation.subject(), calculation.input().curve(), texts);
  }
}
