package io.torsio.documents.batch.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a user has changed in a list without touching its file. Rows go by their numbers, and a
 * cell's place is its column's index, or the key of a field for which the file has no column.
 *
 * @param cells the new text of each place in a row
 * @param added for each new row, the row that it follows; {@link #AT_THE_END} for none
 */
public record Edits(
    Map<Long, Map<String, String>> cells, Set<Long> removed, Map<Long, Long> added) {
  public static final long AT_THE_END = -1;

  /** The place of the quantity where the file has no such column. */
  public static final String QUANTITY = "quantity";

  /** None so far; they can be added to. */
  public static Edits none() {
    return new Edits(new LinkedHashMap<>(), new HashSet<>(), new LinkedHashMap<>());
  }

  public void set(long row, String place, String text) {
    cells.computeIfAbsent(row, number -> new LinkedHashMap<>()).put(place, text);
  }

  /** Whether there is any. */
  public boolean any() {
    return !cells.isEmpty() || !removed.isEmpty() || !added.isEmpty();
  }
}
