package io.torsio.selection.method;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.FactorRules;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import io.torsio.selection.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Sizes by one service factor k on the peak torque. A temperature factor, if the family has one,
 * multiplies k.
 */
public final class ServiceFactorMethod implements SelectionMethod {
  private static final String TORQUE = "torque";
  private static final String ACCELERATION = "acceleration";
  private static final LoadType USUAL_LOAD = LoadType.NON_UNIFORM;
  private static final Check NO_INERTIAS =
      Check.skipped(ACCELERATION, Fields.MOTOR_INERTIA, Fields.LOAD_INERTIA);

  /** For {@link java.util.ServiceLoader}. */
  public ServiceFactorMethod() {}

  @Override
  public String id() {
    return "service-factor";
  }

  @Override
  public List<Check> checks(Application axis, Coupling coupling) {
    Family family = coupling.family();
    Factor service =
        axis.get(Fields.SERVICE_FACTOR)
            .orElseGet(
                () ->
                    FactorRules.forChoice(
                        family,
                        FactorTable.SERVICE,
                        axis.get(Fields.LOAD_TYPE).orElse(USUAL_LOAD)));
    Factor heat = family.temperatureFactor(axis.get(Fields.TEMPERATURE));
    Factor k = Factor.of(service.value() * heat.value());
    Formula nominal = Formula.of(coupling.nominalTorque(), "T_KN");
    Check torque = torque(axis, k, nominal);
    return List.of(
        heat.value() == 1 ? torque : torque.withNote(Message.of("reason.with-heat", service, heat)),
        acceleration(axis, k, nominal));
  }

  /** k · max(T_AS, T_LS) ≤ T_KN. */
  private static Check torque(Application axis, Factor k, Formula nominal) {
    Formula larger = Dynamics.largerPeak(axis);
    Torque peak = (Torque) larger.value();
    String template = "{k} · {" + larger.template() + "}";
    return Check.atMost(TORQUE, Formula.of(peak.times(k), template, k, peak), nominal);
  }

  /**
   * k · max(T_AS · m_A, T_LS · m_L) &lt; T_KN, with m_A = J_A/(J_A+J_L) as the catalogue prints it.
   * Mechanics has the two shares the other way round, but either is below 1, so {@link #torque} is
   * always the harder check.
   */
  private static Check acceleration(Application axis, Factor k, Formula nominal) {
    Factor loadShare = axis.loadShare().orElse(null);
    if (loadShare == null) {
      return NO_INERTIAS;
    }
    Factor motorShare = Factor.of(1 - loadShare.value());
    Torque fromMotor = axis.peakTorque().times(motorShare);
    Torque fromLoad = axis.loadPeakTorque().times(loadShare);
    Formula demand =
        fromLoad.value() > fromMotor.value()
            ? Formula.of(
                fromLoad.times(k), "{k} · {T_LS} · {m_L}", k, axis.loadPeakTorque(), loadShare)
            : Formula.of(
                fromMotor.times(k), "{k} · {T_AS} · {m_A}", k, axis.peakTorque(), motorShare);
    return Check.below(ACCELERATION, demand, nominal);
  }

  @Override
  public List<Finding> assumptions(Application axis, Family family) {
    List<Finding> assumptions = new ArrayList<>();
    if (axis.get(Fields.SERVICE_FACTOR).isEmpty() && axis.get(Fields.LOAD_TYPE).isEmpty()) {
      assumptions.add(Finding.of(Fields.LOAD_TYPE.key(), "note.load-type"));
    }
    WholePeak.assumption(axis).ifPresent(assumptions::add);

    return assumptions;
  }

  @Override
  public Set<String> factorTables() {
    return Set.of(FactorTable.SERVICE, FactorTable.TEMPERATURE);
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    List<Finding> faults = new ArrayList<>();
    faults.addAll(
        FactorRules.requireChoices(family, FactorTable.SERVICE, Fields.LOAD_TYPE.choices()));
    faults.addAll(FactorRules.checkTemperatureSteps(family));
    return faults;
  }
}
