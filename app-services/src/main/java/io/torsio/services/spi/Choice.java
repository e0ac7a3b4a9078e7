package io.torsio.services.spi;

import io.torsio.selection.Ranking;
import java.util.List;

/**
 * The argument of {@code Torsio.familiesOf}, kept for the programs that call it. Torsio's own use
 * cases take a {@code Shortlist}.
 *
 * @param code of the coupling that was named; blank for the best one
 * @param families codes
 * @param makers their names; with no family either, the usual families
 */
public record Choice(String code, List<String> families, List<String> makers, Ranking ranking) {
  /** The best of the usual families, by inertia. */
  public static final Choice USUAL = new Choice("", List.of(), List.of(), Ranking.INERTIA);

  public Choice {
    families = List.copyOf(families);
    makers = List.copyOf(makers);
  }

  /** Whether it leaves the families to Torsio. */
  public boolean isOpen() {
    return families.isEmpty() && makers.isEmpty();
  }
}
