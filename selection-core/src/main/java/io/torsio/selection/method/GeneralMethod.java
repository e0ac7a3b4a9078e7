package io.torsio.selection.method;

import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.SizingProcedure;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.selection.FactorRules;
import io.torsio.selection.axis.LoadType;
import io.torsio.selection.compatibility.Compatibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Torsio's own rule, for a family whose maker's procedure is not at hand. Its factors are in line
 * with those that makers of servo couplings publish.
 */
public final class GeneralMethod extends FactorsMethod {
  private static final String TORQUE = "torque";

  /** k · max(T_AS, T_LS) · S_θ ≤ T_KN. */
  private static final List<SizingProcedure.Line> LINES =
      List.of(
          new SizingProcedure.Line(
              TORQUE,
              new SizingProcedure.Term(
                  SizingProcedure.Basis.PEAK,
                  List.of(FactorTable.SERVICE, FactorTable.TEMPERATURE)),
              null,
              Figure.NOMINAL_TORQUE));

  /** For {@link java.util.ServiceLoader}. */
  public GeneralMethod() {}

  @Override
  public String id() {
    return "general";
  }

  @Override
  List<SizingProcedure.Line> lines(Family family) {
    return LINES;
  }

  @Override
  Message credit(Family family) {
    return Message.of("note.general-rule", family.name(), family.maker(), family.edition());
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

  @Override
  Factor serviceFactor(Family family, LoadType load) {
    return Factor.of(
        switch (load) {
          case UNIFORM -> 1.5;
          case NON_UNIFORM -> 2;
          case IMPACT -> 4;
        });
  }
}
