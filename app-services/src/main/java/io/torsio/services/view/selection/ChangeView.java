package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.selection.Advice;
import io.torsio.selection.Remedy;
import io.torsio.selection.axis.Field;
import io.torsio.services.request.Ids;
import io.torsio.services.view.FieldView;
import io.torsio.services.view.OneOf;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A change to one field that would meet an objection. */
public record ChangeView(
    String field,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonProperty("case")
        @JsonPropertyDescription("The one case that it is about")
        @Nullable String caseName,
    @OneOf({"at-least", "at-most", "below", "is"}) String relation,
    @JsonPropertyDescription("Null for a text such as a tolerance class, which the message names")
        @Nullable Double value,
    String message) {
  static List<ChangeView> of(Advice advice, Texts texts) {
    return Stream.concat(
            advice.replacements().entrySet().stream()
                .map(
                    text ->
                        new ChangeView(
                            text.getKey().key(),
                            null,
                            "is",
                            null,
                            inSentence(FieldView.label(text.getKey(), texts), texts)
                                + " "
                                + text.getValue())),
            Stream.concat(
                advice.changes().stream().map(remedy -> of(remedy, null, texts)),
                advice.inCases().entrySet().stream()
                    .flatMap(
                        own ->
                            own.getValue().stream()
                                .map(remedy -> of(remedy, own.getKey(), texts)))))
        .toList();
  }

  private static ChangeView of(Remedy remedy, @Nullable String caseName, Texts texts) {
    RoundingMode safe =
        remedy.relation() == Remedy.Relation.AT_LEAST ? RoundingMode.CEILING : RoundingMode.FLOOR;
    String relation = Ids.of(remedy.relation());
    // Bores and hubs are in millimetres, so a bore, a length or a gap that is rounded in inches may
    // not do.
    boolean exact =
        remedy.field().reading() == Field.Reading.SHAFT
            || (remedy.field().group() == Field.Group.INSTALLATION
                && remedy.value() instanceof Length);
    Notation notation = (exact ? Texts.of(texts.language()) : texts).notation();
    String message =
        texts.get(
            "result." + relation,
            inSentence(FieldView.label(remedy.field(), texts), texts),
            notation.bound(remedy.value(), safe));
    return new ChangeView(
        remedy.field().key(),
        caseName,
        relation.replace('_', '-'),
        remedy.value().value(),
        caseName == null ? message : texts.get("case.change-in", message, caseName));
  }

  private static String inSentence(String label, Texts texts) {
    return Boolean.parseBoolean(texts.get("result.nouns-keep-capitals")) || label.isEmpty()
        ? label
        : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }
}
