package io.torsio.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rules in force, in the order of the answer.
 *
 * @param expected the ids of those for which every axis has the input
 */
record Rules(
    List<Rule> all, Map<String, Rule> byId, List<Rule.Screen> screens, Set<String> expected) {
  /** Without its rules Torsio would call anything suitable, so their loss is never ignored. */
  static Rules load(Collection<Rule> company) {
    List<Rule> all = new ArrayList<>();
    ServiceLoader.load(RuleBook.class, RuleBook.class.getClassLoader())
        .forEach(book -> all.addAll(book.rules()));
    if (all.isEmpty()) {
      throw new IllegalStateException(
          "No rules were found. The jar has lost META-INF/services/" + RuleBook.class.getName());
    }
    for (Rule rule : company) {
      if (all.stream().anyMatch(other -> other.id().equals(rule.id()))) {
        throw new MethodFailedException(
            rule.id(), true, new IllegalStateException("two rules have this id"));
      }
      all.add(rule);
    }
    return new Rules(
        all,
        all.stream().collect(Collectors.toMap(Rule::id, rule -> rule)),
        all.stream().flatMap(rule -> rule.screen().stream()).toList(),
        all.stream().filter(Rule::isExpected).map(Rule::id).collect(Collectors.toSet()));
  }
}
