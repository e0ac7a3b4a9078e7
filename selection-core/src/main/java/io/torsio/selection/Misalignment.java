package io.torsio.selection;

import io.torsio.catalog.Construction;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The three offsets share one budget: each is taken as a share of its own limit, and the sum stays
 * below 100 %.
 */
final class Misalignment {
  static final String ID = "misalignment";

  static final List<Offset> OFFSETS =
      List.of(
          new Offset(Fields.AXIAL, Figure.MAX_AXIAL),
          new Offset(Fields.RADIAL, Figure.MAX_RADIAL),
          new Offset(Fields.ANGULAR, Figure.MAX_ANGULAR));

  private static final Formula BUDGET = Formula.of(new Percentage(100), "");
  private static final Check NOT_GIVEN =
      Check.skipped(ID, Fields.AXIAL, Fields.RADIAL, Fields.ANGULAR);

  /** One kind of offset: the machine's and the coupling's limit for it. */
  record Offset(Field<? extends Quantity> field, Figure<? extends Quantity> figure) {
    @Nullable Quantity of(Application axis) {
      Quantity given = axis.get(field).orElse(null);
      return given == null || given.value() >= 0 ? given : given.dimension().of(-given.value());
    }

    /**
     * Of an axial range, the size of the end that the offset goes towards; the nearer if it goes
     * both ways.
     */
    @Nullable Quantity limit(Application axis, Coupling coupling) {
      Length apart = hasRange(coupling) ? coupling.get(Figure.AXIAL_TO).orElseThrow() : null;
      if (apart == null) {
        return coupling.get(figure).orElse(null);
      }
      double together = Math.abs(coupling.get(Figure.AXIAL_FROM).orElseThrow().value());
      double offset = axis.get(Fields.AXIAL).map(Length::value).orElse(0.0);
      if (offset == 0) {
        return new Length(Math.max(together, apart.value()));
      }
      return axis.get(Fields.AXIAL_BOTH_WAYS).orElse(false)
          ? new Length(Math.min(together, apart.value()))
          : offset < 0 ? new Length(together) : apart;
    }

    boolean hasRange(Coupling coupling) {
      return field.equals(Fields.AXIAL) && coupling.get(Figure.AXIAL_TO).isPresent();
    }

    /**
     * One disc pack takes next to no radial offset, so nobody should get it without having thought
     * of that.
     */
    boolean mustBeStated(Coupling coupling) {
      return field.equals(Fields.RADIAL)
          && coupling.construction() == Construction.SINGLE_DISC
          && coupling.family().formatVersion() > 1;
    }
  }

  /** What one offset takes of the budget. */
  private record Share(Offset kind, Quantity offset, Quantity limit) {
    double fraction() {
      return offset.value() / limit.value();
    }

    String term() {
      return "{" + kind.figure.symbol() + "M}/{" + kind.figure.symbol() + "}";
    }
  }

  private Misalignment() {}

  /** Δk_aM/Δk_a + Δk_rM/Δk_r + Δk_wM/Δk_w &lt; 100 %. */
  static Check check(Application axis, Coupling coupling) {
    for (Offset kind : OFFSETS) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      if (offset != null && offset.value() > 0 && limit != null && limit.value() == 0) {
        return Check.atMost(
                ID,
                Formula.of(offset, kind.field.symbol() + "M"),
                Formula.of(limit, kind.figure.symbol()))
            .withNote(
                kind.hasRange(coupling)
                    ? range(coupling)
                    : Message.of("reason.takes-none", kind.field.label()));
      }
    }
    Message doubt = doubt(axis, coupling);
    if (OFFSETS.stream().allMatch(kind -> kind.of(axis) == null)) {
      return doubt == null ? NOT_GIVEN : Check.unconfirmed(ID, doubt);
    }
    Check check = Check.below(ID, sum(taken(axis, coupling)), BUDGET);
    if (coupling.get(Figure.AXIAL_TO).isPresent() && axis.get(Fields.AXIAL).isPresent()) {
      check = check.withNote(range(coupling));
    }
    return doubt == null ? check : check.unconfirmedUnlessFailed(doubt);
  }

  private static Message range(Coupling coupling) {
    return Message.of(
        "reason.axial-range",
        coupling.get(Figure.AXIAL_FROM).orElseThrow(),
        coupling.get(Figure.AXIAL_TO).orElseThrow());
  }

  static Map<Field<?>, Percentage> shares(Application axis, Coupling coupling) {
    Map<Field<?>, Percentage> shares = new LinkedHashMap<>();
    for (Share share : taken(axis, coupling)) {
      shares.put(share.kind.field, new Percentage(100 * share.fraction()));
    }
    return shares;
  }

  /** An offset that is left out beside one that is given counts as 0. */
  static List<Finding> assumptions(Application axis) {
    List<Finding> assumptions = new ArrayList<>();
    for (Offset kind : OFFSETS) {
      if (kind.of(axis) == null) {
        assumptions.add(
            Finding.of(
                kind.field.key(),
                "note.assumed",
                kind.field.label(),
                kind.field.dimension().of(0)));
      }
    }
    return assumptions.size() == OFFSETS.size() ? List.of() : assumptions;
  }

  private static List<Share> taken(Application axis, Coupling coupling) {
    List<Share> shares = new ArrayList<>(OFFSETS.size());
    for (Offset kind : OFFSETS) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      if (offset != null && limit != null && limit.value() > 0) {
        shares.add(new Share(kind, offset, limit));
      }
    }
    return shares;
  }

  private static Formula sum(List<Share> shares) {
    double sum = 0;
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("Σ");
    List<Quantity> operands = new ArrayList<>();
    for (Share share : shares) {
      sum += share.fraction();
      terms.add(share.term());
      operands.add(share.offset);
      operands.add(share.limit);
    }
    return new Formula(new Percentage(100 * sum), terms.toString(), operands);
  }

  /**
   * An offset needs a printed limit, and a coupling that takes none of one needs it stated as 0.
   */
  private static @Nullable Message doubt(Application axis, Coupling coupling) {
    Message doubt = null;
    for (Offset kind : OFFSETS) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      if (limit == null && offset != null && offset.value() > 0) {
        doubt = CommonChecks.notPrinted(kind.figure);
      } else if (offset == null && limit != null && limit.value() == 0) {
        doubt = Message.of("reason.state-zero", kind.field.label());
      } else if (offset == null && kind.mustBeStated(coupling)) {
        doubt = Message.of("reason.state-radial");
      }
    }
    return doubt;
  }
}
