package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** D ≤ D_max: the larger of the hub and the circle that its screws sweep fits the housing. */
final class OuterDiameter extends CommonRule {

  OuterDiameter() {
    super("diameter", Owner.TORSIO, Topic.LIMITS, Fields.MAX_DIAMETER);
  }

  @Override
  public Check check(Trial trial) {
    Coupling coupling = trial.coupling();
    return given(
        trial,
        Fields.MAX_DIAMETER,
        room ->
            coupling
                .outerDiameter()
                .map(
                    outer ->
                        Formula.of(
                            coupling.get(outer).orElseThrow(), coupling.family().symbol(outer)))
                .map(diameter -> Check.atMost(id(), diameter, Formula.of(room, "D_max")))
                .orElseGet(
                    () ->
                        unlessConfirmed(
                            trial,
                            Check.unconfirmed(id(), Message.of("reason.no-diameter")),
                            Message.of("reason.ask-diameter", room))));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atLeast(Fields.MAX_DIAMETER, objection.demand());
  }
}
