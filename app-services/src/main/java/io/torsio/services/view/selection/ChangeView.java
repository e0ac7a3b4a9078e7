package io.torsio.services.view.selection;

import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.selection.Advice;
import io.torsio.selection.Remedy;
import io.torsio.selection.axis.Field;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.OneOf;
import java.math.RoundingMode;
import java.util.List;

/** A change to one field that would meet an objection. */
public record ChangeView(
    String field,
    @OneOf({"at-least", "at-most", "below"}) String relation,
    double value,
    String message) {
  static List<ChangeView> of(Advice advice, Texts texts) {
    return advice.changes().stream().map(remedy -> of(remedy, texts)).toList();
  }

  private static ChangeView of(Remedy remedy, Texts texts) {
    RoundingMode safe =
        remedy.relation() == Remedy.Relation.AT_LEAST ? RoundingMode.CEILING : RoundingMode.FLOOR;
    String relation = Ids.of(remedy.relation());
    // Bores are listed in millimetres, and one that is rounded in inches may be none of them.
    Notation notation =
        (remedy.field().reading() == Field.Reading.SHAFT ? Texts.of(texts.language()) : texts)
            .notation();
    String message =
        texts.get(
            "result." + relation,
            inSentence(FieldView.label(remedy.field(), texts), texts),
            notation.bound(remedy.value(), safe));
    return new ChangeView(
        remedy.field().key(), relation.replace('_', '-'), remedy.value().value(), message);
  }

  private static String inSentence(String label, Texts texts) {
    return Boolean.parseBoolean(texts.get("result.nouns-keep-capitals")) || label.isEmpty()
        ? label
        : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }
}
