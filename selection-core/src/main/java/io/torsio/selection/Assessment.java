package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import io.torsio.selection.compatibility.Compatibility;
import io.torsio.selection.dynamics.Dynamics;
import io.torsio.selection.dynamics.Offset;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One coupling checked against an axis. Where that has several cases, the verdict is the worst of
 * theirs, and each check and figure is that of the case which is hardest on it. Immutable. Figures
 * and remedies are worked out each time they are asked for, since most candidates are never looked
 * at.
 */
public final class Assessment {
  private final Procedure procedure;
  private final Trial trial;

  private final List<Check> checks;
  private final Verdict verdict;

  /** The axis is null, and the list of cases empty, when a single application is assessed. */
  private final @Nullable Axis axis;

  private final List<Assessment> cases;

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
    axis = null;
    cases = List.of();
  }

  Assessment(Procedure procedure, Axis axis, List<Assessment> cases) {
    this.procedure = procedure;
    this.axis = axis;
    this.cases = cases;
    checks = Cases.governing(cases);
    verdict = verdictOf(checks);
    trial = Cases.hardest(cases).trial;
  }

  /** Returns the application that was checked. Of several cases, it is the hardest one. */
  public Application application() {
    return trial.axis();
  }

  /**
   * The axis with all its cases.
   *
   * @since 1.2.0
   */
  public Axis axis() {
    return axis == null ? Axis.of(application()) : axis;
  }

  /**
   * Whether the axis names its cases.
   *
   * @since 1.2.0
   */
  public boolean hasCases() {
    return axis != null;
  }

  /**
   * Returns one assessment for each case of the axis. An axis without cases gives just this one.
   *
   * @since 1.2.0
   */
  public List<Assessment> cases() {
    return axis == null ? List.of(this) : cases;
  }

  /**
   * The case that one of the {@link #checks} was made in.
   *
   * @since 1.2.0
   */
  public Assessment caseOf(Check check) {
    return cases().stream().filter(each -> each.checks.contains(check)).findFirst().orElseThrow();
  }

  /**
   * The name of the governing case; empty if it has none.
   *
   * @since 1.2.0
   */
  public String caseName() {
    return application().get(Fields.CASE).orElse("");
  }

  /**
   * Collects what the function finds in each case, without repeats. A finding that holds in only
   * some of the cases names them.
   *
   * @since 1.2.0
   */
  public List<Finding> inAllCases(Function<Assessment, List<Finding>> findings) {
    return axis == null ? findings.apply(this) : Cases.findings(cases, findings);
  }

  /**
   * Returns a message with a torque limit for each case, if the lowest limit is below another
   * case's peak and so one limit cannot serve them all.
   *
   * @since 1.2.0
   */
  public Optional<Message> separateLimits() {
    return cases.size() < 2 ? Optional.empty() : Cases.separateLimits(cases);
  }

  public Coupling coupling() {
    return trial.coupling();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The method's checks, then those that hold for every family; skipped ones included. */
  public List<Check> checks() {
    return axis == null ? trial.checks() : checks;
  }

  /**
   * Returns the skipped checks whose input every axis is expected to give.
   *
   * @since 1.2.0
   */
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

  /** Whether the maker's catalogue prints the check's rule. */
  public boolean isMakersRule(Check check) {
    return ownerOf(check) == Rule.Owner.MAKER;
  }

  /**
   * Whose rule the check is, for this coupling's family.
   *
   * @since 1.2.0
   */
  public Rule.Owner ownerOf(Check check) {
    Rule.Owner usual = procedure.ruleOf(check).map(Rule::owner).orElse(Rule.Owner.MAKER);
    if (usual == Rule.Owner.COMPANY) {
      return usual;
    }
    Family family = coupling().family();
    return (check.isMethods() && family.procedure().isPresent())
            || Compatibility.prints(family, check.id(), usual == Rule.Owner.MAKER)
        ? Rule.Owner.MAKER
        : Rule.Owner.TORSIO;
  }

  /**
   * The name of the company whose rule the check is; empty if there is none.
   *
   * @since 1.2.0
   */
  public String ownerNameOf(Check check) {
    return procedure.ruleOf(check).map(Rule::ownerName).orElse("");
  }

  /** The check that decides: the worst failure, else an unconfirmed one, else the most utilised. */
  public Check governing() {
    return Collections.max(checks, Check.WEIGHT);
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
    Offset.shares(check("misalignment").map(this::caseOf).orElse(this).application(), coupling())
        .forEach((kind, share) -> shares.put(kind.field(), share));
    return shares;
  }

  /**
   * Works out what would have to change for this coupling to suit. Torsio has applied the changes
   * and checked the axis again.
   *
   * @since 1.2.0
   */
  public Advice advice() {
    return axis == null ? Adviser.advise(this) : JointAdviser.advise(this);
  }

  /** Returns the changes of the {@link #advice}, without those that concern a single case. */
  public List<Remedy> remedies() {
    return new ArrayList<>(advice().changes());
  }

  /** What the application's derivation, this coupling's method and the rules assume. */
  public List<Finding> assumptions() {
    if (axis != null) {
      return inAllCases(Assessment::assumptions);
    }
    Set<Finding> assumptions = new LinkedHashSet<>(application().assumptions());
    assumptions.addAll(procedure.method().assumptions(application(), coupling().family()));
    coupling()
        .family()
        .revisedIn()
        .ifPresent(
            file ->
                assumptions.add(
                    Finding.of(
                        SelectionMethod.WHOSE_METHOD,
                        "family.revised",
                        coupling().family().code(),
                        file)));
    for (Rule rule : procedure.rules().all()) {
      List<Finding> own = rule.assumptions(trial);
      if (!own.isEmpty()) {
        assumptions.addAll(own);
      }
    }
    return new ArrayList<>(assumptions);
  }

  /** Returns the warnings about the input, from the rules, and about this motor and coupling. */
  public List<Finding> warnings() {
    if (axis != null) {
      List<Finding> all = inAllCases(Assessment::warnings);
      separateLimits().ifPresent(limits -> all.add(new Finding(Fields.PEAK_TORQUE.key(), limits)));
      return all;
    }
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

  /**
   * Under which heading a check that was skipped is listed.
   *
   * @since 1.2.0
   */
  public Rule.Topic topicOf(Check check) {
    return procedure.ruleOf(check).map(Rule::topic).orElse(Rule.Topic.DUTY);
  }

  /**
   * How far the motor's shaft reaches into the coupling, if its length or the gap is given.
   *
   * @since 1.2.0
   */
  public Optional<Length> motorReach() {
    return ShaftEnd.MOTOR.reach(application(), coupling());
  }

  /**
   * Like {@link #motorReach}, for the load's shaft.
   *
   * @since 1.2.0
   */
  public Optional<Length> loadReach() {
    return ShaftEnd.LOAD.reach(application(), coupling());
  }

  /**
   * The move, with this coupling's inertia, may need more than the motor has or than the drive may
   * give.
   */
  private Optional<Finding> tooMuch(Quantity move) {
    Application run = application();
    boolean isMotors =
        run.derived().stream()
            .noneMatch(
                each ->
                    each.field().equals(Fields.PEAK_TORQUE)
                        && each.source() != Derived.Source.MOTOR
                        && each.source() != Derived.Source.RATING);
    boolean weak = isMotors && Tolerance.below(run.peakTorque().value(), move.value());
    return (weak
            ? Optional.of(run.peakTorque())
            : AllowedPeak.of(this).filter(most -> Tolerance.below(most.value(), move.value())))
        .map(
            most ->
                Finding.of(
                    Fields.PEAK_TORQUE.key(),
                    weak ? "note.move-above-motor" : "note.move-above-limit",
                    coupling().designation(),
                    run.asGiven(Fields.PEAK_TORQUE, move),
                    run.asGiven(Fields.PEAK_TORQUE, most)));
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

  Assessment on(Axis other) {
    return procedure.assess(other);
  }

  boolean suits(Axis other) {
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
}
