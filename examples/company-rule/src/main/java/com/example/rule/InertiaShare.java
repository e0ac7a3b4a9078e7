package com.example.rule;

import io.torsio.message.Formula;
import io.torsio.quantity.Inertia;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.Map;

/** J_K ≤ J_A / 2: a coupling may add at most half of the motor's inertia. */
public final class InertiaShare implements Rule {
  @Override
  public String id() {
    return "inertia-share";
  }

  @Override
  public Check check(Trial trial) {
    Inertia motor = trial.axis().get(Fields.MOTOR_INERTIA).orElse(null);
    if (motor == null) {
      return Check.skipped(id(), Fields.MOTOR_INERTIA);
    }
    Formula limit = Formula.of(new Inertia(motor.value() / 2), "{J_A} / 2", motor);
    return Check.atMost(id(), Formula.of(trial.coupling().inertia(), "J_K"), limit);
  }

  @Override
  public String ownerName() {
    return "Example Machines";
  }

  @Override
  public Map<String, String> texts(String language) {
    return Map.of("check.inertia-share", language.equals("de") ? "Eigenträgheit" : "Own inertia");
  }
}
