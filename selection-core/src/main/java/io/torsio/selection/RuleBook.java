package io.torsio.selection;

import java.util.List;

/** A list of rules, found through {@link java.util.ServiceLoader} beside this module's classes. */
public interface RuleBook {
  /** In the order in which an answer lists their checks. */
  List<Rule> rules();
}
