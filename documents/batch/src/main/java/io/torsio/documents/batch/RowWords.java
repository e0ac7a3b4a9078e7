package io.torsio.documents.batch;

import io.torsio.catalog.Coupling;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.services.calculation.Answer;
import io.torsio.services.view.check.CandidateWords;
import io.torsio.services.view.selection.AskView;
import io.torsio.services.view.selection.ElsewhereView;
import io.torsio.services.view.selection.FittedView;
import io.torsio.services.view.selection.PreviousView;
import io.torsio.services.view.selection.ReliefView;
import io.torsio.services.view.selection.SelectionWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a row's message says of its coupling. Sentences about a coupling alone are worded once.
 * Thread-safe.
 */
final class RowWords {

  private final Texts texts;
  private final Map<Coupling, String> methods = new ConcurrentHashMap<>();
  private final Map<Coupling, String> elsewhere = new ConcurrentHashMap<>();

  RowWords(Texts texts) {
    this.texts = texts;
  }

  /** What all rows of an axis say before and after the warnings of their own case. */
  record Sentences(List<String> before, String after, Texts texts) {
    List<String> around(List<Finding> warnings) {
      List<String> all = new ArrayList<>(before);
      warnings.forEach(warning -> all.add(texts.get(warning.message())));
      all.add(after);
      all.removeIf(String::isEmpty);
      return all;
    }
  }

  /**
   * What has changed, what speaks against the fitted or nearest coupling, and the torque to limit
   * the drive to.
   */
  Sentences sentences(Answer answer, @Nullable PreviousView previous) {
    Assessment best = answer.best();
    CandidateWords words = new CandidateWords(best, texts);
    boolean suitable = answer.isSuitable();
    List<String> sentences = new ArrayList<>();
    FittedView fitted = suitable ? null : FittedView.of(answer, texts);
    sentences.add(fitted == null ? "" : fitted.message());
    if (answer.toAsk() != null) {
      AskView ask = AskView.of(answer.toAsk(), texts);
      String changes = ask.leads() ? "" : SelectionWords.changes(answer.toAsk().advice(), texts);
      sentences.add(
          changes.isEmpty() ? "" : texts.get("result.would-do-with", ask.coupling(), changes));
      sentences.add(ask.message());
    }
    if (!suitable && fitted == null) {
      sentences.add(texts.get("batch.nearest", best.coupling().designation()));
      sentences.addAll(words.objections());
    }
    if (answer.relief() != null) {
      sentences.add(
          answer.relief().isLikely() && fitted == null ? 0 : sentences.size(),
          ReliefView.of(answer.relief(), texts).message());
    }
    sentences.add(suitable ? words.toConfirm() : "");
    sentences.add(methods.computeIfAbsent(best.coupling(), coupling -> words.whoseMethod()));
    Assessment other = answer.elsewhere();
    if (other != null) {
      sentences.add(
          elsewhere.computeIfAbsent(
              other.coupling(), coupling -> ElsewhereView.of(other, texts).message()));
    }
    sentences.add(suitable ? words.governingCase() : "");
    if (previous != null) {
      sentences.add(0, previous.message());
    }
    return new Sentences(sentences, suitable ? words.torqueLimit() : "", texts);
  }
}
