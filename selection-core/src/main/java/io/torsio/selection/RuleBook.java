package io.torsio.selection;

import java.util.List;

/**
 * How Torsio finds its own rules. It is no part of the promised API: a company registers a {@link
 * Rule}.
 *
 * @since 1.2.0
 */
public interface RuleBook {
  /** Returns the rules in the order in which an answer lists their checks. */
  List<Rule> rules();
}
