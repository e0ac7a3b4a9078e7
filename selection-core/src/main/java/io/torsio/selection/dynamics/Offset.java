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

  /** Steel grows by this share of its length for each kelvin. */
  private static final double STEEL = 11.5e-6;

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
      Quantity offset = kind.of(axis, coupling);
      Quantity limit = kind.limit(axis, coupling);
      if (offset != null && limit != null && limit.value() > 0) {
        shares.put(kind, new Percentage(100 * (offset.value() / limit.value())));
      }
    }
    return shares;
  }

  /** Returns the offset's size without its sign, plus thermal growth; null if it has neither. */
  public @Nullable Quantity of(Application axis) {
    Quantity cold = cold(axis);
    double growth = growth(axis);
    return growth == 0 ? cold : new Length(growth + (cold == null ? 0 : cold.value()));
  }

  /** Its size in the state that is harder on this coupling: cold, or warm. */
  public @Nullable Quantity of(Application axis, Coupling coupling) {
    return isWorseWarm(axis, coupling) ? of(axis) : cold(axis);
  }

  /** By how much heat pushes the shaft ends together, in mm. Only the axial offset has any. */
  public double growth(Application axis) {
    return this != AXIAL || axis.get(Fields.SHAFT_WARMING).isEmpty()
        ? 0
        : STEEL
            * axis.get(Fields.SHAFT_WARMING).orElseThrow().value()
            * axis.get(Fields.GROWTH_LENGTH).orElseThrow().value();
  }

  /** Most people give the axial offset no sign, so the growth is added to its size. */
  public boolean isWorseWarm(Application axis, Coupling coupling) {
    double growth = growth(axis);
    if (growth == 0 || !hasRange(coupling)) {
      return growth > 0;
    }
    double cold = Math.abs(axis.get(Fields.AXIAL).map(Length::value).orElse(0.0));
    return (cold + growth) * coldLimit(axis, coupling).value() >= cold * together(coupling);
  }

  private @Nullable Quantity cold(Application axis) {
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
    return isWorseWarm(axis, coupling) ? new Length(together(coupling)) : coldLimit(axis, coupling);
  }

  private static double together(Coupling coupling) {
    return Math.abs(coupling.get(Figure.AXIAL_FROM).orElseThrow().value());
  }

  private static Length coldLimit(Application axis, Coupling coupling) {
    Length apart = coupling.get(Figure.AXIAL_TO).orElseThrow();
    double together = together(coupling);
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
