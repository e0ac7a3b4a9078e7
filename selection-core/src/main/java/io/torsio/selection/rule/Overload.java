package io.torsio.selection.rule;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** T_ov · S_θ ≤ T_Kmax: the coupling survives an emergency stop. */
final class Overload extends TorqueRule {

  Overload() {
    super("overload", Owner.MAKER, Topic.STOPS, Fields.OVERLOAD_TORQUE);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial, Fields.OVERLOAD_TORQUE, torque -> carries(trial, Formula.of(torque, "T_ov"), true));
  }

  /** Warns of an overload below the peak, which may have been entered ahead of a gearbox. */
  @Override
  public List<Finding> warnings(Trial trial) {
    Torque peak = trial.axis().peakTorque();
    return trial
        .axis()
        .get(Fields.OVERLOAD_TORQUE)
        .filter(overload -> overload.value() > 0 && Tolerance.below(overload.value(), peak.value()))
        .map(
            overload ->
                List.of(
                    Finding.of(
                        Fields.OVERLOAD_TORQUE.key(), "note.small-overload", overload, peak)))
        .orElse(List.of());
  }
}
