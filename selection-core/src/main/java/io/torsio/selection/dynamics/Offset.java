package io.torsio.selection.dynamics;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way in which two shafts are out of line: the machine's offset, and a coupling's limit. */
public enum Offset {
  AXIAL,
  RADIAL,
  ANGULAR;

  public Field<? extends Quantity> field() {
    return switch (this) {
      case AXIAL -> Fields.AXIAL;
      case RADIAL -> Fields.RADIAL;
      case ANGULAR -> Fields.ANGULAR;
    };
  }

  public Figure<? extends Quantity> figure() {
    return switch (this) {
      case AXIAL -> Figure.MAX_AXIAL;
      case RADIAL -> Figure.MAX_RADIAL;
      case ANGULAR -> Figure.MAX_ANGULAR;
    };
  }

  /** How much of its own limit each offset takes that is given and has one. */
  public static Map<Offset, Percentage> shares(Application axis, Coupling coupling) {
    Map<Offset, Percentage> shares = new EnumMap<>(Offset.class);
    for (Offset kind : values()) {
      Quantity offset = kind.of(axis);
      Quantity limit = kind.limit(axis, coupling);
      if (offset != null && limit != null && limit.value() > 0) {
        shares.put(kind, new Percentage(100 * (offset.value() / limit.value())));
      }
    }
    return shares;
  }

  /** Its size, whichever way it goes. */
  public @Nullable Quantity of(Application axis) {
    Quantity given = axis.get(field()).orElse(null);
    return given == null || given.value() >= 0 ? given : given.dimension().of(-given.value());
  }

  /**
   * Of an axial range, the size of the end that the offset goes towards; the nearer if it goes both
   * ways.
   */
  public @Nullable Quantity limit(Application axis, Coupling coupling) {
    if (!hasRange(coupling)) {
      return coupling.get(figure()).orElse(null);
    }
    Length apart = coupling.get(Figure.AXIAL_TO).orElseThrow();
    double together = Math.abs(coupling.get(Figure.AXIAL_FROM).orElseThrow().value());
    double offset = axis.get(Fields.AXIAL).map(Length::value).orElse(0.0);
    if (offset == 0) {
      return new Length(Math.max(together, apart.value()));
    }
    return axis.get(Fields.AXIAL_BOTH_WAYS).orElse(false)
        ? new Length(Math.min(together, apart.value()))
        : offset < 0 ? new Length(together) : apart;
  }

  /** Whether the coupling's limit differs by direction. */
  public boolean hasRange(Coupling coupling) {
    return this == AXIAL && coupling.get(Figure.AXIAL_TO).isPresent();
  }
}
