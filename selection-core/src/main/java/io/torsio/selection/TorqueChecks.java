package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A maker's formula models one load case. Whatever it gives, no torque that can reach the coupling
 * may exceed what the coupling carries, so these checks follow every method's own.
 */
final class TorqueChecks {
  static final String OVERLOAD = "overload";
  static final String BLOCKED_AXIS = "blocked-axis";
  static final String STEADY = "steady-torque";
  static final String TRANSMITTED = "transmitted-torque";

  private static final Check NO_OVERLOAD = Check.skipped(OVERLOAD, Fields.OVERLOAD_TORQUE);
  private static final Check NO_STEADY = Check.skipped(STEADY, Fields.STEADY_TORQUE);
  private static final Check NO_TRANSMITTED = Check.skipped(TRANSMITTED, Fields.STEADY_TORQUE);

  private final Application axis;
  private final Coupling coupling;
  private final Factor heat;

  TorqueChecks(Application axis, Coupling coupling) {
    this.axis = axis;
    this.coupling = coupling;
    heat = coupling.family().temperatureFactor(axis.get(Fields.TEMPERATURE));
  }

  /** max(T_AS, T_LS), under the symbol of the one that it is. */
  static Formula largerPeak(Application axis) {
    return axis.loadPeakTorque().value() > axis.peakTorque().value()
        ? Formula.of(axis.loadPeakTorque(), "T_LS")
        : Formula.of(axis.peakTorque(), "T_AS");
  }

  /** False only where the check of a blocked axis would fail. */
  static boolean survivesThePeak(Application axis, Coupling coupling) {
    return Tolerance.atMost(axis.peakTorque().value(), coupling.maxTorque().value());
  }

  void addTo(List<Check> checks) {
    checks.add(overload());
    checks.add(blockedAxis());
    checks.add(steady());
    checks.add(transmitted());
  }

  /** What is taken for granted where a method lets more than T_KN pass. */
  List<Finding> assumptions(List<Check> checks) {
    List<Finding> assumptions = new ArrayList<>();
    if (!knowsWhatPasses() && checks.stream().noneMatch(this::holdsWholePeakToNominal)) {
      assumptions.add(Finding.of(Fields.STEADY_TORQUE.key(), "note.peak-accelerates"));
    }
    if (axis.get(Fields.TEMPERATURE).isEmpty()
        && coupling.family().factors().get(FactorTable.TEMPERATURE)
            instanceof FactorTable.Steps table
        && table.steps().stream().anyMatch(step -> step.factor().value() > 1)) {
      assumptions.add(Finding.of(Fields.TEMPERATURE.key(), "note.temperature"));
    }
    return assumptions;
  }

  /** T_ov · S_θ ≤ T_Kmax: the coupling survives an emergency stop. */
  private Check overload() {
    Torque overload = axis.get(Fields.OVERLOAD_TORQUE).orElse(null);
    return overload == null
        ? NO_OVERLOAD
        : Check.atMost(OVERLOAD, heated(Formula.of(overload, "T_ov")), maximum());
  }

  /**
   * max(T_AS, T_LS) · S_θ ≤ T_Kmax: against a stop the whole peak passes, whatever the inertias.
   */
  private Check blockedAxis() {
    return Check.atMost(BLOCKED_AXIS, heated(largerPeak(axis)), maximum());
  }

  /** T_st · S_θ ≤ T_KN. A short stroke against a large force hides in the RMS torque. */
  private Check steady() {
    Torque steady = axis.get(Fields.STEADY_TORQUE).orElse(null);
    return steady == null
        ? NO_STEADY
        : Check.atMost(STEADY, heated(Formula.of(steady, "T_st")), nominal());
  }

  /** T_T · S_θ ≤ T_KN, or T_Kmax for rare peaks. */
  private Check transmitted() {
    if (!knowsWhatPasses()) {
      return NO_TRANSMITTED;
    }
    Formula demand = heated(Formula.of(axis.transmittedTorque().orElseThrow().value(), "T_T"));
    return Check.atMost(TRANSMITTED, demand, axis.hasRarePeaks() ? maximum() : nominal());
  }

  private boolean knowsWhatPasses() {
    return axis.get(Fields.STEADY_TORQUE).isPresent()
        || axis.get(Fields.RECORDED_PEAK_TORQUE).isPresent();
  }

  private boolean holdsWholePeakToNominal(Check check) {
    return check.demand().orElse(null) instanceof Torque demand
        && check.limit().equals(Optional.of(coupling.nominalTorque()))
        && Tolerance.atMost(largerPeak(axis).value().value(), demand.value());
  }

  private Formula heated(Formula torque) {
    return heat.value() <= 1
        ? torque
        : Formula.of(
            ((Torque) torque.value()).times(heat),
            "{" + torque.template() + "} · {S_θ}",
            torque.value(),
            heat);
  }

  private Formula nominal() {
    return Formula.of(coupling.nominalTorque(), "T_KN");
  }

  private Formula maximum() {
    return Formula.of(
        coupling.maxTorque(), coupling.get(Figure.MAX_TORQUE).isPresent() ? "T_Kmax" : "T_KN");
  }
}
