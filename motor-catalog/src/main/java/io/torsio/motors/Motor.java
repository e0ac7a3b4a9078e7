package io.torsio.motors;

import io.torsio.quantity.Quantity;
import java.util.Map;
import java.util.Optional;

/**
 * One row of a table of motors. Immutable.
 *
 * @param series whose patterns read what follows the type; with none, the type is the whole number
 * @param type the start of its numbers, where {@code ?} is any one character
 * @param peakMayBeHigher whether a larger amplifier raises the peak
 */
public record Motor(
    String maker,
    String series,
    String type,
    boolean stepper,
    Map<Rating, Quantity> ratings,
    boolean peakMayBeHigher,
    String source) {
  public Motor {
    ratings = Map.copyOf(ratings);
  }

  /** Returns the rating, or empty if the motor's source does not give it. */
  public Optional<Quantity> get(Rating rating) {
    return Optional.ofNullable(ratings.get(rating));
  }

  Motor inSeries(String other) {
    return new Motor(maker, other, type, stepper, ratings, peakMayBeHigher, source);
  }
}
