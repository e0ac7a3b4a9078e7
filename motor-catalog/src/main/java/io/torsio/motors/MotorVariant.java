package io.torsio.motors;

import io.torsio.quantity.Quantity;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A motor with what its type number says of brake and shaft. Immutable. */
public record MotorVariant(Motor motor, Brake brake, Shaft shaftEnd) {
  /** Whether the motor has a brake, as far as its type number tells. */
  public enum Brake {
    YES,
    NO,
    UNKNOWN
  }

  /** Which shaft end the type number names. */
  public enum Shaft {
    STANDARD,
    REDUCED,
    /** The type number ends before it names the shaft, so the standard shaft is assumed. */
    UNSTATED,
    /** An option in the type number may change the shaft, so its diameter is unknown. */
    OPEN
  }

  /** Returns the inertia, with the brake's if the motor has one and the table gives the total. */
  public Optional<Quantity> inertia() {
    return motor
        .get(Rating.INERTIA_WITH_BRAKE)
        .filter(total -> brake == Brake.YES)
        .or(() -> motor.get(Rating.INERTIA));
  }

  public Optional<Quantity> shaft() {
    return shaftEnd == Shaft.OPEN
        ? Optional.empty()
        : motor.get(shaftEnd == Shaft.REDUCED ? Rating.REDUCED_SHAFT : Rating.SHAFT);
  }

  /**
   * The larger of rated and stall torque, since some makers rate at a speed where the torque has
   * fallen.
   */
  public Optional<Quantity> continuousTorque() {
    return Stream.of(Rating.RATED_TORQUE, Rating.STALL_TORQUE)
        .flatMap(rating -> motor.get(rating).stream())
        .max(Comparator.comparingDouble(Quantity::value));
  }
}
