package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.Dynamics;
import java.util.List;

/** Δ ≤ Δ_max: the twist, as it is seen at the load, is within what the machine allows. */
final class PositionError extends CommonRule {

  PositionError() {
    super("position-error", Owner.TORSIO, Topic.LIMITS, Fields.MAX_POSITION_ERROR);
  }

  @Override
  public Check check(Trial trial) {
    Application axis = trial.axis();
    return given(
        trial,
        Fields.MAX_POSITION_ERROR,
        limit ->
            printed(
                trial,
                Figure.TORSIONAL_STIFFNESS,
                stiffness ->
                    Check.atMost(
                        id(),
                        Dynamics.positionError(axis, trial.coupling(), axis.load().orElseThrow()),
                        Formula.of(limit, "Δ_max"))));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atLeast(Fields.MAX_POSITION_ERROR, objection.demand());
  }

  @Override
  public boolean appliesTo(Application axis) {
    return axis.load().isPresent();
  }
}
