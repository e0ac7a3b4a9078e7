package io.torsio.services.spi;

import io.torsio.selection.Verdict;
import java.util.Map;

/**
 * What an earlier run came to, as a sheet or a list's result has kept it.
 *
 * @param coupling its designation; empty if a list had none that was suitable
 * @param orderCode empty if there was none
 * @param figures of the catalogue, by the coupling or family that has them; a list keeps none
 */
public record KeptResult(
    String coupling, String orderCode, Verdict verdict, Map<String, Map<String, String>> figures) {
  /** The order code, or the designation where there was none. */
  public String code() {
    return orderCode.isEmpty() ? coupling : orderCode;
  }
}
