package io.torsio.selection.rule;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.List;
import java.util.Optional;

/**
 * E_0 ≤ E &lt; L: the coupling has room between the shoulders, and neither shaft reaches past its
 * hub.
 */
final class Gap extends CommonRule {
  Gap() {
    super("gap", Owner.TORSIO, Topic.SHAFT_ENDS, Fields.SHAFT_GAP);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        Fields.SHAFT_GAP,
        gap ->
            trial
                .coupling()
                .get(Figure.LENGTH)
                .map(whole -> bridges(gap, whole, trial))
                .orElseGet(() -> open(notPrinted(Figure.LENGTH), gap, trial)));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    double gap = trial.axis().get(Fields.SHAFT_GAP).orElseThrow().value();
    Optional<Quantity> ideal =
        ShaftEnd.idealGap(trial.axis(), trial.coupling()).map(Formula::value);
    return ideal.filter(it -> it.value() < gap).isPresent()
        ? atMost(Fields.SHAFT_GAP, ideal)
        : atLeast(Fields.SHAFT_GAP, ideal);
  }

  private Check bridges(Length gap, Length whole, Trial trial) {
    Formula given = Formula.of(gap, "E");
    if (!Tolerance.below(gap.value(), whole.value())) {
      return Check.below(id(), given, Formula.of(whole, "L"));
    }
    Length motor = new Length(ShaftEnd.MOTOR.lengthOn(trial.axis()));
    Length load = new Length(ShaftEnd.LOAD.lengthOn(trial.axis()));
    double tightest = whole.value() - motor.value() - load.value();
    if (Tolerance.below(gap.value(), tightest)) {
      return Check.within(
              id(),
              Formula.of(new Length(tightest), "{L} − {l_A} − {l_L}", whole, motor, load),
              true,
              given,
              null)
          .withNote(Message.of("reason.no-room"));
    }
    Formula ideal = ShaftEnd.idealGap(trial.axis(), trial.coupling()).orElse(null);
    if (ideal == null) {
      return open(notPrinted(Figure.HUB_LENGTH), gap, trial);
    }
    Check check = Check.within(id(), ideal, true, given, null);
    return check.status() == Check.Status.PASS
        ? check
        : open(Message.of("reason.past-the-hub", ideal.value()), gap, trial);
  }

  private Check open(Message reason, Length gap, Trial trial) {
    return unlessConfirmed(
        trial, Check.unconfirmed(id(), reason), Message.of("reason.ask-gap", gap));
  }
}
