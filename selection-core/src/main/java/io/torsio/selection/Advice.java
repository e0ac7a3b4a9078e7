package io.torsio.selection;

import java.util.List;

/**
 * What would have to change for a coupling to do. The changes were applied to what the user gave,
 * and the axis was derived and checked again. There are none if no number helps. Immutable.
 *
 * @param open the checks that stay unconfirmed after the changes; with none, the coupling is then
 *     suitable
 */
public record Advice(List<Remedy> changes, List<Check> open) {
  public Advice {
    changes = List.copyOf(changes);
    open = List.copyOf(open);
  }
}
