package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Refuses a table whose bare numbers may be in a unit that stands somewhere else: in a title, a
 * footnote or the cell beside.
 */
record StrayUnits(String source, List<Column> columns) {
  private static final int LONGEST_UNIT = 3;
  private static final Pattern TOKEN = Pattern.compile("[\\[(:=]|[^\\s\\[\\](),;:=]+");

  /** The texts by their places. */
  List<Finding> in(Map<String, String> texts) {
    List<Finding> faults = new ArrayList<>();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      for (String unit : unitsIn(text.getValue())) {
        columns.stream()
            .filter(column -> !column.hasUnit() && differs(column, unit))
            .findFirst()
            .ifPresent(column -> faults.add(fault(text.getKey(), text.getValue(), unit, column)));
      }
    }
    return faults;
  }

  /**
   * A unit that was merged over two columns stands in the first alone once the sheet is saved as
   * text.
   */
  List<Finding> in(Header header) {
    List<Finding> faults = new ArrayList<>();
    for (Row row : header.rows().stream().filter(header::isUnitRow).toList()) {
      for (int at = 0; at + 1 < columns.size(); at++) {
        String unit = Heading.unitOf(row.text(at));
        if (row.text(at + 1).isEmpty()
            && !unit.isEmpty()
            && !columns.get(at + 1).hasUnit()
            && differs(columns.get(at + 1), unit)) {
          faults.add(fault(Cells.place(row, at), row.text(at), unit, columns.get(at + 1)));
        }
      }
    }
    return faults;
  }

  private Finding fault(String place, String text, String unit, Column column) {
    return Finding.of(source, "batch.unit-outside", place, text, unit, column.name());
  }

  /** Whether a text names a unit that fits a column and is not the one that it is read in. */
  boolean contradict(String text) {
    return unitsIn(text).stream()
        .anyMatch(unit -> columns.stream().anyMatch(column -> differs(column, unit)));
  }

  static boolean differs(Column column, String unit) {
    FieldReader reader = column.reader();
    return reader != null && column.takes(unit) && !reader.inUnit(unit).hasUnitOf(reader);
  }

  /** Not those of a number. A short one could be a word, unless something announces it. */
  private static List<String> unitsIn(String text) {
    List<String> tokens =
        TOKEN
            .matcher(Heading.plain(text))
            .results()
            .map(token -> token.group().replaceFirst("[.!]+$", ""))
            .toList();
    List<String> units = new ArrayList<>();
    int at = 0;
    while (at < tokens.size()) {
      String before = at == 0 ? "" : tokens.get(at - 1);
      int length = Math.min(LONGEST_UNIT, tokens.size() - at);
      while (length > 0 && !isUnit(tokens.subList(at, at + length))) {
        length--;
      }
      String unit = String.join(" ", tokens.subList(at, at + length));
      if (length > 0
          && !before.matches(".*[0-9]")
          && (before.matches("(?i)in|[\\[(:=]")
              || !unit.matches("\\p{L}{1,2}|min|mil|std|ora|deg|ips|\\P{L}"))) {
        units.add(unit);
      }
      at += Math.max(1, length);
    }
    return units;
  }

  /** "in lb-ft" is no product of three units. */
  private static boolean isUnit(List<String> tokens) {
    return QuantityReader.isUnit(String.join(" ", tokens))
        && !(tokens.size() > 1 && tokens.get(0).equalsIgnoreCase("in"))
        && !tokens.contains("-")
        && !tokens.get(0).startsWith("*");
  }
}
