package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Fields;
import java.util.List;

/** θ_min ≤ θ ≤ θ_max. Without a printed upper end nothing is confirmed. */
final class TemperatureRange extends CommonRule {
  /** Ordinary steels and plastics are trusted down to here; below it many turn brittle. */
  private static final Temperature COLDEST_UNPRINTED = new Temperature(-40);

  TemperatureRange() {
    super("temperature", Owner.MAKER, Topic.DUTY, Fields.TEMPERATURE);
  }

  @Override
  public Check check(Trial trial) {
    return given(trial, Fields.TEMPERATURE, temperature -> inRange(temperature, trial.coupling()));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    if (objection.status() == Check.Status.UNCONFIRMED) {
      return atLeast(
          Fields.TEMPERATURE, trial.coupling().maxTemperature().map(printed -> COLDEST_UNPRINTED));
    }
    return objection.fallsShort()
        ? atLeast(Fields.TEMPERATURE, objection.limit())
        : atMost(Fields.TEMPERATURE, objection.limit());
  }

  @Override
  public List<Finding> assumptions(Trial trial) {
    boolean derates =
        trial.coupling().family().factors().get(FactorTable.TEMPERATURE)
                instanceof FactorTable.Steps table
            && table.steps().stream().anyMatch(step -> step.factor().value() > 1);
    return derates && trial.axis().get(Fields.TEMPERATURE).isEmpty()
        ? List.of(Finding.of(Fields.TEMPERATURE.key(), "note.temperature"))
        : List.of();
  }

  private Check inRange(Temperature temperature, Coupling coupling) {
    Formula min = coupling.minTemperature().map(end -> Formula.of(end, "θ_min")).orElse(null);
    Formula max = coupling.maxTemperature().map(end -> Formula.of(end, "θ_max")).orElse(null);
    Check check = Check.within(id(), min, true, Formula.of(temperature, "θ"), max);
    if (max == null) {
      return check.unconfirmedUnlessFailed(
          Message.of("reason.not-printed", Message.of("catalog.temperature")));
    }
    if (min != null || temperature.value() >= 0) {
      return check;
    }
    Message unprinted = Message.of("reason.no-lower-temperature");
    return Tolerance.below(temperature.value(), COLDEST_UNPRINTED.value())
        ? check.unconfirmedUnlessFailed(unprinted)
        : check.withNote(unprinted);
  }
}
