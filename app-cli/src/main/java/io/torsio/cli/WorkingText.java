package io.torsio.cli;

import io.torsio.cli.Screen.Cell;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Step;
import io.torsio.services.wording.ResultWords;
import java.util.ArrayList;
import java.util.List;

/** All the working, for {@code --explain} and {@code load}: every formula with its numbers. */
final class WorkingText {
  private final Screen screen;
  private final Texts texts;
  private final ResultWords words;

  WorkingText(Screen screen, Texts texts) {
    this.screen = screen;
    this.texts = texts;
    words = new ResultWords(texts);
  }

  void write(Selection selection, List<Field<?>> fields) {
    Application axis = selection.application();
    List<List<Cell>> input = new ArrayList<>();
    for (Field<?> field : fields) {
      Object value = axis.given().get(field);
      if (value != null) {
        input.add(
            List.of(
                Cell.of(words.label(field)),
                Cell.of(field.symbol()),
                Cell.of(words.value(field, value))));
      }
    }
    for (Derived derived : axis.derived()) {
      input.add(
          List.of(
              Cell.of(words.label(derived.field())),
              Cell.of(derived.field().symbol()),
              Cell.of(
                  words.value(derived.field(), derived.value()) + ", " + words.source(derived))));
    }
    screen.blank().heading(texts.get("result.input")).table(input);
    axis.load()
        .ifPresent(
            load -> {
              screen.blank().heading(texts.get("sheet.derived-loads"));
              steps(load.steps());
            });
    selection.candidates().forEach(this::candidate);
  }

  void steps(List<Step> steps) {
    screen.table(
        steps.stream()
            .map(step -> List.of(Cell.of(words.label(step)), Cell.of(words.formula(step))))
            .toList());
  }

  private void candidate(Assessment candidate) {
    screen
        .blank()
        .line(
            candidate.coupling().designation() + ": " + words.verdict(candidate.verdict()),
            SelectionText.style(candidate.verdict()));
    List<List<Cell>> rows = new ArrayList<>();
    for (Check check : candidate.checks()) {
      String note = check.note().map(texts::get).orElse("");
      String rule =
          candidate.isMakersRule(check) || check.status() == Check.Status.SKIPPED
              ? ""
              : " (" + words.rule(candidate, check) + ")";
      rows.add(
          List.of(
              Cell.of(words.label(check)),
              Cell.of(words.status(check)).in(SelectionText.style(check)),
              Cell.of((words.formula(check) + rule + "  " + note).strip())));
    }
    screen.table(rows);
    steps(candidate.figures());
  }
}
