package io.torsio.selection.rule;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Force;
import io.torsio.quantity.Length;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.dynamics.Bearing;
import java.util.List;

/**
 * C · Δk ≤ F_max: what the displaced coupling puts on the weaker bearing is within that bearing's
 * limit.
 */
final class BearingForce extends CommonRule {
  private final Bearing bearing;

  BearingForce(String id, Bearing bearing) {
    super(id, Owner.TORSIO, Topic.LIMITS, bearing.limit());
    this.bearing = bearing;
  }

  @Override
  public Check check(Trial trial) {
    return given(trial, bearing.limit(), most -> within(most, trial));
  }

  /** The maker is asked for the spring rate only once the user has given the offset. */
  private Check within(Force most, Trial trial) {
    if (bearing.offset().of(trial.axis()) == null) {
      return Check.unconfirmed(
          id(), Message.of("reason.not-given", List.of(bearing.offset().field().label())));
    }
    return printed(
        trial,
        bearing.rate(),
        rate ->
            Check.atMost(
                id(),
                bearing.force(trial.axis(), trial.coupling()).orElseThrow(),
                Formula.of(most, bearing.limit().symbol())));
  }

  /** Limits the offset. If thermal growth alone is too much, the adviser lowers the warming. */
  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atMost(
        bearing.offset().field(),
        bearing
            .largestOffset(trial.axis(), trial.coupling())
            .map(most -> new Length(Math.max(0, most - bearing.offset().growth(trial.axis())))));
  }
}
