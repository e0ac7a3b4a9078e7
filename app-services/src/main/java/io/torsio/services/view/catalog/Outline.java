package io.torsio.services.view.catalog;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Length;
import io.torsio.services.input.FieldReader;
import java.util.LinkedHashMap;
import java.util.Map;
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

  /** The parameters of a link that checks this coupling with these shafts. */
  public Map<String, String> toCheck() {
    Map<String, String> parameters = new LinkedHashMap<>(Map.of("code", coupling.designation()));
    motorShaft.ifPresent(shaft -> parameters.put("motorShaft", FieldReader.asText(shaft)));
    loadShaft.ifPresent(shaft -> parameters.put("loadShaft", FieldReader.asText(shaft)));
    return parameters;
  }

  static Outline of(Coupling coupling) {
    return new Outline(coupling, Optional.empty(), Optional.empty());
  }
}
