package io.torsio.selection.rule;

import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.dynamics.Dynamics;

/** max(T_AS, T_LS) · S_θ ≤ T_Kmax: against a stop the whole peak passes, whatever the inertias. */
final class BlockedAxis extends TorqueRule {

  BlockedAxis() {
    super("blocked-axis", Owner.TORSIO);
  }

  @Override
  public Check check(Trial trial) {
    return carries(trial, Dynamics.largerPeak(trial.axis()), true);
  }
}
