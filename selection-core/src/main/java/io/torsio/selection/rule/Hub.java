package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Size;
import io.torsio.message.Finding;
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
import io.torsio.selection.dynamics.ShaftEnd;
import java.util.ArrayList;
import java.util.List;

/** T ≤ T_hub · e/L_M: the clamping hub holds on its shaft, as far as that fills it. */
final class Hub extends CommonRule {
  private static final Message RULING = Message.of("reason.hub-ruling");

  private final ShaftEnd end;
  private final String bore;
  private final String engagement;

  Hub(ShaftEnd end) {
    super(end.id("hub"), Owner.MAKER, Topic.SHAFTS, end.diameter());
    this.end = end;
    bore = end.id("bore");
    engagement = end.id("engagement");
  }

  @Override
  public Check check(Trial trial) {
    if (trial.hasFailed(bore)) {
      return Check.skipped(id(), Message.of("reason.bore-does-not-fit"));
    }
    if (trial.hasFailed(engagement)) {
      return Check.skipped(id(), Message.of("reason.not-engaged"));
    }
    return given(trial, end.diameter(), diameter -> holds(demand(trial), diameter, trial));
  }

  /**
   * A shaft that reaches further, if that is enough. Else a filled hub with the next listed bore
   * that holds the demand.
   */
  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    double share = share(trial);
    if (share == 1 || objection.limit().isEmpty()) {
      return otherBore(trial, objection);
    }
    double hub = trial.coupling().get(Figure.HUB_LENGTH).orElseThrow().value();
    double needed = hub * share * objection.utilisation().orElse(Double.POSITIVE_INFINITY);
    List<Remedy> changes =
        new ArrayList<>(Engagement.toReach(end, Math.min(hub, Math.ceil(needed)), trial));
    changes.addAll(needed <= hub ? List.of() : otherBore(trial, objection));
    return changes;
  }

  @Override
  public List<Finding> warnings(Trial trial) {
    return trial.axis().get(end.keyway()).orElse(false)
        ? List.of(Finding.of(end.keyway().key(), "note.keyway", end.diameter().label()))
        : List.of();
  }

  /** The next listed bore that holds the demand, or else the nearest end of the table. */
  private List<Remedy> otherBore(Trial trial, Check objection) {
    Field<Length> shaft = end.diameter();
    Size size = trial.coupling().size();
    double diameter = trial.axis().get(shaft).orElseThrow().value();
    Length other = trial.axis().get(end.opposite().diameter()).filter(size::takesBore).orElse(null);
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
   * A hub that slips loses the axis position, and a stalled motor passes its whole peak. So a hub
   * gets the method's factored torque, and never less than a peak or the brake's jolt.
   */
  private static Formula demand(Trial trial) {
    Formula demand = Dynamics.largerPeak(trial.axis());
    Torque overload = trial.axis().get(Fields.OVERLOAD_TORQUE).orElse(Torque.ZERO);
    if (overload.value() > demand.value().value()) {
      demand = Formula.of(overload, "T_ov");
    }
    Formula brake = Brake.torque(trial).orElse(demand);
    demand = brake.value().value() > demand.value().value() ? brake : demand;
    for (Check check : trial.methodChecks()) {
      if (check.demand().orElse(null) instanceof Torque torque
          && torque.value() > demand.value().value()) {
        demand = check.demandWithWorking().orElseThrow();
      }
    }
    return demand;
  }

  private Check holds(Formula demand, Length diameter, Trial trial) {
    Coupling coupling = trial.coupling();
    if (coupling.size().hubsHoldRating()) {
      return ruled(demand, coupling.nominalTorque(), "T_KN", trial);
    }
    HubTable table = coupling.size().hubTable();
    Torque torque = table.torqueAt(diameter).orElse(null);
    if (torque != null) {
      Check check = ruled(demand, torque, "T_hub", trial);
      return table.lists(diameter)
          ? check
          : check.withNote(
              Message.of(
                  coupling.family().otherBoresToOrder()
                      ? "reason.bore-to-order"
                      : "reason.bore-interpolated"));
    }
    return trial
        .axis()
        .get(end.hubTorque())
        .filter(stated -> trial.axis().isAbout(coupling))
        .map(
            stated ->
                ruled(demand, stated, "T_hub", trial)
                    .withNote(Message.of("reason.hub-confirmed", stated)))
        .orElseGet(() -> unlisted(demand, diameter, trial));
  }

  /**
   * Below the table a hub carries less than its first entry. The rows are proportional to the bore,
   * which gives an estimate.
   */
  private Check unlisted(Formula demand, Length diameter, Trial trial) {
    List<HubTable.Row> rows = trial.coupling().size().hubTable().rows();
    Message shaft =
        end.reach(trial.axis(), trial.coupling())
            .filter(reach -> share(trial) < 1)
            .map(reach -> Message.of("reason.ask-hub-partly", demand.value(), diameter, reach))
            .orElse(Message.of("reason.ask-hub", demand.value(), diameter));
    if (rows.isEmpty() || diameter.value() > rows.get(0).bore().value()) {
      return Check.unconfirmed(id(), Message.of("reason.no-hub-torque", diameter))
          .asking(shaft, null);
    }
    HubTable.Row first = rows.get(0);
    Message reason = Message.of("reason.below-hub-table", first.bore());
    Check check =
        ruled(demand, first.torque(), "T_hub", trial)
            .withNote(reason)
            .unconfirmedUnlessFailed(reason);
    Torque estimate =
        new Torque(first.torque().value() * diameter.value() / first.bore().value() * share(trial));
    return check.status() == Check.Status.FAIL
        ? check
        : check.asking(Message.of("reason.ask-estimate", shaft, estimate), estimate);
  }

  private Check ruled(Formula demand, Torque filled, String symbol, Trial trial) {
    double share = share(trial);
    if (share == 1) {
      return Check.atMost(id(), demand, Formula.of(filled, symbol)).withRuling(RULING);
    }
    Length hub = trial.coupling().get(Figure.HUB_LENGTH).orElseThrow();
    Formula limit =
        Formula.of(
            new Torque(filled.value() * share),
            "{" + symbol + "} · {e}/{L_M}",
            filled,
            new Length(share * hub.value()),
            hub);
    return Check.atMost(id(), demand, limit).withRuling(Message.of("reason.partly-filled", RULING));
  }

  /** Returns the share e/L_M of the hub that the shaft fills: at most 1, and 1 if unknown. */
  private double share(Trial trial) {
    Length reach = end.reach(trial.axis(), trial.coupling()).orElse(null);
    Length hub = reach == null ? null : trial.coupling().get(Figure.HUB_LENGTH).orElse(null);
    return reach == null || hub == null || Tolerance.atMost(hub.value(), reach.value())
        ? 1
        : reach.value() / hub.value();
  }
}
