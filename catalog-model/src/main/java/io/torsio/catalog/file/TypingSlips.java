package io.torsio.catalog.file;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds figures that are allowed but were probably mistyped. */
final class TypingSlips {
  /** A slip of 1000 still shows as 100 after the natural step from one size to the next. */
  private static final double FAR_FROM_NEIGHBOUR = Math.log(100);

  private static final double OFF_TREND = Math.log(1.25);
  private static final double LENGTH_ROUNDING = 0.25;

  private final List<Coupling> sizes;
  private final Findings warnings = new Findings();

  private TypingSlips(Family family) {
    sizes = family.couplings();
  }

  static List<Finding> in(Family family) {
    TypingSlips slips = new TypingSlips(family);
    for (int i = 0; i < slips.sizes.size(); i++) {
      for (Figure<?> figure : Figure.all()) {
        slips.farFromNeighbours(i, figure);
      }
      slips.hubTorquesOffTrend(i);
      slips.lengthsDoNotAddUp(i);
    }
    return slips.warnings.all();
  }

  private void farFromNeighbours(int index, Figure<?> figure) {
    int last = sizes.size() - 1;
    int inner = index == 0 ? 1 : index - 1;
    boolean far;
    if (index == 0 || index == last) {
      // An end size has one neighbour, which may itself be the slip.
      far = apart(index, inner, figure) && !apart(inner, 2 * inner - index, figure);
    } else {
      far = apart(index, index - 1, figure) && apart(index, index + 1, figure);
    }
    if (far) {
      warnings.add(
          place(index) + figure.key(),
          "family.far-from-neighbours",
          value(index, figure),
          value(inner, figure));
    }
  }

  private boolean apart(int one, int other, Figure<?> figure) {
    double a = value(one, figure);
    double b = value(other, figure);
    return a > 0 && b > 0 && Math.abs(Math.log(a / b)) >= FAR_FROM_NEIGHBOUR;
  }

  /** The trend is a power of the bore, fitted by medians so that a slip does not bend it. */
  private void hubTorquesOffTrend(int index) {
    List<HubTable.Row> rows = sizes.get(index).size().hubTable().rows();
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
    double exponent = median(exponents);
    double scale =
        median(
            rows.stream()
                .map(row -> row.torque().value() / Math.pow(row.bore().value(), exponent))
                .toList());
    for (int i = 0; i < rows.size(); i++) {
      double torque = rows.get(i).torque().value();
      double trend = scale * Math.pow(rows.get(i).bore().value(), exponent);
      if (Math.abs(Math.log(torque / trend)) > OFF_TREND) {
        warnings.add(
            place(index) + "hubTorques[" + i + "].torque",
            "family.off-trend",
            torque,
            Math.rint(trend * 10) / 10);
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
      warnings.add(place(index) + Figure.LENGTH.key(), "family.lengths", length, 2 * hub + element);
    }
  }

  /** 0 where there is no such size or figure. */
  private double value(int index, Figure<?> figure) {
    return index < 0 || index >= sizes.size()
        ? 0
        : sizes.get(index).get(figure).map(Quantity::value).orElse(0.0);
  }

  private static String place(int index) {
    return "sizes[" + index + "].";
  }

  private static double median(List<Double> values) {
    List<Double> sorted = new ArrayList<>(values);
    Collections.sort(sorted);
    return sorted.get(sorted.size() / 2);
  }
}
