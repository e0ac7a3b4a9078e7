package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One coupling checked against one application. Immutable. Figures and remedies are worked out each
 * time they are asked for, since most candidates are never looked at.
 */
public final class Assessment {
  private final Application application;
  private final Coupling coupling;
  private final SelectionMethod method;
  private final List<Check> checks;
  private final Verdict verdict;

  /** The two springs between motor and load. */
  public enum Spring {
    COUPLING,
    LOAD
  }

  Assessment(Application application, Coupling coupling, SelectionMethod method) {
    this(application, coupling, method, method.checks(application, coupling));
  }

  Assessment(Application application, Coupling coupling, SelectionMethod method, List<Check> own) {
    this.application = application;
    this.coupling = coupling;
    this.method = method;
    checks = CommonChecks.after(own, application, coupling);
    verdict = verdictOf(checks);
  }

  public Application application() {
    return application;
  }

  public Coupling coupling() {
    return coupling;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The method's checks, then those that hold for every family; skipped ones included. */
  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  /** Whether the maker's catalogue prints the check's rule; if not, it is Torsio's own. */
  public boolean isMakersRule(Check check) {
    Family family = coupling.family();
    return family.formatVersion() == 1
        ? !CommonChecks.OWN.contains(check.id()) && !family.unprintedChecks().contains(check.id())
        : family.printedChecks().contains(check.id());
  }

  /** The check that decides: the worst failure, else an unconfirmed one, else the most utilised. */
  public Check governing() {
    Check governing = checks.get(0);
    int heaviest = -1;
    double most = 0;
    for (Check check : checks) {
      int weight = weight(check);
      double utilisation = check.utilisationOrZero();
      if (weight > heaviest || (weight == heaviest && utilisation > most)) {
        governing = check;
        heaviest = weight;
        most = utilisation;
      }
    }
    return governing;
  }

  /** The steps of {@link Figures}, which also gives each figure with its type. */
  public List<Step> figures() {
    return new ArrayList<>(Figures.of(this).steps());
  }

  /**
   * Which spring is the softer, if the load's stiffness is known, in torsion or along its travel. A
   * stiffer coupling is wasted on a soft load.
   */
  public Optional<Spring> softerSpring() {
    return Dynamics.softerSpring(application, coupling);
  }

  /** How much of the misalignment budget each given offset takes. */
  public Map<Field<?>, Percentage> misalignmentShares() {
    return Misalignment.shares(application, coupling);
  }

  /**
   * Changes to the application that together meet this coupling's objections, as far as a number
   * can.
   */
  public List<Remedy> remedies() {
    return Remedies.of(this);
  }

  /** What the application's derivation, this coupling's method and the common checks assume. */
  public List<Finding> assumptions() {
    List<Finding> assumptions = new ArrayList<>();
    addNew(assumptions, application.assumptions());
    addNew(assumptions, method.assumptions(application, coupling.family()));
    addNew(assumptions, CommonChecks.assumptions(checks, application, coupling));
    return assumptions;
  }

  /** They are few, and a set would delay every start by hashing a first record. */
  static void addNew(List<Finding> assumptions, List<Finding> more) {
    for (Finding next : more) {
      boolean known = false;
      for (Finding each : assumptions) {
        known |=
            each.field().equals(next.field())
                && each.message().key().equals(next.message().key())
                && each.message().arguments().equals(next.message().arguments());
      }
      if (!known) {
        assumptions.add(next);
      }
    }
  }

  /** The application's, and one if the motor can outrun this coupling. */
  public List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>(application.warnings());
    Speed limit = coupling.get(Figure.MAX_SPEED).orElse(null);
    Speed top = application.possibleSpeed().orElse(null);
    if (top != null && limit != null && Tolerance.below(limit.value(), top.value())) {
      warnings.add(
          Finding.of(Fields.SPEED.key(), "note.motor-faster", top, coupling.designation(), limit));
    }
    return warnings;
  }

  @Override
  public String toString() {
    return coupling + " " + verdict;
  }

  <T> Assessment with(Field<T> field, T value) {
    return on(application.with(field, value));
  }

  Assessment on(Application other) {
    return new Assessment(other, coupling, method);
  }

  /** Empty if the method does not make that check for this application. */
  Optional<Check> check(String id) {
    for (Check check : checks) {
      if (check.id().equals(id)) {
        return Optional.of(check);
      }
    }
    return Optional.empty();
  }

  static Verdict verdictOf(List<Check> checks) {
    Verdict verdict = Verdict.SUITABLE;
    for (Check check : checks) {
      if (check.status() == Check.Status.FAIL) {
        return Verdict.UNSUITABLE;
      }
      if (check.status() == Check.Status.UNCONFIRMED) {
        verdict = Verdict.CONDITIONAL;
      }
    }
    return verdict;
  }

  private static int weight(Check check) {
    return switch (check.status()) {
      case FAIL -> 3;
      case UNCONFIRMED -> 2;
      case PASS -> 1;
      case SKIPPED -> 0;
    };
  }
}
