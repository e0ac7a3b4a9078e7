package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.ApplicationJson;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Detail;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.check.CheckView;
import io.torsio.services.view.check.CheckWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The couplings for one axis, in rank order. Numbers are unrounded and in their fields' units.
 *
 * @param derived of an axis with cases, what is the same in all of them
 * @param drive of an axis with cases, that of the governing one
 * @param load null for an axis with cases, where each has its own
 * @param candidates those that the detail asks for
 */
public record SelectionView(
    @Nullable String id,
    Map<String, Object> application,
    List<DerivedView> derived,
    @Nullable DriveView drive,
    @Nullable LoadView load,
    List<FindingView> assumptions,
    List<FindingView> warnings,
    @Nullable String recommended,
    @JsonPropertyDescription("Where nothing is suitable: what would have to change")
        @Nullable Nearest nearest,
    @JsonPropertyDescription("Where nothing is suitable only because of an assumption")
        @Nullable ReliefView otherwise,
    @JsonPropertyDescription(
            "Where nothing is suitable and no maker or family was named: another maker's coupling that is")
        @Nullable ElsewhereView elsewhere,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonPropertyDescription(
            "Where nothing is suitable: a coupling that only its maker must confirm")
        @Nullable AskView ask,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FittedView fitted,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PreviousView previous,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<CaseView> cases,
    List<CandidateView> candidates,
    @JsonIgnore InputWords input,
    @JsonIgnore SelectionWords words) {

  /** A value that Torsio worked out or raised. */
  public record DerivedView(
      String field,
      double value,
      @OneOf({"mechanism", "recording", "input", "motor", "rating", "fitted"}) String source) {
    static List<DerivedView> of(List<Derived> derived) {
      return derived.stream()
          .map(
              each ->
                  new DerivedView(each.field().key(), each.value().value(), Ids.of(each.source())))
          .toList();
    }
  }

  /** The coupling that comes nearest to being suitable. */
  public record Nearest(
      String coupling,
      List<ChangeView> changes,
      @JsonInclude(JsonInclude.Include.NON_EMPTY)
          @JsonPropertyDescription("The checks that stay unconfirmed after the changes")
          @Nullable List<CheckView> open) {
    static Nearest of(Calculation calculation, Texts texts) {
      Assessment subject = calculation.subject();
      return new Nearest(
          subject.coupling().designation(),
          ChangeView.of(calculation.advice(), texts),
          calculation.advice().open().stream()
              .map(check -> CheckView.open(subject, new CheckWords(check, texts)))
              .toList());
    }
  }

  public static SelectionView of(
      Calculation calculation, InputFields fields, Texts texts, Detail detail) {
    Axis axis = calculation.subject().axis();
    Application governing = calculation.subject().application();
    Answer answer = calculation.answer();
    List<Derived> derived = new ArrayList<>(governing.derived());
    if (axis.hasCases()) {
      axis.cases().forEach(each -> derived.retainAll(each.derived()));
    }
    Optional<Load> load = governing.load().filter(unused -> !axis.hasCases());
    return new SelectionView(
        governing.get(Fields.ID).orElse(null),
        ApplicationJson.given(axis, fields, Quantity::value),
        DerivedView.of(derived),
        DriveView.of(governing, texts),
        load.map(it -> LoadView.of(it, calculation.input(), texts)).orElse(null),
        FindingView.of(calculation.selection().assumptions(), texts),
        FindingView.of(calculation.warnings(), calculation.input()::locate, texts),
        answer.isSuitable() ? answer.best().coupling().designation() : null,
        answer.isSuitable() ? null : Nearest.of(calculation, texts),
        answer.relief() == null ? null : ReliefView.of(answer.relief(), texts),
        answer.elsewhere() == null ? null : ElsewhereView.of(answer.elsewhere(), texts),
        answer.toAsk() == null ? null : AskView.of(answer.toAsk(), texts),
        FittedView.of(answer, texts),
        PreviousView.of(calculation.revision(), texts),
        axis.hasCases() ? CaseView.of(calculation, derived, fields, texts) : null,
        CandidateView.of(shown(calculation, detail), texts),
        new InputWords(axis.shared(), derived, load, calculation.input().draftOf(0), fields, texts),
        new SelectionWords(calculation, texts));
  }

  private static List<Assessment> shown(Calculation calculation, Detail detail) {
    return switch (detail) {
      case SUMMARY -> List.of();
      case AT_A_GLANCE -> calculation.atAGlance();
      case FULL -> calculation.candidates();
    };
  }

  /** Returns the cases, or an empty list for an axis that has none. */
  public List<CaseView> allCases() {
    return cases == null ? List.of() : cases;
  }

  /**
   * The candidate that the answer is about: the named, the fitted, the recommended or the nearest.
   */
  public CandidateView subject() {
    Assessment subject = words.calculation().subject();
    return candidates.stream()
        .filter(each -> each.coupling().equals(subject.coupling().designation()))
        .findFirst()
        .orElseGet(() -> CandidateView.of(subject, words.texts()));
  }

  /** Every candidate, in short. */
  public List<VerdictsView.Brief> all() {
    return words.calculation().candidates().stream()
        .map(each -> VerdictsView.Brief.of(each, words.texts()))
        .toList();
  }

  /** Returns the object to write as JSON: only the verdicts for a summary, or else this view. */
  public Object in(Detail detail) {
    return detail == Detail.SUMMARY
        ? new VerdictsView(
            id,
            application,
            assumptions,
            warnings,
            recommended,
            nearest,
            otherwise,
            elsewhere,
            ask,
            fitted,
            previous,
            all())
        : this;
  }

  /** Of the others, each family's best and its nearest miss. */
  public List<CandidateView> nearestOthers() {
    List<String> near =
        words.calculation().selection().highlights().stream()
            .map(each -> each.coupling().designation())
            .toList();
    return others().stream().filter(each -> near.contains(each.coupling())).toList();
  }

  /** Counts the candidates, other than the subject, that are listed without their working. */
  public int folded() {
    return words.calculation().candidates().size() - 1 - others().size();
  }

  public List<CandidateView> others() {
    String subject = words.calculation().subject().coupling().designation();
    return candidates.stream().filter(each -> !each.coupling().equals(subject)).toList();
  }
}
