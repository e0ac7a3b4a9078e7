package io.torsio.documents.sheet;

import io.torsio.selection.Assessment;
import io.torsio.selection.Verdict;
import io.torsio.services.Orders;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.CatalogFigures;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.KeptResult;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The entries in which a sheet keeps its result, and the catalogue's figures that led to it. */
final class SavedResult {
  private static final String RESULT = "result.";
  private static final String FIGURE = "catalogue:";

  /** With so many the attachment stays far below what is read back. */
  private static final int MOST_FIGURES = 1500;

  private SavedResult() {}

  /** The figures are those of its coupling, and then of the others that it lists. */
  static Map<String, Object> entriesOf(Calculation calculation) {
    Assessment subject = calculation.subject();
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put(RESULT + "coupling", subject.coupling().designation());
    entries.put(
        RESULT + "orderCode", Orders.completeCode(subject).isEmpty() ? "" : Orders.line(subject));
    entries.put(RESULT + "verdict", Ids.of(subject.verdict()));
    entries.put(RESULT + "version", Torsio.version());
    for (Assessment each :
        Stream.concat(Stream.of(subject), calculation.atAGlance().stream()).toList()) {
      Map<String, Object> figures = new LinkedHashMap<>();
      CatalogFigures.of(each.coupling())
          .forEach(
              (owner, own) ->
                  own.forEach((key, value) -> figures.put(FIGURE + owner + ":" + key, value)));
      if (entries.size() + figures.size() <= MOST_FIGURES) {
        entries.putAll(figures);
      }
    }
    return entries;
  }

  static KeptResult in(Map<String, String> saved, String source) {
    Map<String, Map<String, String>> figures = new HashMap<>();
    saved.forEach(
        (name, value) -> {
          int colon = name.lastIndexOf(':');
          if (name.startsWith(FIGURE) && colon >= FIGURE.length()) {
            figures
                .computeIfAbsent(name.substring(FIGURE.length(), colon), owner -> new TreeMap<>())
                .put(name.substring(colon + 1), value);
          }
        });
    return new KeptResult(
        saved.getOrDefault(RESULT + "coupling", ""),
        saved.getOrDefault(RESULT + "orderCode", ""),
        Ids.parse(source, saved.getOrDefault(RESULT + "verdict", ""), Verdict.values()),
        figures);
  }
}
