package io.torsio.selection.rule;

import io.torsio.catalog.Construction;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.TemperatureRise;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.compatibility.Compatibility;
import io.torsio.selection.dynamics.Offset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Δk_aM/Δk_a + Δk_rM/Δk_r + Δk_wM/Δk_w &lt; 100 %: the three offsets share one budget. */
final class Misalignment extends CommonRule {
  private static final Formula BUDGET = Formula.of(new Percentage(100), "");

  /** The sum in symbols, which is written once for each set of offsets. */
  private final Map<Set<Offset>, String> sums = new ConcurrentHashMap<>();

  Misalignment() {
    super(
        "misalignment", Owner.MAKER, Topic.ALIGNMENT, Fields.AXIAL, Fields.RADIAL, Fields.ANGULAR);
  }

  @Override
  public Check check(Trial trial) {
    Application axis = trial.axis();
    Coupling coupling = trial.coupling();
    Set<Offset> summed = EnumSet.noneOf(Offset.class);
    List<Quantity> operands = new ArrayList<>();
    Message doubt = null;
    boolean given = false;
    double sum = 0;
    for (Offset kind : Offset.values()) {
      Quantity offset = kind.of(axis, coupling);
      Quantity limit = kind.limit(axis, coupling);
      given |= offset != null;
      if (offset == null || limit == null) {
        Message own = doubt(kind, offset, limit, coupling);
        doubt = own == null ? doubt : own;
      } else if (limit.value() > 0) {
        sum += offset.value() / limit.value();
        summed.add(kind);
        operands.add(offset);
        operands.add(limit);
      } else if (offset.value() > 0) {
        return Check.atMost(
                id(),
                Formula.of(offset, kind.field().symbol() + "M"),
                Formula.of(limit, kind.figure().symbol()))
            .withNote(
                kind.hasRange(coupling)
                    ? range(coupling)
                    : Message.of("reason.takes-none", kind.field().label()));
      }
    }
    if (!given) {
      return doubt == null ? skipped() : Check.unconfirmed(id(), doubt);
    }
    String template = sums.computeIfAbsent(summed, Misalignment::template);
    Check check =
        Check.below(id(), new Formula(new Percentage(100 * sum), template, operands), BUDGET);
    if (Offset.AXIAL.hasRange(coupling) && axis.get(Fields.AXIAL).isPresent()) {
      check = check.withNote(range(coupling));
    }
    return doubt == null ? check : check.unconfirmedUnlessFailed(doubt);
  }

