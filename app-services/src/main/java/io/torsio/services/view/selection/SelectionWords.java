package io.torsio.services.view.selection;

import io.torsio.i18n.Texts;
import io.torsio.selection.Advice;
import io.torsio.selection.Assessment;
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
    return changes(calculation.advice(), texts);
  }

  public static String changes(Advice advice, Texts texts) {
    return ChangeView.of(advice, texts).stream()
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

  /**
   * What follows a plot's heading where the axis has cases: the name of the governing one, which
   * the plots show.
   */
  public String plottedCase() {
    return calculation.subject().hasCases()
        ? " · " + texts.get("field.case") + " " + calculation.subject().caseName()
        : "";
  }

  /** Returns the frequency response, if both inertias and the coupling's stiffness are known. */
  public Optional<ResponseView> response() {
    return ResponseView.of(
        plotted(calculation.subject()), calculation.nextStiffer().map(this::plotted), texts);
  }

  /** Returns the torque over time, if the axis has a move or a recorded curve. */
  public Optional<CycleView> cycle() {
    return CycleView.of(plotted(calculation.subject()), calculation.input().curve(), texts);
  }

  private Assessment plotted(Assessment coupling) {
    String name = calculation.subject().caseName();
    return coupling.cases().stream()
        .filter(each -> each.caseName().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
