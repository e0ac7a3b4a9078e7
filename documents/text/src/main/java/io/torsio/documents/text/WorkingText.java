package io.torsio.documents.text;

import io.torsio.documents.text.Screen.Cell;
import io.torsio.i18n.Texts;
import io.torsio.services.view.StepView;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.check.CheckView;
import io.torsio.services.view.selection.CaseView;
import io.torsio.services.view.selection.DriveView;
import io.torsio.services.view.selection.InputWords;
import io.torsio.services.view.selection.LoadView;
import io.torsio.services.view.selection.SelectionView;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the working, for {@code --explain} and {@code load}: every formula with its numbers. */
public record WorkingText(Screen screen, Texts texts) {
  public void write(SelectionView selection) {
    input(
        texts.get("result.input"),
        selection.input(),
        selection.cases() == null ? selection.drive() : null,
        selection.load());
    for (CaseView each : selection.allCases()) {
      input(texts.get("field.case") + ": " + each.name(), each.input(), each.drive(), each.load());
    }
    selection.candidates().forEach(this::candidate);
  }

  private void input(
      String heading, InputWords input, @Nullable DriveView drive, @Nullable LoadView load) {
    Stream<List<String>> given =
        input.given().stream().map(line -> List.of(line.label(), line.symbol(), line.understood()));
    Stream<List<String>> derived =
        input.derived().stream()
            .map(
                line ->
                    List.of(line.label(), line.symbol(), line.understood() + ", " + line.origin()));
    screen.blank().heading(heading).columns(Stream.concat(given, derived));
    if (drive != null && !drive.steps().isEmpty()) {
      screen.blank().heading(texts.get("result.drive"));
      steps(drive.steps());
    }
    if (load != null) {
      screen.blank().heading(texts.get("sheet.derived-loads"));
      steps(load.steps());
    }
  }

  public void write(LoadView load) {
    steps(load.steps());
    if (!load.assumptions().isEmpty()) {
      screen
          .blank()
          .paragraph(
              texts.get("result.assumed") + ": ", SelectionText.sentences(load.assumptions()));
    }
  }

  private void steps(List<StepView> steps) {
    screen.columns(steps.stream().map(step -> List.of(step.label(), step.formula())));
  }

  private void candidate(CandidateView candidate) {
    screen
        .blank()
        .line(
            candidate.coupling() + ": " + candidate.words().verdict(),
            SelectionText.style(candidate.verdict()))
        .table(candidate.checks().stream().map(WorkingText::row).toList());
    steps(candidate.words().figures());
  }

  private static List<Cell> row(CheckView check) {
    String rule = check.byMaker() || !check.made() ? "" : " (" + check.whoseRule() + ")";
    return List.of(
        Cell.of(
            check.words().label()
                + (check.caseName() == null || !check.made() ? "" : " (" + check.caseName() + ")")),
        Cell.of(check.words().status()).in(SelectionText.style(check.status())),
        Cell.of((check.working() + rule + "  " + check.remarks()).strip()));
  }
}
