package io.torsio.selection.dynamics;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Force;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.SpringStiffness;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.Optional;

/** One direction in which a displaced coupling pushes on the bearings. */
public enum Bearing {
  RADIAL,
  AXIAL;

  public Offset offset() {
    return this == RADIAL ? Offset.RADIAL : Offset.AXIAL;
  }

  public Figure<SpringStiffness> rate() {
    return this == RADIAL ? Figure.RADIAL_STIFFNESS : Figure.AXIAL_STIFFNESS;
  }

  public Field<Force> limit() {
    return this == RADIAL ? Fields.MAX_RADIAL_FORCE : Fields.MAX_AXIAL_FORCE;
  }

  /** Returns the force on the bearings, or empty if the spring rate or the offset is unknown. */
  public Optional<Formula> force(Application axis, Coupling coupling) {
    Quantity offset = offset().of(axis);
    String template = this == RADIAL ? "F_r = {C_r} · {Δk_rM}" : "F_a = {C_a} · {Δk_aM}";
    return offset == null
        ? Optional.empty()
        : coupling
            .get(rate())
            .map(
                rate ->
                    Formula.of(new Force(rate.value() * offset.value()), template, rate, offset));
  }

  /**
   * The offset at which the force reaches its limit, in mm. Empty without the limit or the spring
   * rate.
   */
  public Optional<Double> largestOffset(Application axis, Coupling coupling) {
    return axis.get(limit())
        .flatMap(most -> coupling.get(rate()).map(rate -> most.value() / rate.value()));
  }
}
