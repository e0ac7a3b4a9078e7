package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import io.torsio.selection.compatibility.Compatibility;
import io.torsio.selection.dynamics.Dynamics;
import io.torsio.selection.dynamics.Offset;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One coupling checked against one application. Immutable. Figures and remedies are worked out each
 * time they are asked for, since most candidates are never looked at.
 */
public final class Assessment {
  private final Procedure procedure;
  private final Trial trial;

  private final List<Check> checks;
  private final Verdict verdict;

  /** The two springs between motor and load. */
  public enum Spring {
    COUPLING,
    LOAD
  }

  Assessment(Procedure procedure, Trial trial, List<Check> checks) {
    this.procedure = procedure;
    this.trial = trial;

    this.checks = checks;
    verdict = verdictOf(checks);
  }

  public Application application() {
    return trial.axis();
  }

  public Coupling coupling() {
    return trial.coupling();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The method's checks, then those that hold for every family; skipped ones included. */
  public List<Check> checks() {
    return trial.checks();
  }

  /** The checks that were skipped although every axis has what they need. */
  public List<Check> omissions() {
    List<Check> omissions = new ArrayList<>();
    for (Check check : checks) {
      if (check.status() == Check.Status.SKIPPED
          && procedure.rules().expected().contains(check.id())) {
        omissions.add(check);
      }
    }
    return omissions;
  }

  /** Whether the maker's catalogue prints the check's rule; if not, it is Torsio's own. */
  public boolean isMakersRule(Check check) {
    Rule rule = procedure.rules().byId().get(check.id());
    boolean usually = rule == null || rule.owner() == Rule.Owner.MAKER;
    return Compatibility.prints(coupling().family(), check.id(), usually);
  }

  /** The check that decides: the worst failure, else an unconfirmed one, else the most utilised. */
  public Check governing() {
    Check governing = checks.get(0);
    for (Check check : checks) {
      int heavier = weight(check) - weight(governing);
      if (heavier > 0
          || (heavier == 0 && check.utilisation().orElse(0) > governing.utilisation().orElse(0))) {
        governing = check;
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
    return Dynamics.softestOfTheLoad(application())
        .filter(load -> Dynamics.hasStiffness(coupling()))
        .map(
            load ->
                load.value() < coupling().torsionalStiffness().value()
                    ? Spring.LOAD
                    : Spring.COUPLING);
  }

  /** How much of the misalignment budget each given offset takes. */
  public Map<Field<?>, Percentage> misalignmentShares() {
    Map<Field<?>, Percentage> shares = new LinkedHashMap<>();
    Offset.shares(application(), coupling())
        .forEach((kind, share) -> shares.put(kind.field(), share));
    return shares;
  }

  /** What would have to change for this coupling to do. It has been tried. */
  public Advice advice() {
    return Adviser.advise(this);
  }

  /** The changes of the {@link #advice}. */
  public List<Remedy> remedies() {
    return new ArrayList<>(advice().changes());
  }

  /** What the application's derivation, this coupling's method and the rules assume. */
  public List<Finding> assumptions() {
    Set<Finding> assumptions = new LinkedHashSet<>(application().assumptions());
    assumptions.addAll(procedure.method().assumptions(application(), coupling().family()));
    for (Rule rule : procedure.rules().all()) {
      List<Finding> own = rule.assumptions(trial);
      if (!own.isEmpty()) {
        assumptions.addAll(own);
      }
    }
    return new ArrayList<>(assumptions);
  }

  /** The application's and the rules', and where the motor and this coupling do not go together. */
  public List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>(application().warnings());
    Speed limit = coupling().get(Figure.MAX_SPEED).orElse(null);
    Speed top = application().possibleSpeed().orElse(null);
    if (top != null && limit != null && Tolerance.below(limit.value(), top.value())) {
      warnings.add(
          Finding.of(
              Fields.SPEED.key(), "note.motor-faster", top, coupling().designation(), limit));
    }
    for (Rule rule : procedure.rules().all()) {
      List<Finding> own = rule.warnings(trial);
      if (!own.isEmpty()) {
        warnings.addAll(own);
      }
    }
    Dynamics.movePeak(application(), coupling())
        .flatMap(move -> tooMuch(move.value()))
        .ifPresent(warnings::add);
    return warnings;
  }

  /** Under which heading a check that was skipped is listed. */
  public Rule.Topic topicOf(Check check) {
    return procedure.ruleOf(check).map(Rule::topic).orElse(Rule.Topic.DUTY);
  }

  /** How far the motor's shaft reaches into the coupling, if its length or the gap is given. */
  public Optional<Length> motorReach() {
    return ShaftEnd.MOTOR.reach(application(), coupling());
  }

  public Optional<Length> loadReach() {
    return ShaftEnd.LOAD.reach(application(), coupling());
  }

  /**
   * The move, with this coupling's inertia, may need more than the motor has or than the drive may
   * give.
   */
  private Optional<Finding> tooMuch(Quantity move) {
    Application axis = application();
    boolean isMotors =
        axis.derived().stream()
            .noneMatch(
                each ->
                    each.field().equals(Fields.PEAK_TORQUE)
                        && each.source() != Derived.Source.MOTOR
                        && each.source() != Derived.Source.RATING);
    boolean weak = isMotors && Tolerance.below(axis.peakTorque().value(), move.value());
    return (weak
            ? Optional.of(axis.peakTorque())
            : AllowedPeak.of(this).filter(most -> Tolerance.below(most.value(), move.value())))
        .map(
            most ->
                Finding.of(
                    Fields.PEAK_TORQUE.key(),
                    weak ? "note.move-above-motor" : "note.move-above-limit",
                    coupling().designation(),
                    axis.asGiven(Fields.PEAK_TORQUE, move),
                    axis.asGiven(Fields.PEAK_TORQUE, most)));
  }

  @Override
  public String toString() {
    return coupling() + " " + verdict;
  }

  <T> Assessment with(Field<T> field, T given) {
    return on(application().withGiven(field, given));
  }

  Assessment on(Application other) {
    return procedure.assess(other);
  }

  boolean fails(String id, Application other) {
    return procedure.fails(id, other);
  }

  boolean suits(Application other) {
    return procedure.ifSuitable(other).isPresent();
  }

  /** What the check's rule proposes. A method proposes nothing. */
  List<Remedy> remedyFor(Check objection) {
    return objection.isMethods()
        ? List.of()
        : procedure.ruleOf(objection).map(rule -> rule.remedy(trial, objection)).orElse(List.of());
  }

  Map<Field<String>, String> replacementsFor(Check objection) {
    return objection.isMethods()
        ? Map.of()
        : procedure
            .ruleOf(objection)
            .map(rule -> rule.replacements(trial, objection))
            .orElse(Map.of());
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

  private static Verdict verdictOf(List<Check> checks) {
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
