package io.torsio.selection;

import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Application;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every coupling's assessment for one application, in rank order. Immutable. */
public final class Selection {
  private final Application application;
  private final List<Assessment> candidates;

  Selection(Application application, List<Assessment> candidates) {
    this.application = application;
    this.candidates = List.copyOf(candidates);
  }

  public Application application() {
    return application;
  }

  /** Suitable first, then conditional, then unsuitable. Never empty. */
  public List<Assessment> candidates() {
    return candidates;
  }

  /** The first suitable coupling. */
  public Optional<Assessment> recommended() {
    return Optional.of(candidates.get(0)).filter(first -> first.verdict() == Verdict.SUITABLE);
  }

  /**
   * The recommended coupling or, if there is none, the one that comes nearest. Mind its verdict.
   */
  public Assessment best() {
    return recommended().orElseGet(() -> Nearness.nearest(candidates));
  }

  /** What was assumed for any of the candidates, each said once. */
  public List<Finding> assumptions() {
    Set<Family> families = new HashSet<>();
    Set<String> said = new HashSet<>();
    List<Finding> assumptions = new ArrayList<>();
    for (Assessment candidate : candidates) {
      if (families.add(candidate.coupling().family())) {
        for (Finding assumption : candidate.assumptions()) {
          if (said.add(assumption.field() + " " + assumption.message().key())) {
            assumptions.add(assumption);
          }
        }
      }
    }
    return assumptions;
  }
}
