package io.torsio.selection.rule;

import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;

/** T_ov · S_θ ≤ T_Kmax: the coupling survives an emergency stop. */
final class Overload extends TorqueRule {

  Overload() {
    super("overload", Owner.MAKER, Fields.OVERLOAD_TORQUE);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial, Fields.OVERLOAD_TORQUE, torque -> carries(trial, Formula.of(torque, "T_ov"), true));
  }
}
