package io.torsio.selection;

import io.torsio.message.InvalidInputException;
import io.torsio.selection.advice.Easing;
import io.torsio.selection.axis.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through a coupling's objections, and changes what the user gave until they are met. */
final class Adviser {
  /** A change for a later check can raise an objection from an earlier one. */
  private static final int ROUNDS = 3;

  private final Assessment original;
  private final Map<Field<?>, Remedy> changes = new LinkedHashMap<>();
  private final Map<Field<String>, String> replacements = new LinkedHashMap<>();
  private Assessment current;

  private Adviser(Assessment original) {
    this.original = original;
    current = original;
  }

  static Advice advise(Assessment assessment) {
    if (assessment.verdict() == Verdict.SUITABLE) {
      return Advice.NONE;
    }
    Adviser adviser = new Adviser(assessment);
    for (int round = 0; round < ROUNDS && adviser.current.verdict() != Verdict.SUITABLE; round++) {
      adviser.meetObjections(true);
    }
    adviser.dropNeedlessChanges();
    return adviser.current.verdict() == Verdict.UNSUITABLE
            || (adviser.changes.isEmpty() && adviser.replacements.isEmpty())
        ? Advice.NONE
        : new Advice(
            List.copyOf(adviser.changes.values()),
            adviser.replacements,
            Map.of(),
            adviser.current.checks().stream().filter(Check::objects).toList());
  }

  /**
   * Counts the objections that no advice will meet. It assumes that a torque or speed that is too
   * high can be lowered, which saves searching for the right value.
   */
  static long lastingObjections(Assessment assessment) {
    return assessment.cases().stream().flatMap(Adviser::lastingInOneCase).distinct().count();
  }

  private static Stream<String> lastingInOneCase(Assessment assessment) {
    Adviser adviser = new Adviser(assessment);
    adviser.meetObjections(false);
    return adviser.current.checks().stream()
        .filter(
            check ->
                check.objects()
                    && (check.status() == Check.Status.UNCONFIRMED || check.demand().isEmpty()))
        .map(Check::id);
  }

  private void meetObjections(boolean easeDemands) {
    for (int at = 0; at < current.checks().size(); at++) {
      Check check = current.checks().get(at);
      if (check.objects()) {
        replace(check);
        apply(current.remedyFor(check));
      }
      if (easeDemands && check.objects() && current.fails(check.id(), current.application())) {
        apply(easing(check.id()));
      }
    }
  }

  /** A replacement stays only if it meets the objection. */
  private void replace(Check objection) {
    Map<Field<String>, String> more = current.replacementsFor(objection);
    Assessment changed = more.isEmpty() ? null : current.on(current.application().withGiven(more));
    if (changed != null && changed.check(objection.id()).filter(Check::objects).isEmpty()) {
      replacements.putAll(more);
      current = changed;
    }
  }

  private List<Remedy> easing(String id) {
    List<Remedy> eased = new ArrayList<>();
    Easing.of(current.application(), axis -> current.fails(id, axis), changes.keySet())
        .forEach(
            (field, value) ->
                eased.add(
                    new Remedy(
                        field,
                        Easing.raises(field) ? Remedy.Relation.AT_LEAST : Remedy.Relation.AT_MOST,
                        value)));
    return eased;
  }

  private void apply(List<Remedy> more) {
    if (more.isEmpty()) {
      return;
    }
    Map<Field<?>, Remedy> all = new LinkedHashMap<>(changes);
    more.forEach(change -> all.put(change.field(), change));
    tryOut(all.values())
        .ifPresent(
            changed -> {
              changes.putAll(all);
              current = changed;
            });
  }

  /** Drops each change that affects no check, such as a speed that the mechanism overrides. */
  private void dropNeedlessChanges() {
    for (Remedy change : List.copyOf(changes.values())) {
      tryOut(changes.values().stream().filter(other -> !other.equals(change)).toList())
          .filter(without -> statuses(without).equals(statuses(current)))
          .ifPresent(
              without -> {
                changes.remove(change.field());
                current = without;
              });
    }
  }

  /** Empty if the axis would be refused with these values. */
  private Optional<Assessment> tryOut(Collection<Remedy> remedies) {
    Map<Field<?>, Object> values = new LinkedHashMap<>(replacements);
    remedies.forEach(remedy -> values.put(remedy.field(), remedy.example()));
    try {
      return Optional.of(original.on(original.application().withGiven(values)));
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }

  private static List<Check.Status> statuses(Assessment assessment) {
    return assessment.checks().stream().map(Check::status).toList();
  }
}
