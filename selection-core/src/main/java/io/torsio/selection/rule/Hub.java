package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Size;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.dynamics.Dynamics;
import java.util.List;

/** T ≤ T_hub: the clamping hub holds on its shaft. */
final class Hub extends CommonRule {
  private static final Message RULING = Message.of("reason.hub-ruling");

  private final Field<Length> shaft;
  private final Field<Length> opposite;

  /** It directly follows the check of its bore. */
  Hub(String id, Field<Length> shaft, Field<Length> opposite) {
    super(id, Owner.MAKER, shaft);

    this.shaft = shaft;
    this.opposite = opposite;
  }

  @Override
  public Check check(Trial trial) {
    if (trial.checks().get(trial.checks().size() - 1).status() == Check.Status.FAIL) {
      return Check.skipped(id(), Message.of("reason.bore-does-not-fit"));
    }
    return given(trial, shaft, diameter -> holds(demand(trial), diameter, trial.coupling()));
  }

  /** The next listed bore that holds the demand, or else the nearest end of the table. */
  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    Size size = trial.coupling().size();
    double diameter = trial.axis().get(shaft).orElseThrow().value();
    Length other = trial.axis().get(opposite).filter(size::takesBore).orElse(null);
    List<HubTable.Row> rows = size.hubTable().rows();
    if (objection.demand().isEmpty()) {
      return atMost(
          shaft, rows.stream().map(HubTable.Row::bore).reduce((smaller, larger) -> larger));
    }
    return atLeast(
        shaft,
        rows.stream()
            .filter(
                row ->
                    row.bore().value() > diameter
                        && (other == null || size.takesBores(row.bore(), other))
                        && Tolerance.atMost(
                            objection.demand().orElseThrow().value(), row.torque().value()))
            .findFirst()
            .or(() -> rows.stream().findFirst())
            .map(HubTable.Row::bore)
            .filter(listed -> listed.value() > diameter));
  }

  /**
   * A hub that slips loses the axis position, and a blocked axis passes the motor's whole peak. So
   * a hub gets the method's factored torque, and never less than a peak.
   */
  private static Formula demand(Trial trial) {
    Formula demand = Dynamics.largerPeak(trial.axis());
    Torque overload = trial.axis().get(Fields.OVERLOAD_TORQUE).orElse(Torque.ZERO);
    if (overload.value() > demand.value().value()) {
      demand = Formula.of(overload, "T_ov");
    }
    for (Check check : trial.methodChecks()) {
      if (check.demand().orElse(null) instanceof Torque torque
          && torque.value() > demand.value().value()) {
        demand = check.demandFormula().orElseThrow();
      }
    }
    return demand;
  }

  /** Below the table a hub carries less than its first entry, but nobody says how much less. */
  private Check holds(Formula demand, Length diameter, Coupling coupling) {
    if (coupling.size().hubsHoldRating()) {
      return ruled(demand, coupling.nominalTorque(), "T_KN");
    }
    HubTable table = coupling.size().hubTable();
    Torque torque = table.torqueAt(diameter).orElse(null);
    if (torque != null) {
      Check check = ruled(demand, torque, "T_hub");
      return table.lists(diameter)
          ? check
          : check.withNote(
              Message.of(
                  coupling.family().otherBoresToOrder()
                      ? "reason.bore-to-order"
                      : "reason.bore-interpolated"));
    }
    if (table.rows().isEmpty() || diameter.value() > table.rows().get(0).bore().value()) {
      return Check.unconfirmed(id(), Message.of("reason.no-hub-torque", diameter));
    }
    HubTable.Row first = table.rows().get(0);
    Message reason = Message.of("reason.below-hub-table", first.bore());
    return ruled(demand, first.torque(), "T_hub").withNote(reason).unconfirmedUnlessFailed(reason);
  }

  private Check ruled(Formula demand, Torque limit, String symbol) {
    return Check.atMost(id(), demand, Formula.of(limit, symbol)).withRuling(RULING);
  }
}
