package io.torsio.services.request;

import io.torsio.i18n.Texts;
import java.util.List;

/**
 * Asks what could take the place of the coupling with that code.
 *
 * @param shafts for a code that carries no bores
 * @param shortlist with no family or maker, all of them
 */
public record EquivalentRequest(Shortlist shortlist, AxisRequest shafts, Texts texts) {
  /** The keys of the only fields that this request takes. */
  public static final List<String> FIELDS = List.of("motorShaft", "loadShaft");
}
