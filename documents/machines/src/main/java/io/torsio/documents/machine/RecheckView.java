package io.torsio.documents.machine;

import io.torsio.services.request.Ids;
import io.torsio.services.view.OneOf;
import io.torsio.services.view.selection.PreviousView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one saved file.
 *
 * @param changes the axes whose answer is another today
 */
public record RecheckView(
    String file,
    @OneOf({"unchanged", "changed", "unsuitable", "unknown", "error"}) String status,
    String message,
    List<Change> changes) {
  /** One axis, by its name if it has one. */
  public record Change(@Nullable String id, PreviousView previous) {}

  /** How a file ends, with the most serious last. */
  enum Status {
    /** It kept no result. */
    UNKNOWN,
    UNCHANGED,
    /** An answer is another, but every earlier coupling still suits. */
    CHANGED,
    /** It could not be checked, in whole or in part. */
    ERROR,
    /** An earlier coupling is no longer suitable. */
    UNSUITABLE
  }

  public boolean hasLostACoupling() {
    return status.equals(Ids.of(Status.UNSUITABLE));
  }

  public boolean hasFailed() {
    return status.equals(Ids.of(Status.ERROR));
  }
}
