package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Orders;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.check.CandidateWords;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A selection with no working. */
public record VerdictsView(
    @Nullable String id,
    Map<String, Object> application,
    List<FindingView> assumptions,
    List<FindingView> warnings,
    @Nullable String recommended,
    SelectionView.@Nullable Nearest nearest,
    @Nullable ReliefView otherwise,
    @Nullable ElsewhereView elsewhere,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AskView ask,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FittedView fitted,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PreviousView previous,
    List<Brief> candidates) {
  /** One coupling's verdict. */
  public record Brief(
      String coupling,
      String family,
      @OneOf({"suitable", "conditional", "unsuitable"}) String verdict,
      @Nullable String orderCode,
      String governingCheck,
      @JsonIgnore CandidateWords words) {
    static Brief of(Assessment assessment, Texts texts) {
      return new Brief(
          assessment.coupling().designation(),
          assessment.coupling().family().code(),
          Ids.of(assessment.verdict()),
          Orders.completeCode(assessment).orElse(null),
          assessment.governing().id(),
          new CandidateWords(assessment, texts));
    }
  }
}
