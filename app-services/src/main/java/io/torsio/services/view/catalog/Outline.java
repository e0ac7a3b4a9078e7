package io.torsio.services.view.catalog;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Length;
import java.util.Optional;

/** What a coupling is drawn from. A shaft that is not known is left out. */
public record Outline(
    Coupling coupling, Optional<Length> motorShaft, Optional<Length> loadShaft, Seating seating) {
  /** How the shafts sit in it, as far as that is known. */
  public record Seating(End motor, End load, Optional<Length> gap) {
    public boolean isKnown() {
      return motor.reach.isPresent() || load.reach.isPresent();
    }
  }

  /**
   * One shaft's end.
   *
   * @param clashes whether it is too short, reaches too far, or leaves the coupling no room
   */
  public record End(Optional<Length> length, Optional<Length> reach, boolean clashes) {
    private static final End UNKNOWN = new End(Optional.empty(), Optional.empty(), false);
  }

  public Outline(Coupling coupling, Optional<Length> motorShaft, Optional<Length> loadShaft) {
    this(coupling, motorShaft, loadShaft, new Seating(End.UNKNOWN, End.UNKNOWN, Optional.empty()));
  }

  static Outline of(Coupling coupling) {
    return new Outline(coupling, Optional.empty(), Optional.empty());
  }
}
