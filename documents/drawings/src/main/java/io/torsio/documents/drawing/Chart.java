package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.services.spi.Trace;
import io.torsio.services.view.DutyView;
import io.torsio.services.view.FamilyView;
import io.torsio.services.view.SizeView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Two charts: hub torque over bore, and a recording's torque over time. Lines are named, not only
 * coloured.
 */
public final class Chart {
  private static final List<String> COLOURS =
      List.of(Svg.BRAND, "#2e8555", "#a8620a", "#8e44ad", "#c0392b");
  private static final double LEFT = 48;
  private static final double RIGHT = 560;
  private static final double TOP = 30;
  private static final double BOTTOM = 270;

  private final Svg svg;
  private final Axis across;
  private final Axis up;

  /** From a round number to a round number, in about five round steps. */
  private record Axis(double from, double step, int steps) {
    static Axis covering(double low, double high) {
      double span = high > low ? high - low : 1;
      double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(multiple -> multiple * power)
              .filter(each -> span / each <= 7)
              .findFirst()
              .orElse(10 * power);
      double from = Math.floor(low / step) * step;
      return new Axis(from, step, (int) Math.max(1, Math.min(10, Math.ceil((high - from) / step))));
    }

    double share(double value) {
      return (value - from) / (step * steps);
    }
  }

  private Chart(
      String title, Axis across, String acrossName, Axis up, String upName, Notation notation) {
    this.across = across;
    this.up = up;
    svg = new Svg("chart", 640, 312, title);
    for (int i = 0; i <= up.steps; i++) {
      double value = up.from + i * up.step;
      svg.line(Svg.FAINT, 1, LEFT, y(value), RIGHT, y(value))
          .text(
              LEFT - 6,
              y(value) + 4,
              Anchor.END,
              Svg.MUTED,
              notation.number(Math.abs(value) < up.step / 2 ? 0 : value));
    }
    for (int i = 0; i <= across.steps; i++) {
      double value = across.from + i * across.step;
      svg.line(Svg.FAINT, 1, x(value), TOP, x(value), BOTTOM)
          .text(x(value), BOTTOM + 16, Anchor.MIDDLE, Svg.MUTED, notation.number(value));
    }
    svg.text(LEFT, TOP - 12, Anchor.START, Svg.INK, upName)
        .text(RIGHT, BOTTOM + 35, Anchor.END, Svg.INK, acrossName);
  }

  /** Empty for a family without hub tables. */
  public static String hubTorques(FamilyView family, Texts texts) {
    Notation notation = texts.notation();
    double bore = notation.convert(new Length(1));
    double torque = notation.convert(new Torque(1));
    List<SizeView.HubTorque> all =
        family.sizes().stream().flatMap(size -> size.hubTorques().stream()).toList();
    if (all.isEmpty()) {
      return "";
    }
    Axis bores =
        Axis.covering(0, all.stream().mapToDouble(row -> row.bore() * bore).max().orElseThrow());
    Axis torques =
        Axis.covering(
            0, all.stream().mapToDouble(row -> row.torque() * torque).max().orElseThrow());
    Chart chart =
        new Chart(
            texts.get("catalog.hubTorques"),
            bores,
            name(texts, "catalog.bore", Dimension.LENGTH),
            torques,
            name(texts, "check.torque", Dimension.TORQUE),
            notation);
    // Variants share their hubs.
    Set<List<SizeView.HubTorque>> drawn = new HashSet<>();
    List<SizeView> sizes =
        family.sizes().stream()
            .filter(size -> size.variant() == null || drawn.add(size.hubTorques()))
            .toList();
    for (int i = 0; i < sizes.size(); i++) {
      SizeView size = sizes.get(i);
      double[] points =
          size.hubTorques().stream()
              .flatMapToDouble(
                  row ->
                      DoubleStream.of(chart.x(row.bore() * bore), chart.y(row.torque() * torque)))
              .toArray();
      chart.series(
          size.variant() == null ? size.coupling() : size.size(),
          COLOURS.get(i % COLOURS.size()),
          points);
    }
    return chart.svg.toString();
  }

  public static String torque(DutyView duty, Texts texts) {
    Notation notation = texts.notation();
    List<Trace.Point> curve = duty.shown().curve();
    double start = curve.get(0).seconds();
    double unit = notation.convert(new Torque(1));
    double lowest = curve.stream().mapToDouble(Trace.Point::low).min().orElseThrow();
    double highest = curve.stream().mapToDouble(Trace.Point::high).max().orElseThrow();
    double rms = duty.rmsTorque();
    Axis torques = Axis.covering(Math.min(0, lowest * unit), Math.max(highest, rms) * unit);
    Chart chart =
        new Chart(
            texts.get("page.torque-over-time"),
            Axis.covering(0, duty.duration()),
            name(texts, "page.time", Dimension.TIME),
            torques,
            name(texts, "check.torque", Dimension.TORQUE),
            notation);
    chart.svg.line(
        Svg.BRAND,
        1.2,
        curve.stream()
            .flatMapToDouble(
                point ->
                    DoubleStream.of(
                        chart.x(point.seconds() - start),
                        chart.y(point.low() * unit),
                        chart.x(point.seconds() - start),
                        chart.y(point.high() * unit)))
            .toArray());
    chart
        .svg
        .dashedLine(Svg.INK, "6 4", LEFT, chart.y(rms * unit), RIGHT, chart.y(rms * unit))
        .text(RIGHT + 6, chart.y(rms * unit) + 4, Anchor.START, Svg.INK, "RMS");
    return chart.svg.toString();
  }

  private void series(String name, String colour, double[] points) {
    if (points.length > 0) {
      svg.line(colour, 2, points)
          .text(
              points[points.length - 2] + 7,
              points[points.length - 1] + 10,
              Anchor.START,
              colour,
              name);
    }
    for (int i = 0; i < points.length; i += 2) {
      svg.box(points[i] - 2, points[i + 1] - 2, 4, 4, colour, Svg.NONE);
    }
  }

  private double x(double value) {
    return LEFT + across.share(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }

  private static String name(Texts texts, String key, Dimension dimension) {
    return texts.get(key) + " [" + texts.notation().unit(dimension) + "]";
  }
}
