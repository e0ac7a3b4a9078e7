package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.quantity.Quantity;
import java.util.Optional;

/** The order of couplings with the same verdict. One that lacks the figure comes last. */
public enum Ranking {
  /** The coupling with the lowest inertia comes first. */
  INERTIA,
  /** The coupling with the highest torsional stiffness comes first. */
  STIFFNESS,
  /** The shortest coupling comes first. */
  LENGTH,
  /** The lightest coupling comes first. */
  MASS;

  /** Ties go to the lower inertia, then to the designation. */
  int compare(Coupling one, Coupling other) {
    int order = Double.compare(key(one), key(other));
    if (order == 0) {
      order = Double.compare(one.inertia().value(), other.inertia().value());
    }
    return order == 0 ? one.designation().compareTo(other.designation()) : order;
  }

  private double key(Coupling coupling) {
    return switch (this) {
      case INERTIA -> coupling.inertia().value();
      case STIFFNESS -> -coupling.get(Figure.TORSIONAL_STIFFNESS).map(Quantity::value).orElse(0.0);
      case LENGTH -> orLast(coupling.get(Figure.LENGTH));
      case MASS -> orLast(coupling.get(Figure.MASS));
    };
  }

  private static double orLast(Optional<? extends Quantity> figure) {
    return figure.isPresent() ? figure.get().value() : Double.POSITIVE_INFINITY;
  }
}
