package io.torsio.selection.method;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** How much of a peak reaches the coupling, by the inertias on its two sides. */
final class SharedPeak {
  private SharedPeak() {}

  /**
   * The larger of T_AS · m_L and T_LS · m_A, with m_L = J_L/(J_A+J_L). Without both inertias, the
   * shares are 1.
   */
  static Formula of(Application axis) {
    Factor ofMotorPeak = axis.loadShare().orElse(Factor.ONE);
    Factor ofLoadPeak =
        axis.loadShare().map(share -> Factor.of(1 - share.value())).orElse(Factor.ONE);
    Torque fromMotor = axis.peakTorque().times(ofMotorPeak);
    Torque fromLoad = axis.loadPeakTorque().times(ofLoadPeak);
    return fromLoad.value() > fromMotor.value()
        ? Formula.of(fromLoad, "{T_LS} · {m_A}", axis.loadPeakTorque(), ofLoadPeak)
        : Formula.of(fromMotor, "{T_AS} · {m_L}", axis.peakTorque(), ofMotorPeak);
  }

  static List<Finding> assumptions(Application axis) {
    boolean accelerates =
        axis.loadShare().isPresent()
            && axis.get(Fields.STEADY_TORQUE).isEmpty()
            && axis.get(Fields.RECORDED_PEAK_TORQUE).isEmpty();
    return accelerates
        ? List.of(Finding.of(Fields.STEADY_TORQUE.key(), "note.peak-accelerates"))
        : WholePeak.assumption(axis).stream().toList();
  }
}
