package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** How a coupling is checked: by its family's method, and then by the rules for every family. */
record Procedure(Coupling coupling, SelectionMethod method, Rules rules) {
  Assessment assess(Application axis) {
    return run(axis, method.checks(axis, coupling), false);
  }

  /** Leaves the coupling at the first objection. */
  Optional<Assessment> ifSuitable(Application axis) {
    for (Rule.Screen screen : rules.screens()) {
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
    return rules.all().stream().filter(rule -> rule.id().equals(check.id())).findFirst();
  }

  private Assessment run(Application axis, List<Check> own, boolean untilOneObjects) {
    List<Check> checks = new ArrayList<>(own.size() + rules.all().size());
    Message pastTable = FactorRules.pastTheEnd(axis, coupling);

    for (Check check : own) {
      checks.add(
          pastTable == null || check.status() != Check.Status.PASS
              ? check
              : check.unconfirmedUnlessFailed(pastTable));
    }
    Trial trial = new Trial(axis, coupling, own, Collections.unmodifiableList(checks));
    for (Rule rule : rules.all()) {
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
