package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** How a coupling is checked: by its family's method, and then by the rules for every family. */
record Procedure(Coupling coupling, SelectionMethod method, Rules rules) {
  Assessment assess(Application axis) {
    return upTo(check -> false, axis);
  }

  Assessment assess(Axis axis) {
    return together(axis, axis.cases().stream().map(this::assess).toList());
  }

  /** Returns the assessment if the coupling suits every case. It stops at the first objection. */
  Optional<Assessment> ifSuitable(Axis axis) {
    List<Assessment> cases = new ArrayList<>(axis.cases().size());
    for (Application each : axis.cases()) {
      Assessment suitable = ifSuitable(each).orElse(null);
      if (suitable == null) {
        return Optional.empty();
      }
      cases.add(suitable);
    }
    return Optional.of(together(axis, cases));
  }

  private Assessment together(Axis axis, List<Assessment> cases) {
    return axis.hasCases() ? new Assessment(this, axis, List.copyOf(cases)) : cases.get(0);
  }

  private Optional<Assessment> ifSuitable(Application axis) {
    for (Rule.Screen screen : rules.screens()) {
      if (screen.rulesOut(axis, coupling)) {
        return Optional.empty();
      }
    }
    Assessment assessment = upTo(Check::objects, axis);
    return assessment.verdict() == Verdict.SUITABLE ? Optional.of(assessment) : Optional.empty();
  }

  boolean fails(String id, Application axis) {
    boolean isRules = rules.byId().containsKey(id);
    return upTo(check -> check.id().equals(id) && check.isMethods() != isRules, axis)
        .checks()
        .stream()
        .anyMatch(check -> check.status() == Check.Status.FAIL && check.id().equals(id));
  }

  /** Empty for a check that only the method makes. */
  Optional<Rule> ruleOf(Check check) {
    return Optional.ofNullable(rules.byId().get(check.id()))
        .filter(rule -> !check.isMethods() || rule.owner() != Rule.Owner.COMPANY);
  }

  /** Runs the method's checks and then the rules, until a check matches {@code last}. */
  private Assessment upTo(Predicate<Check> last, Application axis) {
    List<Check> own = method.checks(axis, coupling);
    List<Check> checks = new ArrayList<>(own.size() + rules.all().size());
    Message pastTable = FactorRules.pastTheEnd(axis, coupling);
    boolean done = false;
    for (Check check : own) {
      checks.add(
          pastTable == null || check.status() != Check.Status.PASS
              ? check
              : check.unconfirmedUnlessFailed(pastTable));
      done |= last.test(check);
    }
    Trial trial = new Trial(axis, coupling, own, Collections.unmodifiableList(checks));
    for (int at = 0; at < rules.all().size() && !done; at++) {
      Rule rule = rules.all().get(at);
      if (rule.appliesTo(axis)) {
        Check check = rule.check(trial);
        checks.add(check);
        done = last.test(check);
      }
    }
    return new Assessment(this, trial, checks);
  }
}
