package io.torsio.selection.rule;

import io.torsio.message.Formula;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;

/** T_st · S_θ ≤ T_KN. A short stroke against a large force hides in the RMS torque. */
final class SteadyTorque extends TorqueRule {

  SteadyTorque() {
    super("steady-torque", Owner.TORSIO, Topic.DUTY, Fields.STEADY_TORQUE);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial, Fields.STEADY_TORQUE, torque -> carries(trial, Formula.of(torque, "T_st"), false));
  }
}
