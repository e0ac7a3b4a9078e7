package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.Remedy.Relation;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Goes through a coupling's objections in order and changes the application to meet each. Every
 * change is applied before the next check is looked at, so the changes hold together.
 */
final class Remedies {
  private static final double JUST_BELOW = 1 - 1e-6;

  private final Coupling coupling;
  private final Map<Field<?>, Remedy> found = new LinkedHashMap<>();
  private Assessment current;

  private Remedies(Assessment assessment) {
    coupling = assessment.coupling();
    current = assessment;
  }

  static List<Remedy> of(Assessment assessment) {
    Remedies remedies = new Remedies(assessment);
    for (Check original : assessment.checks()) {
      remedies.current.check(original.id()).filter(Check::objects).ifPresent(remedies::meet);
    }
    return new ArrayList<>(remedies.found.values());
  }

  private void meet(Check check) {
    for (Side side : List.of(Side.MOTOR, Side.LOAD)) {
      if (check.id().equals(side.boreId)) {
        bore(side, check);
        return;
      }
      if (check.id().equals(side.hubId)) {
        hub(side, check);
        return;
      }
    }
    if (check.id().equals(Misalignment.ID)) {
      misalignment();
    } else if (check.id().equals(CommonChecks.TEMPERATURE)
        && check.status() == Check.Status.UNCONFIRMED) {
      if (coupling.maxTemperature().isPresent()) {
        change(Fields.TEMPERATURE, Relation.AT_LEAST, CommonChecks.COLDEST_UNPRINTED);
      }
    } else if (check.status() == Check.Status.FAIL && check.limit().isPresent()) {
      meetLimit(check, check.demand().orElseThrow(), check.limit().orElseThrow());
    }
  }

  private void meetLimit(Check check, Quantity demand, Quantity limit) {
    switch (check.id()) {
      case CommonChecks.SPEED -> change(Fields.SPEED, Relation.AT_MOST, limit);
      case CommonChecks.TEMPERATURE ->
          change(
              Fields.TEMPERATURE, check.fallsShort() ? Relation.AT_LEAST : Relation.AT_MOST, limit);
      case CommonChecks.TWIST -> change(Fields.MAX_TWIST, Relation.AT_LEAST, demand);
      case CommonChecks.POSITION_ERROR ->
          change(Fields.MAX_POSITION_ERROR, Relation.AT_LEAST, demand);
      case CommonChecks.RESONANCE ->
          change(
              Fields.EXCITATION_FREQUENCY,
              Relation.AT_MOST,
              limit.dimension().of(limit.value() / 2));
      case CommonChecks.LENGTH -> change(Fields.MAX_LENGTH, Relation.AT_LEAST, demand);
      case CommonChecks.DIAMETER -> change(Fields.MAX_DIAMETER, Relation.AT_LEAST, demand);
      default -> lowerTorques(check);
    }
  }

  private void bore(Side side, Check check) {
    if (check.status() == Check.Status.UNCONFIRMED) {
      change(
          side.other().shaft,
          Relation.AT_MOST,
          coupling.get(Figure.MAX_SMALLER_BORE).orElseThrow());
    } else if (check.fallsShort()) {
      change(side.shaft, Relation.AT_LEAST, coupling.size().bores().smallest());
    } else {
      change(side.shaft, Relation.AT_MOST, check.limit().orElseThrow());
    }
  }

  /** The next listed bore that holds the demand; if there is none, less torque. */
  private void hub(Side side, Check check) {
    if (check.demand().isEmpty()) {
      return;
    }
    double shaft = current.application().get(side.shaft).orElseThrow().value();
    Length opposite = side.other().shaftOf(current.application());
    for (HubTable.Row row : coupling.size().hubTable().rows()) {
      if (row.bore().value() > shaft
          && (opposite == null
              || !coupling.size().takesBore(opposite)
              || coupling.size().takesBores(row.bore(), opposite))
          && Tolerance.atMost(check.demand().orElseThrow().value(), row.torque().value())) {
        change(side.shaft, Relation.AT_LEAST, row.bore());
        return;
      }
    }
    coupling.size().hubTable().rows().stream()
        .limit(1)
        .filter(first -> shaft < first.bore().value())
        .forEach(first -> change(side.shaft, Relation.AT_LEAST, first.bore()));
    lowerTorques(check);
  }

  /** The largest offset alone if that is enough, else all of them in proportion. */
  private void misalignment() {
    for (Misalignment.Offset kind : Misalignment.OFFSETS) {
      Quantity limit = kind.limit(current.application(), coupling);
      Quantity offset = kind.of(current.application());
      if (limit != null && limit.value() == 0 && (offset == null || offset.value() > 0)) {
        shrink(kind, Relation.AT_MOST, limit);
      } else if (limit != null && offset == null && kind.mustBeStated(coupling)) {
        change(kind.field(), Relation.BELOW, limit);
        return;
      }
    }
    Map<Field<?>, Percentage> shares = current.misalignmentShares();
    double sum = shares.values().stream().mapToDouble(Percentage::value).sum();
    if (Tolerance.below(sum, 100)) {
      return;
    }
    Map.Entry<Field<?>, Percentage> largest =
        Collections.max(
            shares.entrySet(), Comparator.comparingDouble(share -> share.getValue().value()));
    double left = 100 - (sum - largest.getValue().value());
    for (Misalignment.Offset kind : Misalignment.OFFSETS) {
      Quantity offset = kind.of(current.application());
      boolean alone = Tolerance.below(sum - largest.getValue().value(), 100);
      if (offset != null
          && offset.value() > 0
          && (alone ? kind.field().equals(largest.getKey()) : shares.containsKey(kind.field()))) {
        double scale = alone ? left / largest.getValue().value() : 100 / sum;
        shrink(kind, Relation.BELOW, offset.dimension().of(offset.value() * scale));
      }
    }
  }

  /** Where the direction matters, a negative offset must rise. */
  private void shrink(Misalignment.Offset kind, Relation relation, Quantity size) {
    Application axis = current.application();
    if (kind.hasRange(coupling)
        && axis.get(Fields.AXIAL).filter(offset -> offset.value() < 0).isPresent()
        && !axis.get(Fields.AXIAL_BOTH_WAYS).orElse(false)) {
      change(kind.field(), Relation.AT_LEAST, new Length(0 - size.value() * JUST_BELOW));
    } else {
      change(kind.field(), relation, size);
    }
  }

  private void lowerTorques(Check check) {
    TorqueCap.toPass(check.id(), current)
        .forEach((field, cap) -> change(field, Relation.AT_MOST, cap));
  }

  @SuppressWarnings("unchecked") // Each caller passes a value of the field's dimension.
  private void change(Field<? extends Quantity> field, Relation relation, Quantity value) {
    found.put(field, new Remedy(field, relation, current.application().asGiven(field, value)));
    current = current.with((Field<Quantity>) field, value);
  }
}
