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
import java.util.stream.IntStream;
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

  /** The sum's template for each set of offsets, which has one bit for each. */
  private static final List<String> SUMS =
      IntStream.range(0, 1 << OFFSETS.size()).mapToObj(Misalignment::template).toList();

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

  private Misalignment() {}

  /** Δk_aM/Δk_a + Δk_rM/Δk_r + Δk_wM/Δk_w &lt; 100 %. */
  static Check check(Application axis, Coupling coupling) {
    List<Quantity> operands = new ArrayList<>(2 * OFFSETS.size());
    Message doubt = null;
    boolean given = false;
    double sum = 0;
    int summed = 0;
    for (int at = 0; at < OFFSETS.size(); at++) {
      Offset kind = OFFSETS.get(at);
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      given |= offset != null;
      if (offset == null || limit == null) {
        Message own = doubt(kind, offset, limit, coupling);
        doubt = own == null ? doubt : own;
      } else if (limit.value() > 0) {
        sum += offset.value() / limit.value();
        summed |= 1 << at;
        operands.add(offset);
        operands.add(limit);
      } else if (offset.value() > 0) {
        return takesNone(kind, offset, limit, coupling);
      }
    }
    if (!given) {
      return doubt == null ? NOT_GIVEN : Check.unconfirmed(ID, doubt);
    }
    Check check =
        Check.below(ID, new Formula(new Percentage(100 * sum), SUMS.get(summed), operands), BUDGET);
    if (coupling.get(Figure.AXIAL_TO).isPresent() && axis.get(Fields.AXIAL).isPresent()) {
      check = check.withNote(range(coupling));
    }
    return doubt == null ? check : check.unconfirmedUnlessFailed(doubt);
  }

  private static Check takesNone(Offset kind, Quantity offset, Quantity limit, Coupling coupling) {
    return Check.atMost(
            ID,
            Formula.of(offset, kind.field.symbol() + "M"),
            Formula.of(limit, kind.figure.symbol()))
        .withNote(
            kind.hasRange(coupling)
                ? range(coupling)
                : Message.of("reason.takes-none", kind.field.label()));
  }

  private static Message range(Coupling coupling) {
    return Message.of(
        "reason.axial-range",
        coupling.get(Figure.AXIAL_FROM).orElseThrow(),
        coupling.get(Figure.AXIAL_TO).orElseThrow());
  }

  static Map<Field<?>, Percentage> shares(Application axis, Coupling coupling) {
    Map<Field<?>, Percentage> shares = new LinkedHashMap<>();
    for (Offset kind : OFFSETS) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      if (offset != null && limit != null && limit.value() > 0) {
        shares.put(kind.field, new Percentage(100 * (offset.value() / limit.value())));
      }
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

  private static String template(int summed) {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("Σ");
    for (int at = 0; at < OFFSETS.size(); at++) {
      String symbol = OFFSETS.get(at).figure.symbol();
      if ((summed & (1 << at)) != 0) {
        terms.add("{" + symbol + "M}/{" + symbol + "}");
      }
    }
    return terms.toString();
  }

  /**
   * An offset needs a printed limit, and a coupling that takes none of one needs it stated as 0.
   */
  private static @Nullable Message doubt(
      Offset kind, @Nullable Quantity offset, @Nullable Quantity limit, Coupling coupling) {
    if (offset != null) {
      return offset.value() > 0 ? CommonChecks.notPrinted(kind.figure) : null;
    }
    if (limit != null && limit.value() == 0) {
      return Message.of("reason.state-zero", kind.field.label());
    }
    return kind.mustBeStated(coupling) ? Message.of("reason.state-radial") : null;
  }
}
