package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.advice.Alternatives;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every coupling's assessment for one axis, in rank order. Immutable. */
public final class Selection {
  private final Axis axis;
  private final List<Assessment> ranked;
  private final List<Assessment> candidates;

  Selection(Axis axis, List<Assessment> ranked) {
    this.axis = axis;
    this.ranked = List.copyOf(ranked);
    List<Assessment> sorted = new ArrayList<>(ranked);
    sorted.sort(Comparator.comparing(Assessment::verdict));
    candidates = List.copyOf(sorted);
  }

  /** Returns the application, or the first case if the axis has several. */
  public Application application() {
    return axis.cases().get(0);
  }

  /**
   * The axis with all its cases.
   *
   * @since 1.2.0
   */
  public Axis axis() {
    return axis;
  }

  /** Lists suitable couplings first, then conditional, then unsuitable ones. It is never empty. */
  public List<Assessment> candidates() {
    return candidates;
  }

  /** The first suitable coupling. */
  public Optional<Assessment> recommended() {
    return Optional.of(candidates.get(0)).filter(first -> first.verdict() == Verdict.SUITABLE);
  }

  /**
   * The recommended coupling or, if there is none, the nearest of those that advice can make
   * suitable. Mind its verdict.
   */
  public Assessment best() {
    return recommended().orElseGet(() -> Nearness.mostPromising(candidates));
  }

  /**
   * If no coupling is suitable, returns the first that lacks only its maker's confirmation and
   * stays within Torsio's estimates of the missing limits.
   *
   * @since 1.2.0
   */
  public Optional<Assessment> toAskAbout() {
    return recommended().isPresent()
        ? Optional.empty()
        : candidates.stream()
            .filter(
                each ->
                    each.verdict() == Verdict.CONDITIONAL
                        && each.cases().stream()
                            .flatMap(one -> one.checks().stream())
                            .filter(Check::objects)
                            .allMatch(Selection::isLikelyToBeConfirmed))
            .findFirst();
  }

  private static boolean isLikelyToBeConfirmed(Check check) {
    return check.question().isPresent()
        && check
            .estimate()
            .map(limit -> Tolerance.atMost(check.demand().orElseThrow().value(), limit.value()))
            .orElse(true);
  }

  /** If no coupling is suitable, returns an assumed value whose change would make one so. */
  public Optional<Relief> relief() {
    return recommended().isPresent() ? Optional.empty() : Relief.in(this);
  }

  /**
   * The candidates worth a look among many: each family's best, and the closest that it would have
   * preferred but for one small objection.
   */
  public List<Assessment> highlights() {
    Map<Family, List<Assessment>> byFamily =
        ranked.stream().collect(Collectors.groupingBy(each -> each.coupling().family()));
    Set<Assessment> chosen = new HashSet<>(Set.of(best()));
    for (List<Assessment> family : byFamily.values()) {
      List<Assessment> rejected =
          family.stream().takeWhile(each -> each.verdict() != Verdict.SUITABLE).toList();
      chosen.add(
          rejected.size() < family.size()
              ? family.get(rejected.size())
              : Nearness.nearest(rejected));
      List<Assessment> near = rejected.stream().filter(Nearness::isNearMiss).toList();
      if (!near.isEmpty()) {
        chosen.add(Nearness.nearest(near));
      }
    }
    return candidates.stream().filter(chosen::contains).toList();
  }

  /** Whether a usual value in place of the assumed one would change what is recommended. */
  public boolean hingesOn(Finding assumption) {
    Optional<Coupling> chosen = recommended().map(Assessment::coupling);
    Map<Application, List<Application>> others = new HashMap<>();
    axis.cases()
        .forEach(each -> others.put(each, Alternatives.to(assumption.field(), each).toList()));
    // The first alternative is tried in all cases at once, then the second, and so on.
    return IntStream.range(0, others.values().stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            nth ->
                axis.map(
                    each ->
                        others.getOrDefault(each, List.of()).stream()
                            .skip(nth)
                            .findFirst()
                            .orElse(each)))
        .anyMatch(other -> !firstToSuit(other).equals(chosen));
  }

  /** What was assumed for any of the candidates, each said once. */
  public List<Finding> assumptions() {
    Set<Family> families = new HashSet<>();
    Set<Finding> assumptions = new LinkedHashSet<>();
    for (Assessment candidate : candidates) {
      if (families.add(candidate.coupling().family())) {
        assumptions.addAll(candidate.assumptions());
      }
    }
    return new ArrayList<>(assumptions);
  }

  /** What would be recommended for another axis. */
  Optional<Coupling> firstToSuit(Axis other) {
    return ranked.stream().filter(each -> each.suits(other)).findFirst().map(Assessment::coupling);
  }
}
