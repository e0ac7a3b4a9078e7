package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** n ≤ n_max: the coupling turns no faster than its catalogue allows. */
final class TopSpeed extends CommonRule {

  TopSpeed() {
    super("speed", Owner.MAKER, Topic.DUTY, Fields.SPEED);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        Fields.SPEED,
        speed ->
            printed(
                trial,
                Figure.MAX_SPEED,
                limit -> Check.atMost(id(), Formula.of(speed, "n"), Formula.of(limit, "n_max"))));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atMost(Fields.SPEED, objection.limit());
  }

  @Override
  public boolean isExpected() {
    return true;
  }
}
