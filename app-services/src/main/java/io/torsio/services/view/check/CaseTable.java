package io.torsio.services.view.check;

import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.services.request.Ids;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A coupling's checks against the cases of its axis. */
public record CaseTable(List<String> cases, List<Line> lines) {
  /** A check as it is in the case that is hardest on it, and its outcome in each. */
  public record Line(CheckView check, List<Outcome> outcomes) {}

  /**
   * One check in one case.
   *
   * @param shown its utilisation or, where it has none, its status
   * @param governs whether this case is harder on it than some other, and none is harder
   */
  public record Outcome(String shown, String status, boolean governs) {}

  /** The checks that were made in any case. An axis that runs in one way has no columns. */
  static CaseTable of(Assessment assessment, Texts texts) {
    List<Assessment> cases = assessment.hasCases() ? assessment.cases() : List.of();
    List<Line> lines = new ArrayList<>();
    for (Check governing : assessment.checks()) {
      if (governing.status() != Check.Status.SKIPPED) {
        Outcome hardest = outcome(governing, texts);
        List<Outcome> outcomes =
            cases.stream()
                .map(
                    each ->
                        each.checks().stream()
                            .filter(check -> check.id().equals(governing.id()))
                            .findFirst()
                            .map(check -> outcome(check, texts))
                            .orElse(outcome(null, texts)))
                .toList();
        boolean differ = !outcomes.stream().allMatch(hardest::equals);
        lines.add(
            new Line(
                CheckView.of(assessment, new CheckWords(governing, texts)),
                outcomes.stream()
                    .map(
                        each ->
                            new Outcome(each.shown, each.status, differ && each.equals(hardest)))
                    .toList()));
      }
    }
    return new CaseTable(cases.stream().map(Assessment::caseName).toList(), lines);
  }

  /** The same checks in as many tables as it takes for none to have more than so many cases. */
  public List<CaseTable> split(int most) {
    List<CaseTable> tables = new ArrayList<>();
    for (int from = 0; from == 0 || from < cases.size(); from += most) {
      int start = from;
      int end = Math.min(cases.size(), from + most);
      tables.add(
          new CaseTable(
              cases.subList(start, end),
              lines.stream()
                  .map(line -> new Line(line.check, line.outcomes.subList(start, end)))
                  .toList()));
    }
    return tables;
  }

  private static Outcome outcome(@Nullable Check check, Texts texts) {
    if (check == null || check.status() == Check.Status.SKIPPED) {
      return new Outcome("–", Ids.of(Check.Status.SKIPPED), false);
    }
    CheckWords words = new CheckWords(check, texts);
    return new Outcome(
        words.utilisation().isEmpty() ? words.status() : words.utilisation(),
        Ids.of(check.status()),
        false);
  }
}
