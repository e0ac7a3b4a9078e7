package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** L ≤ L_max: the coupling fits between motor and machine. */
final class OverallLength extends CommonRule {

  OverallLength() {
    super("length", Owner.TORSIO, Topic.LIMITS, Fields.MAX_LENGTH);
  }

  @Override
  public Check check(Trial trial) {
    String symbol = trial.coupling().family().symbol(Figure.LENGTH);
    return given(
        trial,
        Fields.MAX_LENGTH,
        room ->
            printed(
                trial,
                Figure.LENGTH,
                length ->
                    Check.atMost(id(), Formula.of(length, symbol), Formula.of(room, "L_max"))));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atLeast(Fields.MAX_LENGTH, objection.demand());
  }
}
