package io.torsio.selection.rule;

import io.torsio.catalog.Family;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Field;
import io.torsio.selection.dynamics.ShaftEnd;
import io.torsio.selection.fit.Fit;
import java.util.Map;

/**
 * The shaft is no thinner than the maker's class allows, and no thicker than the smallest bore.
 * Where a maker prints no class, h7 is the thinnest shaft and m6 the thickest.
 */
final class ShaftFit extends CommonRule {
  private static final String THINNEST = "h7";
  private static final String THICKEST = "m6";

  private final ShaftEnd end;
  private final String bore;

  ShaftFit(ShaftEnd end) {
    super(end.id("tolerance"), Owner.TORSIO, Topic.SHAFT_ENDS, end.tolerance());
    this.end = end;
    bore = end.id("bore");
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        end.tolerance(),
        written ->
            trial.hasFailed(bore)
                ? Check.skipped(id(), Message.of("reason.bore-does-not-fit"))
                : trial
                    .axis()
                    .get(end.diameter())
                    .map(diameter -> fits(written, diameter, trial))
                    .orElseGet(() -> Check.skipped(id(), end.diameter())));
  }

  @Override
  public Map<Field<String>, String> replacements(Trial trial, Check objection) {
    return Map.of(end.tolerance(), trial.coupling().family().shaftTolerance().orElse(THINNEST));
  }

  private Check fits(String written, Length diameter, Trial trial) {
    Family family = trial.coupling().family();
    String asked = family.shaftTolerance().orElse(THINNEST);
    Fit shaft = Fit.ofShaft(written, diameter).orElse(null);
    Double least = Fit.ofClass(asked, diameter).map(Fit::lower).orElse(null);
    Double most =
        family
            .boreTolerance()
            .map(name -> Fit.ofClass(name, diameter).map(Fit::lower))
            .orElseGet(() -> Fit.ofClass(THICKEST, diameter).map(Fit::upper))
            .orElse(null);
    Message question = Message.of("reason.ask-tolerance", diameter, written);
    if (shaft == null || least == null || most == null) {
      return unlessConfirmed(
          trial,
          Check.unconfirmed(id(), Message.of("reason.unknown-class", written, diameter)),
          question);
    }
    // These are in millimetres for every reader, as tolerances are.
    double size = diameter.value();
    Message numbers =
        Message.of(
            "reason.fit",
            written,
            size + shaft.lower(),
            size + shaft.upper(),
            size + least,
            size + most);
    boolean fits =
        Tolerance.atMost(size + least, size + shaft.lower())
            && Tolerance.atMost(size + shaft.upper(), size + most);
    Check check =
        fits
            ? Check.passed(id(), numbers)
            : unlessConfirmed(trial, Check.unconfirmed(id(), numbers), question);
    return check.withRuling(
        Message.of(
            family.shaftTolerance().isPresent() ? "reason.fit-ruling" : "reason.fit-unprinted",
            asked));
  }
}
