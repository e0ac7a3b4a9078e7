package io.torsio.services.view.catalog;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Length;
import java.util.Optional;

/** What a coupling is drawn from. A shaft that is not known is left out. */
public record Outline(Coupling coupling, Optional<Length> motorShaft, Optional<Length> loadShaft) {
  static Outline of(Coupling coupling) {
    return new Outline(coupling, Optional.empty(), Optional.empty());
  }
}
