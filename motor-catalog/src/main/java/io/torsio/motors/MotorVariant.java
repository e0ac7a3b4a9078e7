package io.torsio.motors;

import io.torsio.quantity.Quantity;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A motor with what its type number says of brake and shaft. Immutable. */
public record MotorVariant(Motor motor, Brake brake, Shaft shaftEnd) {
  /** Whether it has one. */
  public enum Brake {
    YES,
    NO,
    UNKNOWN
  }

  /** Which it has. */
  public enum Shaft {
    STANDARD,
    REDUCED,
    /** The number stops before it says; the standard one is taken. */
    UNSTATED,
    /** An option may change it. */
    OPEN
  }

  /** With the brake, if the number says so and the table has it. */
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
