package io.torsio.documents.batch.layout;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What is said about a table as a whole while it is laid out. Not thread-safe. */
final class Remarks {
  final List<Message> understanding = new ArrayList<>();
  final List<Finding> faults = new ArrayList<>();
  final List<Finding> warnings = new ArrayList<>();

  /** What every axis is told. */
  final List<Message> forAll = new ArrayList<>();

  /** What may bear on an axis whose cell in that column is filled. */
  final Map<Integer, Doubt> forColumn = new TreeMap<>();

  /** The texts on other sheets, by their places. */
  final Map<String, String> asides = new LinkedHashMap<>();

  /** The columns that the user has said to leave unread. */
  final Set<Integer> setAside = new HashSet<>();

  /** The texts around the table that speak of a gearbox's ratio or type. */
  final List<String> gearboxes = new ArrayList<>();

  void warnAll(String source, String key, Object... arguments) {
    warnAll(Finding.of(source, key, arguments));
  }

  void warnAll(Finding warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
      forAll.add(warning.message());
    }
  }

  void warnOf(int column, String name, Message message) {
    warnOf(column, new Doubt(name, message, null));
  }

  void warnOf(int column, Doubt doubt) {
    warnings.add(new Finding(doubt.column(), doubt.warning()));
    forColumn.put(column, doubt);
  }
}
