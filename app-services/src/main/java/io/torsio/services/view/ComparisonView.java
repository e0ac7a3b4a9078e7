package io.torsio.services.view;

import io.torsio.catalog.Figure;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Quantity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All candidates side by side, with the figures by which they can be sorted. */
public record ComparisonView(List<Column> columns, List<Line> lines) {
  /** The key by which candidates are sorted by their governing checks. */
  public static final String UTILISATION = "utilisation";

  private static final List<Figure<?>> FIGURES =
      List.of(Figure.NOMINAL_TORQUE, Figure.INERTIA, Figure.TORSIONAL_STIFFNESS, Figure.LENGTH);

  /** A figure that every line has a cell for. */
  public record Column(String key, String label, String symbol, String unit) {}

  /** One candidate. */
  public record Line(CandidateView candidate, List<String> cells) {}

  /** In the order of the column with that key, falling if it has a minus before it. */
  public static ComparisonView of(SelectionView selection, String sort, Texts texts) {
    Notation notation = texts.notation();
    String key = sort.replaceFirst("^-", "");
    Comparator<CandidateView> order =
        Comparator.comparingDouble(candidate -> valueOf(candidate, key));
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
        selection.candidates().stream()
            .sorted(sort.startsWith("-") ? order.reversed() : order)
            .map(candidate -> line(candidate, notation))
            .toList());
  }

  private static Line line(CandidateView candidate, Notation notation) {
    return new Line(
        candidate,
        FIGURES.stream()
            .map(
                figure ->
                    figure(candidate, figure)
                        .map(value -> notation.number(notation.convert(value), 3))
                        .orElse("–"))
            .toList());
  }

  /** What a candidate lacks is sorted last. */
  private static double valueOf(CandidateView candidate, String key) {
    Double value =
        key.equals(UTILISATION)
            ? candidate.governing().share()
            : FIGURES.stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .flatMap(figure -> figure(candidate, figure))
                .map(Quantity::value)
                .orElse(null);
    return value == null ? Double.POSITIVE_INFINITY : value;
  }

  private static Optional<? extends Quantity> figure(CandidateView candidate, Figure<?> figure) {
    return candidate.words().outline().coupling().get(figure);
  }
}
