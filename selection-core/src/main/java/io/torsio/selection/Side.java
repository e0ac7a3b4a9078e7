package io.torsio.selection;

import io.torsio.catalog.BoreRange;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One end of the coupling, with its two checks: the bore fits the shaft, and the hub holds on it.
 */
final class Side {
  static final Side MOTOR = new Side(Fields.MOTOR_SHAFT, "motor-bore", "motor-hub");
  static final Side LOAD = new Side(Fields.LOAD_SHAFT, "load-bore", "load-hub");

  static final Message HUB_RULING = Message.of("reason.hub-ruling");
  private static final Message INTERPOLATED = Message.of("reason.bore-interpolated");
  private static final Message TO_ORDER = Message.of("reason.bore-to-order");
  private static final Message ON_REQUEST = Message.of("reason.bore-on-request");

  final Field<Length> shaft;
  final String boreId;
  final String hubId;
  private final List<Check> noShaft;
  private final Check noBore;

  private Side(Field<Length> shaft, String boreId, String hubId) {
    this.shaft = shaft;
    this.boreId = boreId;
    this.hubId = hubId;
    noShaft = List.of(Check.skipped(boreId, shaft), Check.skipped(hubId, shaft));
    noBore = Check.skipped(hubId, Message.of("reason.bore-does-not-fit"));
  }

  /**
   * A hub that slips loses the axis position, and a blocked axis passes the motor's whole peak. So
   * a hub gets the method's factored torque, and never less than a peak.
   */
  static Formula hubDemand(List<Check> methodChecks, Application axis) {
    Formula demand = TorqueChecks.largerPeak(axis);
    Torque overload = axis.get(Fields.OVERLOAD_TORQUE).orElse(Torque.ZERO);
    if (overload.value() > demand.value().value()) {
      demand = Formula.of(overload, "T_ov");
    }
    for (Check check : methodChecks) {
      Formula own = check.demandFormula();
      if (own != null
          && own.value() instanceof Torque torque
          && torque.value() > demand.value().value()) {
        demand = own;
      }
    }
    return demand;
  }

  /** Whether the bore check would not fail. */
  boolean fits(Application axis, Coupling coupling) {
    Length diameter = axis.get(shaft).orElse(null);
    return diameter == null || coupling.size().takesBore(diameter);
  }

  void addChecks(List<Check> checks, Application axis, Coupling coupling, Formula hubDemand) {
    Length diameter = axis.get(shaft).orElse(null);
    if (diameter == null) {
      checks.addAll(noShaft);
      return;
    }
    Check bore = bore(diameter, other().shaftOf(axis), coupling);
    checks.add(bore);
    checks.add(bore.status() == Check.Status.FAIL ? noBore : hub(diameter, coupling, hubDemand));
  }

  Side other() {
    return this == MOTOR ? LOAD : MOTOR;
  }

  @Nullable Length shaftOf(Application axis) {
    return axis.get(shaft).orElse(null);
  }

  /** Of two equal bores, the load's counts as the smaller. */
  private Check bore(Length diameter, @Nullable Length opposite, Coupling coupling) {
    Family family = coupling.family();
    BoreRange bores = coupling.size().bores();
    Formula lower = Formula.of(bores.lower(), family.symbol(bores.lowerFigure()));
    Length forOne = coupling.get(Figure.MAX_SMALLER_BORE).orElse(null);
    if (forOne != null
        && !(Tolerance.below(forOne.value(), diameter.value()) && bores.contains(diameter))) {
      forOne = null;
    }
    boolean smaller =
        opposite != null
            && (this == LOAD
                ? diameter.value() <= opposite.value()
                : diameter.value() < opposite.value());
    Formula upper =
        forOne != null && smaller
            ? Formula.of(forOne, family.symbol(Figure.MAX_SMALLER_BORE))
            : Formula.of(bores.upper(), family.symbol(Figure.MAX_BORE));
    Check check =
        Check.within(
            boreId,
            new Check.Bound(lower, bores.includesLower()),
            Formula.of(diameter, "d"),
            new Check.Bound(upper, true));
    if (forOne != null && (smaller || opposite == null)) {
      Message onlyOne = Message.of("reason.one-large-bore", forOne);
      return smaller ? check.withNote(onlyOne) : check.unconfirmedUnlessFailed(onlyOne);
    }
    return check.fallsShort() && family.smallerBoresOnRequest()
        ? check.withNote(ON_REQUEST)
        : check;
  }

  /** Below the table a hub carries less than its first entry, but nobody says how much less. */
  private Check hub(Length diameter, Coupling coupling, Formula demand) {
    if (coupling.size().hubsHoldRating()) {
      return Check.atMost(hubId, demand, Formula.of(coupling.nominalTorque(), "T_KN"));
    }
    HubTable table = coupling.size().hubTable();
    Torque torque = table.torqueAt(diameter).orElse(null);
    if (torque != null) {
      Check check = Check.atMost(hubId, demand, Formula.of(torque, "T_hub"));
      return table.lists(diameter)
          ? check
          : check.withNote(coupling.family().otherBoresToOrder() ? TO_ORDER : INTERPOLATED);
    }
    if (table.rows().isEmpty() || diameter.value() > table.rows().get(0).bore().value()) {
      return Check.unconfirmed(hubId, Message.of("reason.no-hub-torque", diameter));
    }
    HubTable.Row first = table.rows().get(0);
    Message reason = Message.of("reason.below-hub-table", first.bore());
    return Check.atMost(hubId, demand, Formula.of(first.torque(), "T_hub"))
        .withNote(reason)
        .unconfirmedUnlessFailed(reason);
  }
}
