package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.i18n.Texts;
import io.torsio.selection.Relief;
import io.torsio.services.input.FieldReader;

/**
 * An assumed value that is all that keeps a coupling from being suitable, and the one with which it
 * would be.
 *
 * @param leads whether it stands before other advice, and not after it
 */
public record ReliefView(
    String field, String value, String coupling, String message, @JsonIgnore boolean leads) {
  public static ReliefView of(Relief relief, Texts texts) {
    String key = relief.field().key();
    return new ReliefView(
        key,
        FieldReader.asText(relief.value()),
        relief.coupling().designation(),
        texts.get("result.relief." + key, relief.coupling().designation()),
        relief.isLikely());
  }
}
