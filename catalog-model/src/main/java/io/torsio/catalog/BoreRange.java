package io.torsio.catalog;

import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;

/**
 * The bores that a size's hubs are made with: F_min ≤ d ≤ F_max, or pilot bore &lt; d ≤ d_max where
 * no smallest bore is printed. Immutable.
 *
 * @param lowerFigure {@link Figure#MIN_BORE} or {@link Figure#PILOT_BORE}
 */
public record BoreRange(Figure<Length> lowerFigure, Length lower, Length upper) {
  /** A pilot bore is there to be bored out, so it takes no shaft of its own size. */
  public boolean includesLower() {
    return lowerFigure.equals(Figure.MIN_BORE);
  }

  public boolean contains(Length bore) {
    boolean largeEnough =
        includesLower()
            ? Tolerance.atMost(lower.value(), bore.value())
            : Tolerance.below(lower.value(), bore.value());
    return largeEnough && Tolerance.atMost(bore.value(), upper.value());
  }

  /** The smallest bore to offer: above a pilot bore, the next whole millimetre. */
  public Length smallest() {
    return includesLower() ? lower : new Length(Math.floor(lower.value()) + 1);
  }
}
