package io.torsio.selection.dynamics;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.quantity.Length;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the fitter must stay below, all three offsets at once. Each given offset keeps its share of
 * the budget, and the rest is split equally.
 */
public final class AllowedOffsets {
  private AllowedOffsets() {}

  /**
   * For a coupling whose misalignment check does not fail. An offset whose limit is not printed is
   * left out.
   */
  public static Map<Offset, Quantity> of(Application axis, Coupling coupling) {
    Map<Offset, Percentage> shares = Offset.shares(axis, coupling);
    Map<Offset, Quantity> allowed = new EnumMap<>(Offset.class);
    double rest = 100;
    int taken = 0;
    for (Offset kind : Offset.values()) {
      Quantity limit = limit(kind, axis, coupling);
      if (limit != null) {
        allowed.put(kind, limit);
        taken += limit.value() > 0 ? 1 : 0;
        rest -= shares.getOrDefault(kind, new Percentage(0)).value();
      }
    }
    double spare = rest / Math.max(1, taken);
    allowed.replaceAll(
        (kind, limit) -> {
          double size =
              limit.value() * (shares.getOrDefault(kind, new Percentage(0)).value() + spare) / 100;
          for (Bearing bearing : Bearing.values()) {
            size =
                bearing.offset() == kind
                    ? Math.min(size, bearing.largestOffset(axis, coupling).orElse(size))
                    : size;
          }
          return limit.dimension().of(Math.max(0, size - kind.growth(axis)));
        });
    return allowed;
  }

  /** An axial offset of 0 has no direction, so the nearer end of a range counts. */
  private static @Nullable Quantity limit(Offset kind, Application axis, Coupling coupling) {
    return kind.hasRange(coupling) && axis.get(Fields.AXIAL).map(Length::value).orElse(0.0) == 0
        ? new Length(
            Math.min(
                -coupling.get(Figure.AXIAL_FROM).orElseThrow().value(),
                coupling.get(Figure.AXIAL_TO).orElseThrow().value()))
        : kind.limit(axis, coupling);
  }
}
