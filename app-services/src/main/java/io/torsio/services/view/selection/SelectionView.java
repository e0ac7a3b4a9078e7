package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The couplings for one axis, in rank order. Numbers are unrounded and in their fields' units.
 *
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
    List<CandidateView> candidates,
    @JsonIgnore InputWords input,
    @JsonIgnore SelectionWords words) {
  private static final int MOST_AT_A_GLANCE = 20;

  /** A value that Torsio worked out or raised. */
  public record DerivedView(
      String field,
      double value,
      @OneOf({"mechanism", "recording", "input", "motor", "rating"}) String source) {}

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
              .map(check -> CheckView.of(subject, new CheckWords(check, texts)))
              .toList());
    }
  }

  public static SelectionView of(
      Calculation calculation, InputFields fields, Texts texts, Detail detail) {
    Selection selection = calculation.selection();
    Application axis = selection.application();
    Answer answer = calculation.answer();

    return new SelectionView(
        axis.get(Fields.ID).orElse(null),
        ApplicationJson.given(axis, fields, Quantity::value),
        axis.derived().stream()
            .map(
                each ->
                    new DerivedView(
                        each.field().key(), each.value().value(), Ids.of(each.source())))
            .toList(),
        DriveView.of(axis, texts),
        axis.load().map(load -> LoadView.of(load, calculation.input(), texts)).orElse(null),
        FindingView.of(selection.assumptions(), texts),
        FindingView.of(calculation.warnings(), calculation.input()::locate, texts),
        answer.isSuitable() ? answer.best().coupling().designation() : null,
        answer.isSuitable() ? null : Nearest.of(calculation, texts),
        answer.relief() == null ? null : ReliefView.of(answer.relief(), texts),
        answer.elsewhere() == null ? null : ElsewhereView.of(answer.elsewhere(), texts),
        answer.toAsk() == null ? null : AskView.of(answer.toAsk(), texts),
        CandidateView.of(shown(calculation, detail), texts),
        new InputWords(axis, calculation.input(), fields, texts),
        new SelectionWords(calculation, texts));
  }

  private static List<Assessment> shown(Calculation calculation, Detail detail) {
    List<Assessment> all = calculation.selection().candidates();
    if (detail == Detail.SUMMARY) {
      return List.of();
    }
    if (detail == Detail.FULL || all.size() <= MOST_AT_A_GLANCE) {
      return all;
    }
    List<Assessment> highlights = calculation.selection().highlights();
    return all.stream()
        .filter(each -> each.equals(calculation.subject()) || highlights.contains(each))
        .toList();
  }

  /** The candidate that the answer is about: the named, the recommended or the nearest. */
  public CandidateView subject() {
    Assessment subject = words.calculation().subject();
    return candidates.stream()
        .filter(each -> each.coupling().equals(subject.coupling().designation()))
        .findFirst()
        .orElseGet(() -> CandidateView.of(subject, words.texts()));
  }

  /** Every candidate, in short. */
  public List<VerdictsView.Brief> all() {
    return words.calculation().selection().candidates().stream()
        .map(each -> VerdictsView.Brief.of(each, words.texts()))
        .toList();
  }

  /** What is written as JSON. */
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

  /** How many candidates are only in short. */
  public int folded() {
    return words.calculation().selection().candidates().size() - 1 - others().size();
  }

  public List<CandidateView> others() {
    String subject = words.calculation().subject().coupling().designation();
    return candidates.stream().filter(each -> !each.coupling().equals(subject)).toList();
  }
}
