package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Heading;
import io.torsio.message.Finding;
import io.torsio.message.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user has said that columns are: {@code My column=peakTorque}, or {@code My column=} for
 * nothing.
 */
final class ColumnMap {
  private final Map<String, String> targets = new LinkedHashMap<>();
  private final Map<Integer, String> byIndex;
  private final List<Finding> faults = new ArrayList<>();

  ColumnMap(List<String> entries, Map<Integer, String> byIndex) {
    this.byIndex = byIndex;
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

  /** A column is named by any of the cells above it, or by all of them. */
  Optional<String> target(Header header, int column) {
    return targets.isEmpty() || byIndex.containsKey(column)
        ? Optional.ofNullable(byIndex.get(column))
        : namesOf(header, column).flatMap(name -> target(name).stream()).findFirst();
  }

  private static Stream<String> namesOf(Header header, int column) {
    return Stream.concat(
        Stream.of(header.name(column)),
        header.rows().stream()
            .filter(
                row ->
                    row.isOwn(column)
                        && !row.marks().fromLeft().contains(column + 1)
                        && !header.isUnitRow(row))
            .map(row -> row.text(column)));
  }

  private Optional<String> target(String cell) {
    return targets.keySet().stream()
        .filter(name -> isNameOf(name, cell))
        .findFirst()
        .map(targets::get);
  }

  /** Entries that are malformed, or name none of these columns. */
  List<Finding> faults(Header header, List<String> columns) {
    List<Finding> all = new ArrayList<>(faults);
    for (String name : targets.keySet()) {
      if (Stream.concat(
              columns.stream(),
              IntStream.range(0, columns.size()).boxed().flatMap(column -> namesOf(header, column)))
          .noneMatch(cell -> isNameOf(name, cell))) {
        all.add(Finding.of("map", "batch.no-such-column", name, columns));
      }
    }
    return all;
  }

  /** The column's unit need not be typed. */
  private static boolean isNameOf(String name, String cell) {
    String folded = Spelling.fold(name);
    return folded.isEmpty()
        ? name.equals(cell)
        : Heading.readingsOf(cell).stream()
            .anyMatch(heading -> Spelling.fold(heading.name()).equals(folded));
  }
}
