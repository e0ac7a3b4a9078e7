package io.torsio.services.view;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Remedy;
import io.torsio.services.request.Ids;
import java.math.RoundingMode;
import java.util.List;

/** A change to one field that would meet an objection. */
public record ChangeView(
    String field,
    @OneOf({"at-least", "at-most", "below"}) String relation,
    double value,
    String message) {
  static List<ChangeView> of(Assessment assessment, Texts texts) {
    return assessment.remedies().stream().map(remedy -> of(remedy, texts)).toList();
  }

  private static ChangeView of(Remedy remedy, Texts texts) {
    RoundingMode safe =
        remedy.relation() == Remedy.Relation.AT_LEAST ? RoundingMode.CEILING : RoundingMode.FLOOR;
    String relation = Ids.of(remedy.relation());
    String message =
        texts.get(
            "result." + relation,
            inSentence(FieldView.label(remedy.field(), texts), texts),
            texts.notation().bound(remedy.value(), safe));
    return new ChangeView(
        remedy.field().key(), relation.replace('_', '-'), remedy.value().value(), message);
  }

  /** German nouns keep their capital. */
  private static String inSentence(String label, Texts texts) {
    return texts.language() == Language.GERMAN || label.isEmpty()
        ? label
        : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }
}
