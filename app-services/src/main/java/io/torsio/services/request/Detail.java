package io.torsio.services.request;

import org.jspecify.annotations.Nullable;

/** How much is said of the couplings that an answer is not about. */
public enum Detail {
  /** Each coupling gets only its verdict, without the working. */
  SUMMARY,
  /** Each coupling gets all its checks and figures. */
  FULL,
  /**
   * A short list is shown in full, and a long one only for the couplings worth a look. This level
   * is for people, and cannot be asked for by an id.
   */
  AT_A_GLANCE;

  /** The one with that id, or the default for none. */
  public static Detail of(@Nullable String id, Detail otherwise) {
    return id == null ? otherwise : Ids.parse("detail", id, new Detail[] {SUMMARY, FULL});
  }
}
