package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.google.common.base.Strings;
import io.torsio.i18n.Texts;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.services.calculation.Revision;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.KeptResult;
import io.torsio.services.view.OneOf;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier run came to, where today's answer is another.
 *
 * @param revision the message, not yet in words
 * @param lost whether a coupling that was suitable cannot be called that any more
 */
public record PreviousView(
    @Nullable String coupling,
    @Nullable String orderCode,
    @OneOf({"suitable", "conditional", "unsuitable"}) String verdict,
    @OneOf({"suitable", "conditional", "unsuitable"})
        @JsonPropertyDescription("Null if there was no coupling, or if no catalogue at hand has it")
        @Nullable String verdictNow,
    String message,
    @JsonIgnore Message revision,
    @JsonIgnore boolean lost) {
  /** Returns null if there is no earlier result, or if the answer has not changed. */
  public static @Nullable PreviousView of(@Nullable Revision revision, Texts texts) {
    if (revision == null || !revision.differs()) {
      return null;
    }
    KeptResult earlier = revision.earlier();
    Assessment now = revision.earlierNow();
    return new PreviousView(
        Strings.emptyToNull(earlier.coupling()),
        Strings.emptyToNull(earlier.orderCode()),
        Ids.of(earlier.verdict()),
        now == null ? null : Ids.of(now.verdict()),
        texts.get(revision.message()),
        revision.message(),
        revision.isLost());
  }
}
