package io.torsio.documents.batch;

import io.torsio.documents.table.Heading;
import io.torsio.message.Finding;
import io.torsio.services.input.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said that columns are: {@code My column=peakTorque}, or {@code My column=} for
 * nothing.
 */
final class ColumnMap {
  private final Map<String, String> targets = new LinkedHashMap<>();
  private final List<Finding> faults = new ArrayList<>();

  ColumnMap(List<String> entries) {
    for (String entry : entries) {
      int sign = entry.lastIndexOf('=');
      if (sign <= 0) {
        faults.add(Finding.of("map", "batch.bad-map", entry));
      } else if (targets.put(entry.substring(0, sign).strip(), entry.substring(sign + 1).strip())
          != null) {
        faults.add(Finding.of("map", "input.repeated"));
      }
    }
  }

  boolean names(String cell) {
    return target(cell).isPresent();
  }

  Optional<String> target(String cell) {
    return targets.keySet().stream()
        .filter(name -> isNameOf(name, cell))
        .findFirst()
        .map(targets::get);
  }

  /** Entries that are malformed, or name none of these columns. */
  List<Finding> faults(List<String> header) {
    List<Finding> all = new ArrayList<>(faults);
    for (String name : targets.keySet()) {
      if (header.stream().noneMatch(cell -> isNameOf(name, cell))) {
        all.add(Finding.of("map", "batch.no-such-column", name, header));
      }
    }
    return all;
  }

  /** The column's unit need not be typed. */
  private static boolean isNameOf(String name, String cell) {
    String folded = Names.fold(name);
    return folded.isEmpty()
        ? name.equals(cell)
        : Heading.readingsOf(cell).stream()
            .anyMatch(heading -> Names.fold(heading.name()).equals(folded));
  }
}
