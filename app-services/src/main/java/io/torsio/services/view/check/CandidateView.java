package io.torsio.services.view.check;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Orders;
import io.torsio.services.request.Ids;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.catalog.PartView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One coupling's verdict, with its checks and figures. */
public record CandidateView(
    String coupling,
    String family,
    @OneOf({"suitable", "conditional", "unsuitable"}) String verdict,
    @Nullable String orderCode,
    List<PartView> parts,
    String governingCheck,
    List<CheckView> checks,
    FiguresView figures,
    @OneOf({"coupling", "load"}) @Nullable String softerSpring,
    @JsonIgnore CandidateWords words) {
  public static CandidateView of(Assessment assessment, Texts texts) {

    CandidateWords words = new CandidateWords(assessment, texts);
    return new CandidateView(
        assessment.coupling().designation(),
        assessment.coupling().family().code(),
        Ids.of(assessment.verdict()),
        Orders.completeCode(assessment).orElse(null),
        PartView.of(Orders.parts(assessment), texts),
        assessment.governing().id(),
        assessment.checks().stream()
            .map(check -> CheckView.of(assessment, new CheckWords(check, texts)))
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
