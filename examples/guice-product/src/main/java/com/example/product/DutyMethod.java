package com.example.product;

import io.torsio.catalog.Coupling;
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
import java.util.List;
import java.util.Set;

/** An invented rule: the larger peak, times the family's factor for the load, is within T_KN. */
final class DutyMethod implements SelectionMethod {
  private static final String TABLE = "dutyFactor";

  @Override
  public String id() {
    return "duty";
  }

  @Override
  public List<Check> checks(Application axis, Coupling coupling) {
    LoadType load = axis.get(Fields.LOAD_TYPE).orElse(LoadType.IMPACT);
    Factor factor = FactorRules.forChoice(coupling.family(), TABLE, load);
    Torque peak = axis.peakTorque().max(axis.loadPeakTorque());
    Formula demand = Formula.of(peak.times(factor), "{k} · {T_S}", factor, peak);
    return List.of(Check.atMost("torque", demand, Formula.of(coupling.nominalTorque(), "T_KN")));
  }

  @Override
  public Set<String> factorTables() {
    return Set.of(TABLE);
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    return FactorRules.requireChoices(family, TABLE, Fields.LOAD_TYPE.choices());
  }
}
