package io.torsio.selection.method;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.FactorRules;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.DriveType;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Sizes by DIN 740-2: the running torque and the peak, each with factors for heat, stiffness and
 * starts.
 */
public final class Din740Method implements SelectionMethod {
  private static final DriveType USUAL_DRIVE = DriveType.POSITIONING;
  private static final String SHOCK = " · {S_Z} · {S_θ} · {S_D}";
  private static final String RUNNING = " + {T_N} · {S_θ}";

  /** For {@link java.util.ServiceLoader}. */
  public Din740Method() {}

  @Override
  public String id() {
    return "din-740";
  }

  @Override
  public List<Check> checks(Application axis, Coupling coupling) {
    Family family = coupling.family();
    Factor heat = family.temperatureFactor(axis.get(Fields.TEMPERATURE));
    Factor stiffness = stiffnessFactor(axis, family);
    return List.of(
        ratedTorque(axis, coupling, heat, stiffness),
        peakTorque(axis, coupling, heat, stiffness, startFactor(axis, family)));
  }

  static Factor stiffnessFactor(Application axis, Family family) {
    return axis.get(Fields.STIFFNESS_FACTOR)
        .orElseGet(
            () ->
                FactorRules.forChoice(
                    family,
                    FactorTable.STIFFNESS,
                    axis.get(Fields.DRIVE_TYPE).orElse(USUAL_DRIVE)));
  }

  static Factor startFactor(Application axis, Family family) {
    FactorTable.Steps steps = FactorRules.steps(family, FactorTable.START);
    return axis.get(Fields.STARTS_PER_HOUR).map(steps::at).orElse(steps.last());
  }

  /** T_N · S_θ · S_D ≤ T_KN: the coupling carries the running torque without fatigue. */
  private static Check ratedTorque(
      Application axis, Coupling coupling, Factor heat, Factor stiffness) {
    Torque rated = axis.ratedTorque();
    Formula demand =
        Formula.of(
            rated.times(heat).times(stiffness), "{T_N} · {S_θ} · {S_D}", rated, heat, stiffness);
    return Check.atMost("rated-torque", demand, Formula.of(coupling.nominalTorque(), "T_KN"));
  }

  /**
   * T_S · S_θ · S_D + T_N · S_θ ≤ T_KN, or T_Kmax for sporadic peaks. T_S is S_Z times the larger
   * of the two peaks' shares that reach the coupling: m_L = J_L/(J_A+J_L) of the motor's, m_A of
   * the load's.
   */
  private static Check peakTorque(
      Application axis, Coupling coupling, Factor heat, Factor stiffness, Factor starts) {
    Formula shared = SharedPeak.of(axis);
    Quantity peak = shared.operands().get(0);
    Quantity share = shared.operands().get(1);
    Torque shock = ((Torque) shared.value()).times(starts).times(heat).times(stiffness);
    String template = shared.template() + SHOCK;
    Formula demand = Formula.of(shock, template, peak, share, starts, heat, stiffness);
    if (axis.get(Fields.SUPERIMPOSED_PEAK).orElse(true)) {
      Torque rated = axis.ratedTorque();
      demand =
          new Formula(
              shock.plus(rated.times(heat)),
              template + RUNNING,
              List.of(peak, share, starts, heat, stiffness, rated, heat));
    }
    Formula limit =
        axis.get(Fields.SPORADIC_PEAKS).orElse(false) && coupling.get(Figure.MAX_TORQUE).isPresent()
            ? Formula.of(coupling.maxTorque(), "T_Kmax")
            : Formula.of(coupling.nominalTorque(), "T_KN");
    return Check.atMost("peak-torque", demand, limit);
  }

  @Override
  public List<Finding> assumptions(Application axis, Family family) {
    List<Finding> assumptions = new ArrayList<>();
    if (axis.get(Fields.RATED_TORQUE).isEmpty()) {
      assumptions.add(
          Finding.of(Fields.RATED_TORQUE.key(), "note.rated-torque", axis.ratedTorque()));
    }
    if (axis.get(Fields.STIFFNESS_FACTOR).isEmpty() && axis.get(Fields.DRIVE_TYPE).isEmpty()) {
      assumptions.add(Finding.of(Fields.DRIVE_TYPE.key(), "note.drive-type"));
    }
    if (axis.get(Fields.STARTS_PER_HOUR).isEmpty()) {
      assumptions.add(Finding.of(Fields.STARTS_PER_HOUR.key(), "note.starts"));
    }
    assumptions.addAll(SharedPeak.assumptions(axis));
    return assumptions;
  }

  @Override
  public Set<String> factorTables() {
    return Set.of(FactorTable.STIFFNESS, FactorTable.START, FactorTable.TEMPERATURE);
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    List<Finding> faults = new ArrayList<>();
    faults.addAll(
        FactorRules.requireChoices(family, FactorTable.STIFFNESS, Fields.DRIVE_TYPE.choices()));
    faults.addAll(FactorRules.requireSteps(family, FactorTable.START));
    faults.addAll(FactorRules.checkTemperatureSteps(family));
    return faults;
  }
}
