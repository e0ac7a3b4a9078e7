package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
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

  /** The sum's template for each set of offsets, indexed by a bit for each. */
  private static final List<String> TEMPLATES = templates();

  /** One kind of offset: the machine's and the coupling's limit for it. */
  record Offset(Field<? extends Quantity> field, Figure<? extends Quantity> figure) {
    @Nullable Quantity of(Application axis) {
      Quantity given = axis.get(field).orElse(null);
      return given == null || given.value() >= 0 ? given : given.dimension().of(-given.value());
    }

    @Nullable Quantity limit(Coupling coupling) {
      return coupling.get(figure).orElse(null);
    }
  }

  private Misalignment() {}

  /**
   * A coupling that takes none of an offset is confirmed only for someone who states that it is 0.
   */
  static Check check(Application axis, Coupling coupling) {
    List<Quantity> operands = new ArrayList<>(6);
    Message doubt = null;
    boolean given = false;
    int terms = 0;
    double sum = 0;
    for (int i = 0; i < OFFSETS.size(); i++) {
      Offset kind = OFFSETS.get(i);
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(coupling);
      given |= offset != null;
      if (limit == null) {
        doubt = offset != null && offset.value() > 0 ? CommonChecks.notPrinted(kind.figure) : doubt;
      } else if (offset == null) {
        doubt = limit.value() == 0 ? Message.of("reason.state-zero", kind.field.label()) : doubt;
      } else if (limit.value() > 0) {
        sum += offset.value() / limit.value();
        terms |= 1 << i;
        operands.add(offset);
        operands.add(limit);
      } else if (offset.value() > 0) {
        return Check.atMost(
                ID,
                Formula.of(offset, kind.field.symbol() + "M"),
                Formula.of(limit, kind.figure.symbol()))
            .withNote(Message.of("reason.takes-none", kind.field.label()));
      }
    }
    if (!given) {
      return doubt == null ? NOT_GIVEN : Check.unconfirmed(ID, doubt);
    }
    Check check =
        Check.below(
            ID, new Formula(new Percentage(100 * sum), TEMPLATES.get(terms), operands), BUDGET);
    return doubt == null ? check : check.unconfirmedUnlessFailed(doubt);
  }

  static Map<Field<?>, Percentage> shares(Application axis, Coupling coupling) {
    Map<Field<?>, Percentage> shares = new LinkedHashMap<>();
    for (Offset kind : OFFSETS) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(coupling);
      if (offset != null && limit != null && limit.value() > 0) {
        shares.put(kind.field, new Percentage(100 * offset.value() / limit.value()));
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

  private static List<String> templates() {
    List<String> templates = new ArrayList<>();
    for (int terms = 0; terms < 1 << OFFSETS.size(); terms++) {
      StringJoiner sum = new StringJoiner(" + ").setEmptyValue("Σ");
      for (int i = 0; i < OFFSETS.size(); i++) {
        if ((terms & (1 << i)) != 0) {
          String symbol = OFFSETS.get(i).figure.symbol();
          sum.add("{" + symbol + "M}/{" + symbol + "}");
        }
      }
      templates.add(sum.toString());
    }
    return List.copyOf(templates);
  }
}
