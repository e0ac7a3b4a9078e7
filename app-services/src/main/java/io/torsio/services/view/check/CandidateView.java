package io.torsio.services.view.check;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.services.Orders;
import io.torsio.services.request.Ids;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.catalog.PartView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One coupling's verdict, with its checks and figures. */
public record CandidateView(
    String coupling,
    String family,
    @OneOf({"suitable", "conditional", "unsuitable"}) String verdict,
    @Nullable String orderCode,
    List<PartView> parts,
    String governingCheck,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String governingCase,
    List<CheckView> checks,
    FiguresView figures,
    @OneOf({"coupling", "load"}) @Nullable String softerSpring,
    @JsonIgnore CandidateWords words) {
  public static CandidateView of(Assessment assessment, Texts texts) {
    return of(List.of(assessment), texts).get(0);
  }

  /**
   * Couplings share the checks that were skipped. Wording those once saves more than 5 % of a full
   * answer.
   */
  public static List<CandidateView> of(List<Assessment> assessments, Texts texts) {
    Map<Check, CheckWords> skipped = new HashMap<>();
    Function<Check, CheckWords> anew = check -> new CheckWords(check, texts);
    Function<Check, CheckWords> words =
        check ->
            check.status() == Check.Status.SKIPPED
                ? skipped.computeIfAbsent(check, anew)
                : anew.apply(check);
    return assessments.stream().map(each -> of(each, texts, words)).toList();
  }

  private static CandidateView of(
      Assessment assessment, Texts texts, Function<Check, CheckWords> checks) {

    CandidateWords words = new CandidateWords(assessment, texts);
    Optional<OrderCode> code = Orders.of(assessment);
    return new CandidateView(
        assessment.coupling().designation(),
        assessment.coupling().family().code(),
        Ids.of(assessment.verdict()),
        code.filter(it -> it.form() == CodeForm.COMPLETE).map(OrderCode::text).orElse(null),
        PartView.of(code.map(OrderCode::parts).orElse(List.of()), texts),
        assessment.governing().id(),
        assessment.hasCases() ? assessment.caseName() : null,
        assessment.checks().stream()
            .map(check -> CheckView.of(assessment, checks.apply(check)))
            .toList(),
        FiguresView.of(words.typedFigures()),
        assessment.softerSpring().map(Ids::of).orElse(null),
        words);
  }

  public boolean suitable() {
    return verdict.equals("suitable");
  }

  /** The order code, or the designation where none can be written. */
  public String code() {
    return orderCode == null ? coupling : orderCode;
  }

  public CheckView governing() {
    return words.governing();
  }

  public List<CheckView> checksMade() {
    return checks.stream().filter(CheckView::made).toList();
  }

  public List<CheckView> checksNotMade() {
    return checks.stream().filter(check -> !check.made()).toList();
  }
}
