package io.torsio.services.input;

import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.regex.Pattern;

/** Writes one of a draft's values anew. One that cannot be read stays as it was typed. */
record Respelling(Draft draft, Draft.Entry entry) {
  /** Such as 1,400, which has thousands in one language and decimals in another. */
  private static final Pattern TWO_READINGS =
      Pattern.compile("(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])");

  String forAnyLanguage(FieldReader other) {
    Field<?> field = other.field();
    String typed = entry.reader().asTyped(entry.raw());
    boolean same =
        !TWO_READINGS.matcher(typed).find()
            && draft.copy().put(other, typed).value(field).equals(draft.value(field));
    return same ? typed : exact();
  }

  /** A shaft keeps its tolerance and length, and an offset that goes both ways its sign. */
  String exact() {
    Field<?> field = entry.reader().field();
    if (!(draft.value(field).orElse(null) instanceof Quantity value)) {
      return entry.reader().asTyped(entry.raw());
    }
    String text = FieldReader.asText(value);
    if (field.equals(Fields.AXIAL) && Draft.BOTH_WAYS.matcher(entry.raw().toString()).find()) {
      return "±" + text.replace("-", "");
    }
    return field.reading() != Field.Reading.SHAFT
        ? text
        : entry
            .reader()
            .detailsOf(entry.raw())
            .map(
                details ->
                    text
                        + details.tolerance().map(fit -> " " + fit).orElse("")
                        + details
                            .length()
                            .map(length -> " x " + FieldReader.asText(length))
                            .orElse(""))
            .orElse(text);
  }
}
