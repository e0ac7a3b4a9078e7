package io.torsio.documents.batch;

import io.torsio.catalog.Coupling;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.selection.Assessment;
import io.torsio.services.calculation.Answer;
import io.torsio.services.view.catalog.CodeWords;
import io.torsio.services.view.check.CandidateWords;
import io.torsio.services.view.selection.AskView;
import io.torsio.services.view.selection.ElsewhereView;
import io.torsio.services.view.selection.ReliefView;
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

  /**
   * What speaks against the nearest coupling, warnings, and the torque to limit the drive to.
   *
   * @param code of a suitable coupling
   */
  List<String> sentences(Answer answer, @Nullable OrderCode code) {
    Assessment best = answer.best();
    CandidateWords words = new CandidateWords(best, texts);
    boolean suitable = answer.isSuitable();
    List<String> sentences = new ArrayList<>();
    if (!suitable) {
      if (answer.toAsk() != null) {
        sentences.add(AskView.of(answer.toAsk(), texts).message());
      }

      sentences.add(texts.get("batch.nearest", best.coupling().designation()));
      sentences.addAll(words.objections());
    }
    if (answer.relief() != null) {
      sentences.add(
          answer.relief().isLikely() ? 0 : sentences.size(),
          ReliefView.of(answer.relief(), texts).message());
    }
    sentences.add(code == null ? "" : new CodeWords(texts).toConfirm(code));
    sentences.add(methods.computeIfAbsent(best.coupling(), coupling -> words.whoseMethod()));
    Assessment other = answer.elsewhere();
    if (other != null) {
      sentences.add(
          elsewhere.computeIfAbsent(
              other.coupling(), coupling -> ElsewhereView.of(other, texts).message()));
    }
    for (Finding warning : best.warnings()) {
      sentences.add(texts.get(warning.message()));
    }
    sentences.add(suitable ? words.torqueLimit() : "");
    sentences.removeIf(String::isEmpty);
    return sentences;
  }
}
