package io.torsio.services.view;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.ApplicationJson;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The couplings for one axis, in rank order. Numbers are unrounded and in their fields' units.
 *
 * @param subject the candidate that the answer is about: the named, the recommended or the nearest
 */
public record SelectionView(
    @Nullable String id,
    Map<String, Object> application,
    List<DerivedView> derived,
    @Nullable LoadView load,
    List<FindingView> assumptions,
    List<FindingView> warnings,
    @Nullable String recommended,
    @JsonPropertyDescription("Where nothing is suitable: what would have to change")
        @Nullable Nearest nearest,
    List<CandidateView> candidates,
    @JsonIgnore CandidateView subject,
    @JsonIgnore InputWords input) {
  /** A value that Torsio worked out or raised. */
  public record DerivedView(
      String field, double value, @OneOf({"mechanism", "recording", "input"}) String source) {}

  /** The coupling that comes nearest to being suitable. */
  public record Nearest(String coupling, List<ChangeView> changes) {}

  public static SelectionView of(Calculation calculation, InputFields fields, Texts texts) {
    Selection selection = calculation.selection();
    Application axis = selection.application();
    Assessment best = selection.best();
    boolean suitable = best.verdict() == Verdict.SUITABLE;
    List<CandidateView> candidates =
        selection.candidates().stream().map(each -> CandidateView.of(each, texts)).toList();
    return new SelectionView(
        axis.get(Fields.ID).orElse(null),
        ApplicationJson.given(axis, fields, Quantity::value),
        axis.derived().stream()
            .map(
                each ->
                    new DerivedView(
                        each.field().key(), each.value().value(), Ids.of(each.source())))
            .toList(),
        axis.load().map(load -> LoadView.of(load, calculation.input(), texts)).orElse(null),
        FindingView.of(selection.assumptions(), texts),
        FindingView.of(calculation.warnings(), calculation.input()::locate, texts),
        suitable ? best.coupling().designation() : null,
        suitable ? null : new Nearest(best.coupling().designation(), ChangeView.of(best, texts)),
        candidates,
        candidates.get(selection.candidates().indexOf(calculation.subject())),
        new InputWords(axis, calculation.input().draft(), fields, texts));
  }

  public List<CandidateView> others() {
    return candidates.stream().filter(each -> !each.coupling().equals(subject.coupling())).toList();
  }
}
