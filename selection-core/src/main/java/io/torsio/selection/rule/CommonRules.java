package io.torsio.selection.rule;

import io.torsio.selection.Rule;
import io.torsio.selection.RuleBook;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** The rules in force. A new one needs its class, its line here and its texts. */
public final class CommonRules implements RuleBook {
  /** For {@link java.util.ServiceLoader}. */
  public CommonRules() {}

  @Override
  public List<Rule> rules() {
    return List.of(
        new Overload(),
        new BlockedAxis(),
        new SteadyTorque(),
        new TransmittedTorque(),
        new TopSpeed(),
        new TemperatureRange(),
        new Bore("motor-bore", Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT),
        new Hub("motor-hub", Fields.MOTOR_SHAFT, Fields.LOAD_SHAFT),
        new Bore("load-bore", Fields.LOAD_SHAFT, Fields.MOTOR_SHAFT),
        new Hub("load-hub", Fields.LOAD_SHAFT, Fields.MOTOR_SHAFT),
        new Misalignment(),
        new Twist(),
        new PositionError(),
        new Resonance(),
        new OverallLength(),
        new OuterDiameter());
  }
}
