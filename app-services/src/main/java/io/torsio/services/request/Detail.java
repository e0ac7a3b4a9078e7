package io.torsio.services.request;

import org.jspecify.annotations.Nullable;

/** How much is said of the couplings that an answer is not about. */
public enum Detail {
  /** A verdict for each. */
  SUMMARY,
  /** Everything. */
  FULL,
  /**
   * Everything of a few; of many, everything of those worth a look. It is for people, and has no
   * id.
   */
  AT_A_GLANCE;

  /** The one with that id, or the default for none. */
  public static Detail of(@Nullable String id, Detail otherwise) {
    return id == null ? otherwise : Ids.parse("detail", id, new Detail[] {SUMMARY, FULL});
  }
}
