package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** How a coupling is checked: by its family's method, and then by the rules for every family. */
record Procedure(
    Coupling coupling, SelectionMethod method, List<Rule> rules, List<Rule.Screen> screens) {
  /** Without its rules Torsio would call anything suitable, so their loss is never ignored. */
  static List<Procedure> of(List<Coupling> couplings, SelectionMethods methods) {
    List<Rule> rules = new ArrayList<>();
    ServiceLoader.load(RuleBook.class, RuleBook.class.getClassLoader())
        .forEach(book -> rules.addAll(book.rules()));
    if (rules.isEmpty()) {
      throw new IllegalStateException(
          "No rules were found. The jar has lost META-INF/services/" + RuleBook.class.getName());
    }
    List<Rule.Screen> screens =
        rules.stream().filter(Rule.Screen.class::isInstance).map(Rule.Screen.class::cast).toList();
    return couplings.stream()
        .map(each -> new Procedure(each, methods.of(each.family()), rules, screens))
        .toList();
  }

  Assessment assess(Application axis) {
    return run(axis, method.checks(axis, coupling), false);
  }

  /** Leaves the coupling at the first objection. */
  Optional<Assessment> ifSuitable(Application axis) {
    for (Rule.Screen screen : screens) {
      if (screen.rulesOut(axis, coupling)) {
        return Optional.empty();
      }
    }
    List<Check> own = method.checks(axis, coupling);
    return Assessment.verdictOf(own) == Verdict.SUITABLE
        ? Optional.of(run(axis, own, true)).filter(it -> it.verdict() == Verdict.SUITABLE)
        : Optional.empty();
  }

  /** Empty for a check that only the method makes. */
  Optional<Rule> ruleOf(Check check) {
    return rules.stream().filter(rule -> rule.id().equals(check.id())).findFirst();
  }

  private Assessment run(Application axis, List<Check> own, boolean untilOneObjects) {
    List<Check> checks = new ArrayList<>(own.size() + rules.size());
    Message pastTable = FactorRules.pastTheEnd(axis, coupling);

    for (Check check : own) {
      checks.add(
          pastTable == null || check.status() != Check.Status.PASS
              ? check
              : check.unconfirmedUnlessFailed(pastTable));
    }
    Trial trial = new Trial(axis, coupling, own, Collections.unmodifiableList(checks));
    for (Rule rule : rules) {
      if (rule.appliesTo(axis)) {
        Check check = rule.check(trial);
        checks.add(check);
        if (untilOneObjects && check.objects()) {
          break;
        }
      }
    }
    return new Assessment(this, trial, checks);
  }
}