  /**
   * Shrinks the largest offset alone if that is enough, and else all of them in proportion. One
   * that must be stated starts at its whole limit, and so gets what the others leave.
   */
  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    List<Remedy> changes = new ArrayList<>();
    Map<Offset, Percentage> shares = Offset.shares(trial.axis(), trial.coupling());
    for (Offset kind : Offset.values()) {
      Quantity limit = kind.limit(trial.axis(), trial.coupling());
      Quantity offset = kind.of(trial.axis(), trial.coupling());
      if (limit != null && limit.value() == 0 && (offset == null || offset.value() > 0)) {
        changes.addAll(shrink(kind, Remedy.Relation.AT_MOST, limit, trial));
      } else if (limit != null
          && limit.value() > 0
          && offset == null
          && mustBeStated(kind, trial.coupling())) {
        shares.put(kind, new Percentage(100));
      }
    }
    double sum = shares.values().stream().mapToDouble(Percentage::value).sum();
    if (Tolerance.below(sum, 100)) {
      return changes;
    }
    Map.Entry<Offset, Percentage> largest =
        Collections.max(
            shares.entrySet(), Comparator.comparingDouble(share -> share.getValue().value()));
    double others = sum - largest.getValue().value();
    boolean alone = Tolerance.below(others, 100);
    shares.forEach(
        (kind, share) -> {
          if (alone ? kind == largest.getKey() : share.value() > 0) {
            Quantity limit = Objects.requireNonNull(kind.limit(trial.axis(), trial.coupling()));
            double allowed = alone ? (100 - others) / 100 : share.value() / sum;
            changes.addAll(
                shrink(
                    kind,
                    Remedy.Relation.BELOW,
                    limit.dimension().of(limit.value() * allowed),
                    trial));
          }
        });
    return changes;
  }

  /** An offset that is left out beside one that is given counts as 0. */
  @Override
  public List<Finding> assumptions(Trial trial) {
    List<Finding> assumptions = new ArrayList<>();
    for (Offset kind : Offset.values()) {
      Field<?> field = kind.field();
      if (kind.of(trial.axis()) == null) {
        assumptions.add(
            Finding.of(field.key(), "note.assumed", field.label(), field.dimension().of(0)));
      }
    }
    return assumptions.size() == Offset.values().length ? List.of() : assumptions;
  }

  @Override
  public boolean isExpected() {
    return true;
  }

  /**
   * The growth is part of a warm offset. Where it leaves nothing for the cold one, both shrink in
   * proportion.
   */
  private static List<Remedy> shrink(
      Offset kind, Remedy.Relation relation, Quantity size, Trial trial) {
    Application axis = trial.axis();
    if (!kind.isWorseWarm(axis, trial.coupling())) {
      return List.of(shrinkCold(kind, relation, size, trial));
    }
    double growth = kind.growth(axis);
    if (Tolerance.below(growth, size.value())) {
      return List.of(shrinkCold(kind, relation, new Length(size.value() - growth), trial));
    }
    double warm = Objects.requireNonNull(kind.of(axis)).value();
    double share = size.value() / warm;
    Remedy cooler =
        new Remedy(
            Fields.SHAFT_WARMING,
            relation,
            new TemperatureRise(axis.get(Fields.SHAFT_WARMING).orElseThrow().value() * share));
    return warm > growth
        ? List.of(cooler, shrinkCold(kind, relation, new Length((warm - growth) * share), trial))
        : List.of(cooler);
  }

  /** Where the direction matters, a negative offset must rise. */
  private static Remedy shrinkCold(
      Offset kind, Remedy.Relation relation, Quantity size, Trial trial) {
    Application axis = trial.axis();
    boolean together =
        kind.hasRange(trial.coupling())
            && axis.get(Fields.AXIAL).filter(offset -> offset.value() < 0).isPresent()
            && !axis.get(Fields.AXIAL_BOTH_WAYS).orElse(false);
    Remedy smaller = new Remedy(kind.field(), relation, size);
    return together
        ? new Remedy(
            kind.field(), Remedy.Relation.AT_LEAST, new Length(0 - smaller.example().value()))
        : smaller;
  }

  /**
   * An offset needs a printed limit, and a coupling that takes none of one needs it stated as 0.
   */
  private static @Nullable Message doubt(
      Offset kind, @Nullable Quantity offset, @Nullable Quantity limit, Coupling coupling) {
    if (offset != null) {
      return offset.value() > 0 ? notPrinted(kind.figure()) : null;
    }
    if (limit != null && limit.value() == 0) {
      return Message.of("reason.state-zero", kind.field().label());
    }
    return mustBeStated(kind, coupling) ? Message.of("reason.state-radial") : null;
  }

  /**
   * One disc pack takes next to no radial offset, so nobody should get it without having thought of
   * that.
   */
  private static boolean mustBeStated(Offset kind, Coupling coupling) {
    return kind == Offset.RADIAL
        && coupling.construction() == Construction.SINGLE_DISC
        && Compatibility.asksForRadialOffset(coupling.family());
  }

  private static String template(Set<Offset> summed) {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("Σ");
    summed.forEach(kind -> terms.add("{%1$sM}/{%1$s}".formatted(kind.figure().symbol())));
    return terms.toString();
  }

  private static Message range(Coupling coupling) {
    return Message.of(
        "reason.axial-range",
        coupling.get(Figure.AXIAL_FROM).orElseThrow(),
        coupling.get(Figure.AXIAL_TO).orElseThrow());
  }
}
