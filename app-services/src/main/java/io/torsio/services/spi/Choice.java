package io.torsio.services.spi;

import io.torsio.selection.Ranking;
import java.util.List;

/**
 * Which couplings a calculation compares, and which it is about.
 *
 * @param code of the coupling that was named; blank for the best one
 * @param families codes; none for all
 */
public record Choice(String code, List<String> families, Ranking ranking) {
  /** The best of all couplings, by inertia. */
  public static final Choice USUAL = new Choice("", List.of(), Ranking.INERTIA);

  public Choice {
    families = List.copyOf(families);
  }
}
