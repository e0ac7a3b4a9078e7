package io.torsio.selection.rule;

import static io.torsio.selection.dynamics.ShaftEnd.LOAD;
import static io.torsio.selection.dynamics.ShaftEnd.MOTOR;

import io.torsio.selection.Rule;
import io.torsio.selection.RuleBook;
import io.torsio.selection.dynamics.Bearing;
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
        new Brake(),
        new FittedBores(),
        new Bore(MOTOR),
        new ShaftFit(MOTOR),
        new Engagement(MOTOR),
        new Hub(MOTOR),
        new Bore(LOAD),
        new ShaftFit(LOAD),
        new Engagement(LOAD),
        new Hub(LOAD),
        new Gap(),
        new Misalignment(),
        new BearingForce("radial-force", Bearing.RADIAL),
        new BearingForce("axial-force", Bearing.AXIAL),
        new Twist(),
        new PositionError(),
        new Resonance(),
        new OverallLength(),
        new OuterDiameter());
  }
}
