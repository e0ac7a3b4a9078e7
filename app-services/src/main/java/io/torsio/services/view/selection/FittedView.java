package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Orders;
import io.torsio.services.calculation.Answer;
import io.torsio.services.request.Ids;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.check.CandidateWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What comes of the coupling that is built in or has been chosen. Its checks are the first
 * candidate's.
 *
 * @param instead the code of the coupling to take in its place
 */
public record FittedView(
    String coupling,
    @Nullable String orderCode,
    @OneOf({"suitable", "conditional", "unsuitable"}) String verdict,
    @Nullable String instead,
    String message,
    @JsonIgnore String remedy) {
  /** Null for an answer that chooses a coupling. */
  public static @Nullable FittedView of(Answer answer, Texts texts) {
    if (!answer.isAboutFitted()) {
      return null;
    }
    Assessment fitted = answer.best();
    String instead = answer.instead() == null ? null : Orders.code(answer.instead());
    String remedy =
        answer.isSuitable() || answer.elsewhere() != null
            ? ""
            : instead == null ? texts.get("case.none-instead") : texts.get("case.instead", instead);
    List<String> sentences = new ArrayList<>();
    sentences.add(texts.get("case.fitted." + Ids.of(fitted.verdict()), Orders.code(fitted)));
    sentences.addAll(new CandidateWords(fitted, texts).objections());
    sentences.add(remedy);
    return new FittedView(
        fitted.coupling().designation(),
        Orders.completeCode(fitted).orElse(null),
        Ids.of(fitted.verdict()),
        instead,
        String.join(" ", sentences).strip(),
        remedy);
  }
}
