package io.torsio.catalog.file;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds figures that are allowed but were probably mistyped. */
final class TypingSlips {
  /** A slip of 1000 still shows as 100 after the natural step from one size to the next. */
  private static final double FAR_FROM_NEIGHBOUR = Math.log(100);

  /** A factor of 5 separates a size that follows the trend from a lost decimal point. */
  private static final double OFF_BY_A_DIGIT = Math.log(5);

  private static final double STEEPEST_ANGLE = 10;
  private static final double OFF_TREND = Math.log(1.25);
  private static final double LENGTH_ROUNDING = 0.25;

  private final List<Coupling> sizes = new ArrayList<>();
  private final List<Node> places = new ArrayList<>();
  private final Findings warnings;

  private TypingSlips(Findings warnings) {
    this.warnings = warnings;
  }

  /** A size's neighbours are those of the same variant. */
  static List<Finding> in(FamilyFormat.Read read) {
    Findings warnings = new Findings();
    Map<String, TypingSlips> byVariant = new LinkedHashMap<>();
    for (int i = 0; i < read.places().size(); i++) {
      Coupling coupling = read.family().couplings().get(i);
      TypingSlips slips =
          byVariant.computeIfAbsent(
              coupling.size().variant(), variant -> new TypingSlips(warnings));
      slips.sizes.add(coupling);
      slips.places.add(read.places().get(i));
    }
    byVariant.values().forEach(TypingSlips::find);
    return warnings.all();
  }

  private void find() {
    for (int i = 0; i < sizes.size(); i++) {
      for (Figure<?> figure : Figure.all()) {
        int inner = i == 0 ? 1 : i - 1;
        if (isFarFromNeighbours(i, figure) || isOffByADigit(i, figure)) {
          warn(i, figure, "family.far-from-neighbours", value(i, figure), value(inner, figure));
        } else if (figure.equals(Figure.MAX_ANGULAR) && value(i, figure) >= STEEPEST_ANGLE) {
          warn(i, figure, "family.steep-angle", value(i, figure));
        }
      }
      hubTorquesOffTrend(i);
      lengthsDoNotAddUp(i);
    }
  }

  private void warn(int index, Figure<?> figure, String key, Object... arguments) {
    Node size = places.get(index);
    if (!size.peek("asPrinted").lists(figure.key())) {
      warnings.add(size.peek(figure.key()).path(), key, arguments);
    }
  }

  /** The first and last size are judged by the step between the next two, if those are sound. */
  private boolean isOffByADigit(int index, Figure<?> figure) {
    if (IntStream.range(0, sizes.size())
        .anyMatch(other -> Math.abs(other - index) <= 2 && isFarFromNeighbours(other, figure))) {
      return false;
    }
    if (index > 0 && index < sizes.size() - 1) {
      return bend(index, figure) / 2 >= OFF_BY_A_DIGIT;
    }
    int inward = index == 0 ? 1 : -1;
    return bend(index + inward, figure) >= OFF_BY_A_DIGIT
        && bend(index + inward, figure) / 2 < OFF_BY_A_DIGIT
        && bend(index + 2 * inward, figure) / 2 < OFF_BY_A_DIGIT
        && Math.abs(Math.log(value(index, figure) / value(index + inward, figure)))
            >= OFF_BY_A_DIGIT;
  }

  /**
   * How much the step to a size differs from the step after it, as a logarithm; 0 if a figure is
   * lacking.
   */
  private double bend(int index, Figure<?> figure) {
    double around = value(index - 1, figure) * value(index + 1, figure);
    double bend = Math.abs(Math.log(around / Math.pow(value(index, figure), 2)));
    return Double.isFinite(bend) ? bend : 0;
  }

  private boolean isFarFromNeighbours(int index, Figure<?> figure) {
    int last = sizes.size() - 1;
    int inner = index == 0 ? 1 : index - 1;
    // An end size has one neighbour, which may itself be the slip.
    return (index == 0 || index == last)
        ? apart(index, inner, figure) && !apart(inner, 2 * inner - index, figure)
        : apart(index, index - 1, figure) && apart(index, index + 1, figure);
  }

  private boolean apart(int one, int other, Figure<?> figure) {
    double a = value(one, figure);
    double b = value(other, figure);
    return a > 0 && b > 0 && Math.abs(Math.log(a / b)) >= FAR_FROM_NEIGHBOUR;
  }

  /** The trend is a power of the bore, fitted by medians so that a slip does not bend it. */
  private void hubTorquesOffTrend(int index) {
    Node table = places.get(index).peek("hubTorques");
    List<HubTable.Row> all = sizes.get(index).size().hubTable().rows();
    List<HubTable.Row> rows =
        IntStream.range(0, all.size())
            .filter(row -> HubFormat.isOpenToDoubt(table, row))
            .mapToObj(all::get)
            .toList();
    if (rows.size() < 3) {
      return;
    }
    List<Double> exponents = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        exponents.add(
            Math.log(rows.get(i).torque().value() / rows.get(j).torque().value())
                / Math.log(rows.get(i).bore().value() / rows.get(j).bore().value()));
      }
    }
    double exponent = median(exponents.stream());
    double scale =
        median(
            rows.stream()
                .map(row -> row.torque().value() / Math.pow(row.bore().value(), exponent)));
    for (HubTable.Row row : rows) {
      double torque = row.torque().value();
      double trend = scale * Math.pow(row.bore().value(), exponent);
      if (Math.abs(Math.log(torque / trend)) > OFF_TREND) {
        String path = table.path() + "[" + all.indexOf(row) + "].torque";
        warnings.add(path, "family.off-trend", torque, Math.rint(trend * 10) / 10);
      }
    }
  }

  private void lengthsDoNotAddUp(int index) {
    double length = value(index, Figure.LENGTH);
    double hub = value(index, Figure.HUB_LENGTH);
    double element = value(index, Figure.ELEMENT_LENGTH);
    if (length > 0
        && hub > 0
        && element > 0
        && Math.abs(2 * hub + element - length) > LENGTH_ROUNDING) {
      warn(index, Figure.LENGTH, "family.lengths", length, 2 * hub + element);
    }
  }

  /** Returns the figure's value, or 0 if there is no such size or it lacks the figure. */
  private double value(int index, Figure<?> figure) {
    return index < 0 || index >= sizes.size()
        ? 0
        : sizes.get(index).get(figure).map(Quantity::value).orElse(0.0);
  }

  private static double median(Stream<Double> values) {
    List<Double> sorted = values.sorted().toList();
    return sorted.get(sorted.size() / 2);
  }
}
