package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.Dynamics;
import java.util.List;

/** β ≤ β_max: the coupling twists no further under the peak torque than the user allows. */
final class Twist extends CommonRule {

  Twist() {
    super("twist", Owner.MAKER, Topic.LIMITS, Fields.MAX_TWIST);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        Fields.MAX_TWIST,
        limit ->
            printed(
                trial,
                Figure.TORSIONAL_STIFFNESS,
                stiffness ->
                    Check.atMost(
                        id(),
                        Dynamics.twist(trial.axis(), trial.coupling()),
                        Formula.of(limit, "β_max"))));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atLeast(Fields.MAX_TWIST, objection.demand());
  }
}
