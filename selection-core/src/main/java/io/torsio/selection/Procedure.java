package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** How a family's couplings are checked: by its method, and then by the rules for every family. */
record Procedure(SelectionMethod method, List<Rule> rules) {
  /** Without its rules Torsio would call anything suitable, so their loss is never ignored. */
  static List<Rule> loadRules() {
    List<Rule> rules = new ArrayList<>();
    ServiceLoader.load(RuleBook.class, RuleBook.class.getClassLoader())
        .forEach(book -> rules.addAll(book.rules()));
    if (rules.isEmpty()) {
      throw new IllegalStateException(
          "No rules were found. The jar has lost META-INF/services/" + RuleBook.class.getName());
    }
    return List.copyOf(rules);
  }

  Assessment assess(Application axis, Coupling coupling) {
    return run(axis, coupling, false);
  }

  /** Leaves the coupling at the first objection. */
  Optional<Assessment> ifSuitable(Application axis, Coupling coupling) {
    return Optional.of(run(axis, coupling, true)).filter(it -> it.verdict() == Verdict.SUITABLE);
  }

  /** Empty for a check that only the method makes. */
  Optional<Rule> ruleOf(Check check) {
    return rules.stream().filter(rule -> rule.id().equals(check.id())).findFirst();
  }

  private Assessment run(Application axis, Coupling coupling, boolean untilOneObjects) {
    List<Check> own = method.checks(axis, coupling);
    List<Check> checks = new ArrayList<>(own.size() + rules.size());
    Message pastTable = FactorRules.pastTheEnd(axis, coupling);
    boolean objected = false;
    for (Check check : own) {
      checks.add(
          pastTable == null || check.status() != Check.Status.PASS
              ? check
              : check.unconfirmedUnlessFailed(pastTable));
      objected |= checks.get(checks.size() - 1).objects();
    }
    Trial trial = new Trial(axis, coupling, own, Collections.unmodifiableList(checks));
    for (int at = 0; at < rules.size() && !(untilOneObjects && objected); at++) {
      if (rules.get(at).appliesTo(axis)) {
        Check check = rules.get(at).check(trial);
        checks.add(check);
        objected |= check.objects();
      }
    }
    return new Assessment(this, trial);
  }
}
