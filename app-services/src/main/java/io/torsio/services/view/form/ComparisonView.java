package io.torsio.services.view.form;

import io.torsio.catalog.Figure;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import io.torsio.services.view.check.CandidateView;
import io.torsio.services.view.selection.SelectionView;
import io.torsio.services.view.selection.VerdictsView;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All candidates side by side, with the figures by which they can be sorted. Unless they are
 * sorted, the unsuitable ones are grouped by their governing check, and others with no working are
 * folded away.
 */
public record ComparisonView(
    List<Column> columns, List<Line> lines, List<Line> folded, Map<String, List<Line>> byReason) {
  /** The key by which candidates are sorted by their governing checks. */
  public static final String UTILISATION = "utilisation";

  private static final List<Figure<?>> FIGURES =
      List.of(Figure.NOMINAL_TORQUE, Figure.INERTIA, Figure.TORSIONAL_STIFFNESS, Figure.LENGTH);

  /** A figure that every line has a cell for. */
  public record Column(String key, String label, String symbol, String unit) {}

  /** One candidate, with its working if the selection has it. */
  public record Line(
      VerdictsView.Brief brief, @Nullable CandidateView candidate, List<String> cells) {}

  /** Sorts by the column whose key is {@code sort}. A leading minus reverses the order. */
  public static ComparisonView of(SelectionView selection, String sort, Texts texts) {
    Notation notation = texts.notation();
    String key = sort.replaceFirst("^-", "");
    Comparator<VerdictsView.Brief> order =
        Comparator.comparingDouble(candidate -> valueOf(candidate, key));
    List<Line> lines =
        selection.all().stream()
            .sorted(sort.startsWith("-") ? order.reversed() : order)
            .map(brief -> line(brief, selection, notation))
            .toList();
    Predicate<Line> grouped = line -> key.isEmpty() && line.brief.verdict().equals("unsuitable");
    Predicate<Line> open = line -> line.candidate != null || !key.isEmpty();
    return new ComparisonView(
        FIGURES.stream()
            .map(
                figure ->
                    new Column(
                        figure.key(),
                        texts.get("catalog.figure." + figure.key()),
                        figure.symbol(),
                        notation.unit(figure.dimension())))
            .toList(),
        lines.stream().filter(grouped.negate().and(open)).toList(),
        lines.stream().filter(grouped.or(open).negate()).toList(),
        lines.stream()
            .filter(grouped)
            .collect(
                Collectors.groupingBy(
                    line -> line.brief.words().governing().words().label(),
                    LinkedHashMap::new,
                    Collectors.toList())));
  }

  private static Line line(
      VerdictsView.Brief candidate, SelectionView selection, Notation notation) {
    return new Line(
        candidate,
        selection.candidates().stream()
            .filter(each -> each.coupling().equals(candidate.coupling()))
            .findFirst()
            .orElse(null),
        FIGURES.stream()
            .map(
                figure ->
                    figure(candidate, figure)
                        .map(value -> notation.number(notation.convert(value), 3))
                        .orElse("–"))
            .toList());
  }

  /** Returns the value to sort by. A missing one is infinite, so it is last in rising order. */
  private static double valueOf(VerdictsView.Brief candidate, String key) {
    Double value =
        key.equals(UTILISATION)
            ? candidate.words().governing().share()
            : FIGURES.stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .flatMap(figure -> figure(candidate, figure))
                .map(Quantity::value)
                .orElse(null);
    return value == null ? Double.POSITIVE_INFINITY : value;
  }

  private static Optional<? extends Quantity> figure(
      VerdictsView.Brief candidate, Figure<?> figure) {
    return candidate.words().outline().coupling().get(figure);
  }
}
