package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.dynamics.Dynamics;

/** max(T_AS, T_LS) · S_θ ≤ T_Kmax: against a stop the whole peak passes, whatever the inertias. */
final class BlockedAxis extends TorqueRule implements Rule.Screen {

  BlockedAxis() {
    super("blocked-axis", Owner.TORSIO);
  }

  @Override
  public boolean rulesOut(Application axis, Coupling coupling) {
    return Tolerance.below(coupling.maxTorque().value(), axis.peakTorque().value());
  }

  @Override
  public Check check(Trial trial) {
    return carries(trial, Dynamics.largerPeak(trial.axis()), true);
  }
}
