package io.torsio.selection;

/** What a coupling's checks come to, best first. */
public enum Verdict {
  /** No check fails or is unconfirmed. */
  SUITABLE,
  /** No check fails, but a figure that one needs is lacking. Never recommended. */
  CONDITIONAL,
  UNSUITABLE
}
