package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;

/**
 * A maker's formula models one load case. Whatever it gives, no torque that can reach the coupling
 * may exceed what the coupling carries, so these rules follow every method.
 */
abstract class TorqueRule extends CommonRule {
  TorqueRule(String id, Owner owner, Topic topic, Field<?>... needed) {
    super(id, owner, topic, needed);
  }

  /** A torque has many causes, so Torsio looks for the one to ease. */
  @Override
  public final List<Remedy> remedy(Trial trial, Check objection) {
    return List.of();
  }

  /** T · S_θ ≤ T_KN, or T_Kmax for a torque that is rare. */
  final Check carries(Trial trial, Formula torque, boolean rare) {
    Coupling coupling = trial.coupling();
    Factor heat = coupling.family().temperatureFactor(trial.axis().get(Fields.TEMPERATURE));
    Formula demand =
        heat.value() <= 1
            ? torque
            : Formula.of(
                ((Torque) torque.value()).times(heat),
                "{" + torque.template().replaceFirst(" = .*", "") + "} · {S_θ}",
                torque.value(),
                heat);
    return Check.atMost(
        id(),
        demand,
        rare && coupling.get(Figure.MAX_TORQUE).isPresent()
            ? Formula.of(coupling.maxTorque(), "T_Kmax")
            : Formula.of(coupling.nominalTorque(), "T_KN"));
  }
}
