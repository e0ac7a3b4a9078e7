package io.torsio.selection.method;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.FactorRules;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import io.torsio.selection.compatibility.Compatibility;
import io.torsio.selection.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Torsio's own rule, for a family whose maker's procedure is not at hand. Its factors are in line
 * with those that makers of servo couplings publish.
 */
public final class GeneralMethod implements SelectionMethod {
  private static final String TORQUE = "torque";

  /** For {@link java.util.ServiceLoader}. */
  public GeneralMethod() {}

  @Override
  public String id() {
    return "general";
  }

  /** k · max(T_AS, T_LS) · S_θ ≤ T_KN. */
  @Override
  public List<Check> checks(Application axis, Coupling coupling) {
    Factor k =
        axis.get(Fields.SERVICE_FACTOR)
            .orElseGet(
                () -> serviceFactor(axis.get(Fields.LOAD_TYPE).orElse(LoadType.NON_UNIFORM)));
    Factor heat = coupling.family().temperatureFactor(axis.get(Fields.TEMPERATURE));
    Formula larger = Dynamics.largerPeak(axis);
    Torque peak = (Torque) larger.value();
    String template = "{k} · {" + larger.template() + "}";
    Formula demand =
        heat.value() == 1
            ? Formula.of(peak.times(k), template, k, peak)
            : Formula.of(peak.times(k).times(heat), template + " · {S_θ}", k, peak, heat);
    return List.of(Check.atMost(TORQUE, demand, Formula.of(coupling.nominalTorque(), "T_KN")));
  }

  @Override
  public List<Finding> assumptions(Application axis, Family family) {
    Finding general =
        Finding.of(
            WHOSE_METHOD, "note.general-rule", family.name(), family.maker(), family.edition());
    return axis.get(Fields.SERVICE_FACTOR).isEmpty() && axis.get(Fields.LOAD_TYPE).isEmpty()
        ? List.of(general, Finding.of(Fields.LOAD_TYPE.key(), "note.load-type"))
        : List.of(general);
  }

  @Override
  public Set<String> factorTables() {
    return Set.of(FactorTable.TEMPERATURE);
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    List<Finding> faults = new ArrayList<>(FactorRules.checkTemperatureSteps(family));
    if (!Compatibility.takesGeneralRule(family)) {
      faults.add(Finding.of("method", "family.needs-format-2"));
    }
    if (family.printedChecks().contains(TORQUE)) {
      faults.add(Finding.of("printedChecks", "family.general-not-printed"));
    }
    return faults;
  }

  private static Factor serviceFactor(LoadType load) {
    return Factor.of(
        switch (load) {
          case UNIFORM -> 1.5;
          case NON_UNIFORM -> 2;
          case IMPACT -> 4;
        });
  }
}
