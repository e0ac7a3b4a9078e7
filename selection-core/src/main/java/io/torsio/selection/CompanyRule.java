package io.torsio.selection;

import io.torsio.catalog.Topic;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Keeps another team's rule within its place, and turns whatever goes wrong in it into a failure
 * that names it. It has no screen, so that a list and a single axis cannot get different answers.
 */
final class CompanyRule implements Rule {
  private final Rule rule;
  private final String id;

  CompanyRule(Rule rule) {
    this.rule = rule;
    id = MethodFailedException.guard(rule.getClass().getName(), true, rule::id);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String ownerName() {
    return guard(rule::ownerName);
  }

  @Override
  public Map<String, String> texts(String language) {
    return guard(() -> Map.copyOf(rule.texts(language)));
  }

  @Override
  public Topic topic() {
    return guard(rule::topic);
  }

  @Override
  public boolean appliesTo(Application axis) {
    return guard(() -> rule.appliesTo(axis));
  }

  @Override
  public boolean isExpected() {
    return guard(rule::isExpected);
  }

  @Override
  public Check check(Trial trial) {
    return guard(
        () -> {
          Check check = Objects.requireNonNull(rule.check(trial), "it returned null");
          if (!check.id().equals(id) || check.isMethods()) {
            throw new IllegalStateException(
                "it returned the check " + check.id() + ", not its own");
          }
          // A formula that cannot be written fails here, where its rule is known.
          return check.formula(number -> "").map(written -> check).orElse(check);
        });
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return guard(() -> List.copyOf(rule.remedy(trial, objection)));
  }

  @Override
  public Map<Field<String>, String> replacements(Trial trial, Check objection) {
    return guard(() -> Map.copyOf(rule.replacements(trial, objection)));
  }

  @Override
  public List<Finding> warnings(Trial trial) {
    return guard(() -> List.copyOf(rule.warnings(trial)));
  }

  @Override
  public List<Finding> assumptions(Trial trial) {
    return guard(() -> List.copyOf(rule.assumptions(trial)));
  }

  private <T> T guard(Supplier<T> call) {
    return MethodFailedException.guard(id, true, call);
  }
}
