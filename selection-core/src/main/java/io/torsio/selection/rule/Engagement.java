package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.List;
import java.util.Optional;

/** min(2 · t, L_M) ≤ e: the shaft reaches past the clamping screw. */
final class Engagement extends CommonRule {
  private final ShaftEnd end;

  Engagement(ShaftEnd end) {
    super(end.id("engagement"), Owner.TORSIO, Topic.SHAFT_ENDS, end.length());
    this.end = end;
  }

  @Override
  public Check check(Trial trial) {
    Length reach = end.reach(trial.axis(), trial.coupling()).orElse(null);
    if (reach == null) {
      return skipped();
    }
    Formula needed = needed(trial.coupling()).orElse(null);
    Check check =
        needed == null ? null : Check.within(id(), needed, true, Formula.of(reach, "e"), null);
    if (check != null && (check.status() == Check.Status.PASS || isPrinted(trial.coupling()))) {
      return check;
    }
    Figure<Length> lacking =
        trial.coupling().get(Figure.HUB_LENGTH).isEmpty() ? Figure.HUB_LENGTH : Figure.SCREW_INSET;
    return Check.unconfirmed(id(), notPrinted(lacking))
        .asking(Message.of("reason.ask-engagement", reach), null);
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return needed(trial.coupling())
        .map(reach -> toReach(end, reach.value().value(), trial))
        .orElse(List.of());
  }

  /** The shaft must be at least so long, and the gap at most so wide. */
  static List<Remedy> toReach(ShaftEnd end, double reach, Trial trial) {
    return end.toReach(reach, trial.axis(), trial.coupling()).entrySet().stream()
        .map(
            change ->
                new Remedy(
                    change.getKey(),
                    change.getKey().equals(end.length())
                        ? Remedy.Relation.AT_LEAST
                        : Remedy.Relation.AT_MOST,
                    change.getValue()))
        .toList();
  }

  private static boolean isPrinted(Coupling coupling) {
    return coupling.get(Figure.HUB_LENGTH).isPresent()
        && coupling.get(Figure.SCREW_INSET).isPresent();
  }

  /** Without t, only a filled hub is sure to do. Without L_M, a hub may be half the coupling. */
  private static Optional<Formula> needed(Coupling coupling) {
    Length hub = coupling.get(Figure.HUB_LENGTH).orElse(null);
    Length inset = coupling.get(Figure.SCREW_INSET).orElse(null);
    if (hub == null) {
      return coupling
          .get(Figure.LENGTH)
          .map(whole -> Formula.of(new Length(whole.value() / 2), "{L}/2", whole));
    }
    return Optional.of(
        inset == null
            ? Formula.of(hub, "L_M")
            : Formula.of(
                new Length(Math.min(2 * inset.value(), hub.value())),
                "min(2 · {t}; {L_M})",
                inset,
                hub));
  }
}
