package io.torsio.services.view.form;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.check.CandidateWords;
import io.torsio.services.view.check.CheckWords;
import io.torsio.services.view.selection.SelectionWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Two or three couplings in columns.
 *
 * @param places the lists from which they are chosen
 * @param chosen whether the user has chosen any
 */
public record SideBySideView(
    List<Place> places, boolean chosen, List<CandidateView> couplings, List<Row> rows) {
  /** The parameters that name the couplings. */
  public static final List<String> KEYS = List.of("compare1", "compare2", "compare3");

  private static final List<Figure<?>> OF_THE_CATALOGUE =
      List.of(
          Figure.NOMINAL_TORQUE,
          Figure.TORSIONAL_STIFFNESS,
          Figure.INERTIA,
          Figure.MASS,
          Figure.MAX_SPEED,
          Figure.LENGTH,
          Figure.HUB_DIAMETER);

  /**
   * One column's list.
   *
   * @param usual what it shows unless another is chosen
   */
  public record Place(String key, String usual, List<FormView.Option> options) {}

  /** A figure with a cell for each coupling. */
  public record Row(String label, List<String> cells) {}

  /** A name that is no candidate's counts as not chosen, since the makers may have changed. */
  public static SideBySideView of(SelectionWords words, Map<String, String> named) {
    Texts texts = words.texts();
    Assessment subject = words.calculation().subject();
    List<Assessment> all = words.calculation().candidates();
    List<Optional<Assessment>> usual =
        List.of(
            Optional.of(subject),
            words
                .calculation()
                .nextStiffer()
                .or(() -> all.stream().filter(each -> !each.equals(subject)).findFirst()),
            Optional.empty());
    List<Place> places = new ArrayList<>();
    Set<Assessment> shown = new LinkedHashSet<>();
    for (int at = 0; at < KEYS.size(); at++) {
      String name = named.getOrDefault(KEYS.get(at), "");
      Optional<Assessment> otherwise = usual.get(at);
      all.stream()
          .filter(each -> nameOf(each).equals(name))
          .findFirst()
          .or(() -> otherwise)
          .ifPresent(shown::add);
      places.add(
          new Place(
              KEYS.get(at),
              otherwise.map(each -> "(" + nameOf(each) + ")").orElse("–"),
              all.stream()
                  .map(
                      each ->
                          new FormView.Option(
                              nameOf(each),
                              nameOf(each) + ", " + new CandidateWords(each, texts).verdict(),
                              nameOf(each).equals(name)))
                  .toList()));
    }
    List<CandidateView> couplings =
        shown.stream().map(each -> CandidateView.of(each, texts)).toList();
    return new SideBySideView(places, !named.isEmpty(), couplings, rows(couplings, texts));
  }

  private static List<Row> rows(List<CandidateView> couplings, Texts texts) {
    Map<String, String[]> cells = new LinkedHashMap<>();
    for (int at = 0; at < couplings.size(); at++) {
      for (Map.Entry<String, String> cell : cells(couplings.get(at), texts).entrySet()) {
        cells.computeIfAbsent(cell.getKey(), label -> new String[couplings.size()])[at] =
            cell.getValue();
      }
    }
    return cells.entrySet().stream()
        .map(
            row ->
                new Row(
                    row.getKey(),
                    Arrays.stream(row.getValue()).map(cell -> cell == null ? "–" : cell).toList()))
        .toList();
  }

  private static Map<String, String> cells(CandidateView candidate, Texts texts) {
    Map<String, String> cells = new LinkedHashMap<>();
    CheckWords governing = candidate.governing().words();
    cells.put(
        texts.get("page.governing"), (governing.label() + " " + governing.utilisation()).strip());
    Coupling coupling = candidate.words().outline().coupling();
    for (Figure<?> figure : OF_THE_CATALOGUE) {
      coupling
          .get(figure)
          .ifPresent(
              value ->
                  cells.put(
                      texts.get("catalog.figure." + figure.key()), texts.notation().stated(value)));
    }
    candidate.words().mainFigures().forEach(figure -> cells.put(figure.label(), figure.shown()));
    return cells;
  }

  private static String nameOf(Assessment assessment) {
    return assessment.coupling().designation();
  }
}
