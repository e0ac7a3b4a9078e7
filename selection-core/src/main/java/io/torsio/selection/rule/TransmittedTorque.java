package io.torsio.selection.rule;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.Dynamics;
import java.util.List;
import java.util.Optional;

/**
 * T_T · S_θ ≤ T_KN, or T_Kmax for rare peaks: the coupling carries what really passes through it.
 */
final class TransmittedTorque extends TorqueRule {

  TransmittedTorque() {
    super("transmitted-torque", Owner.TORSIO, Topic.DUTY, Fields.STEADY_TORQUE);
  }

  @Override
  public Check check(Trial trial) {
    Application axis = trial.axis();
    return knowsWhatPasses(axis)
        ? carries(
            trial,
            Formula.of(axis.transmittedTorque().orElseThrow().value(), "T_T"),
            axis.hasRarePeaks())
        : skipped();
  }

  /** Where no check holds the whole peak to T_KN, the peak is taken to accelerate. */
  @Override
  public List<Finding> assumptions(Trial trial) {
    for (Check check : trial.checks()) {
      if (holdsWholePeakToNominal(check, trial)) {
        return List.of();
      }
    }
    return knowsWhatPasses(trial.axis())
        ? List.of()
        : List.of(Finding.of(Fields.STEADY_TORQUE.key(), "note.peak-accelerates"));
  }

  private static boolean knowsWhatPasses(Application axis) {
    return axis.get(Fields.STEADY_TORQUE).isPresent()
        || axis.get(Fields.RECORDED_PEAK_TORQUE).isPresent();
  }

  private static boolean holdsWholePeakToNominal(Check check, Trial trial) {
    return check.demand().orElse(null) instanceof Torque demand
        && check.limit().equals(Optional.of(trial.coupling().nominalTorque()))
        && Tolerance.atMost(Dynamics.largerPeak(trial.axis()).value().value(), demand.value());
  }
}
