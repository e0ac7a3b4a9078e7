package io.torsio.selection.rule;

import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.dynamics.Dynamics;
import java.util.Optional;

/** max(T_AS, T_LS) · S_θ ≤ T_Kmax: against a stop the whole peak passes, whatever the inertias. */
final class BlockedAxis extends TorqueRule {

  BlockedAxis() {
    super("blocked-axis", Owner.TORSIO, Topic.DUTY);
  }

  @Override
  public Optional<Screen> screen() {
    return Optional.of(
        (axis, coupling) ->
            Tolerance.below(coupling.maxTorque().value(), axis.peakTorque().value()));
  }

  @Override
  public Check check(Trial trial) {
    return carries(trial, Dynamics.largerPeak(trial.axis()), true);
  }
}
