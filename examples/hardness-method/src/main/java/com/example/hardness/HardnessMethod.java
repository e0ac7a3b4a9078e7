package com.example.hardness;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An invented rule: a spider carries softTorque at 80 Shore A, T_KN at 98, and a line between. */
public final class HardnessMethod implements SelectionMethod {
  static final Factor SOFTEST = Factor.of(80);
  static final Factor HARDEST = Factor.of(98);
  static final Field<Factor> HARDNESS = Field.quantity("shoreHardness", SOFTEST, HARDEST);

  @Override
  public String id() {
    return "spider-hardness";
  }

  @Override
  public List<Check> checks(Application axis, Coupling coupling) {
    double hardness = axis.get(HARDNESS).orElse(SOFTEST).value();
    double share = (hardness - SOFTEST.value()) / (HARDEST.value() - SOFTEST.value());
    double soft = coupling.size().methodFigures().get("softTorque");
    Torque carried = new Torque(soft + share * (coupling.nominalTorque().value() - soft));
    Torque peak = axis.peakTorque().max(axis.loadPeakTorque());
    Formula demand = Formula.of(peak.times(Factor.of(2)), "2 · {T_S}", peak);
    return List.of(Check.atMost("spider-torque", demand, Formula.of(carried, "T_Sh")));
  }

  @Override
  public List<Field<?>> fields() {
    return List.of(HARDNESS);
  }

  @Override
  public Set<String> figures() {
    return Set.of("softTorque");
  }

  @Override
  public List<Finding> assumptions(Application axis, Family family) {
    return axis.get(HARDNESS).isPresent()
        ? List.of()
        : List.of(Finding.of(HARDNESS.key(), "hardness.assumed", SOFTEST));
  }

  @Override
  public List<Finding> faultsOf(Family family) {
    List<Finding> faults = new ArrayList<>();
    for (Coupling coupling : family.couplings()) {
      double soft = coupling.size().methodFigures().getOrDefault("softTorque", 0.0);
      if (soft <= 0 || soft > coupling.nominalTorque().value()) {
        String path = "sizes[size=" + coupling.size().name() + "].figures.softTorque";
        faults.add(Finding.of(path, "hardness.needs-soft-torque"));
      }
    }
    return faults;
  }

  @Override
  public Map<String, String> texts(String language) {
    if (language.equals("de")) {
      return Map.of("field.shoreHardness", "Shore-Härte", "check.spider-torque", "Zahnkranz");
    }
    return Map.of(
        "field.shoreHardness", "Shore hardness",
        "hint.shoreHardness", "Of the spider, from 80 to 98 Shore A.",
        "check.spider-torque", "Spider torque",
        "catalog.figure.softTorque", "Torque at 80 Shore A, in Nm",
        "hardness.assumed", "No hardness is given, so the softest spider is taken: {0} Shore A.",
        "hardness.needs-soft-torque", "Give a torque above 0 and up to nominalTorque.");
  }
}
