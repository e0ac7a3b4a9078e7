package io.torsio.selection;

import io.torsio.selection.axis.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What would have to change for a coupling to do. The changes were applied to what the user gave,
 * and the axis was derived and checked again. There are none if no number helps. Immutable.
 *
 * @param replacements the changes to fields that have a text, such as a tolerance class
 * @param inCases the changes to single cases of an axis, by their names
 * @param open the checks that stay unconfirmed after the changes; with none, the coupling is then
 *     suitable
 * @since 1.2.0
 */
public record Advice(
    List<Remedy> changes,
    Map<Field<String>, String> replacements,
    Map<String, List<Remedy>> inCases,
    List<Check> open) {
  static final Advice NONE = new Advice(List.of(), Map.of(), Map.of(), List.of());

  public Advice {
    inCases = Collections.unmodifiableMap(new LinkedHashMap<>(inCases));
    changes = List.copyOf(changes);
    replacements = Collections.unmodifiableMap(new LinkedHashMap<>(replacements));
    open = List.copyOf(open);
  }
}
