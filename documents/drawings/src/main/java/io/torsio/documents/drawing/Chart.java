package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Plot.Axis;
import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.services.spi.Trace;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.SizeView;
import io.torsio.services.view.drive.DutyView;
import java.util.Comparator;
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

  private static final int LINE = 14;

  private Chart() {}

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
        Axis.covering(
            0,
            all.stream().mapToDouble(row -> row.bore() * bore).max().orElseThrow(),
            Plot.name(texts, "catalog.bore", Dimension.LENGTH));
    Axis torques =
        Axis.covering(
            0,
            all.stream().mapToDouble(row -> row.torque() * torque).max().orElseThrow(),
            Plot.name(texts, "check.torque", Dimension.TORQUE));
    // Variants share their hubs.
    Set<List<SizeView.HubTorque>> drawn = new HashSet<>();
    List<SizeView> sizes =
        family.sizes().stream()
            .filter(size -> !size.hubTorques().isEmpty())
            .filter(size -> size.variant() == null || drawn.add(size.hubTorques()))
            .sorted(Comparator.comparingDouble(Chart::lastTorque))
            .toList();
    int bottom = Math.max(270, (int) Plot.TOP + LINE * sizes.size());
    Svg svg = new Svg("chart", 640, bottom + 42, texts.get("catalog.hubTorques"));
    Plot chart = new Plot(svg, 540, bottom, bores, torques, notation);
    // The names stand in the margin, each a line or more above the last and with room for the rest.
    double below = bottom + LINE;
    for (int i = 0; i < sizes.size(); i++) {
      SizeView size = sizes.get(i);
      double[] points =
          chart.points(size.hubTorques(), row -> row.bore() * bore, row -> row.torque() * torque);
      double highest = Plot.TOP + LINE * (sizes.size() - 1 - i);
      below = Math.max(highest, Math.min(points[points.length - 1], below - LINE));
      String name = size.variant() == null ? size.coupling() : size.size();
      series(chart, name, below, COLOURS.get(i % COLOURS.size()), points);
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
    Axis torques =
        Axis.covering(
            Math.min(0, lowest * unit),
            Math.max(highest, rms) * unit,
            Plot.name(texts, "check.torque", Dimension.TORQUE));
    Axis time = Axis.covering(0, duty.duration(), Plot.name(texts, "page.time", Dimension.TIME));
    Plot chart =
        new Plot(
            new Svg("chart", 640, 312, texts.get("page.torque-over-time")),
            560,
            270,
            time,
            torques,
            notation);
    DoubleStream.Builder strokes = DoubleStream.builder();
    for (Trace.Point point : curve) {
      double x = chart.x(point.seconds() - start);
      strokes.add(x).add(chart.y(point.low() * unit)).add(x).add(chart.y(point.high() * unit));
    }
    double level = chart.y(rms * unit);
    chart
        .svg
        .line(Svg.BRAND, 1.2, strokes.build().toArray())
        .line(Svg.INK, 0.8, "6 4", Plot.LEFT, level, chart.right, level)
        .text(chart.right + 6, level + 4, Anchor.START, Svg.INK, "RMS");
    return chart.svg.toString();
  }

  private static double lastTorque(SizeView size) {
    return size.hubTorques().get(size.hubTorques().size() - 1).torque();
  }

  /** A dotted line leads from its end to its name at the height {@code y}. */
  private static void series(Plot chart, String name, double y, String colour, double[] points) {
    double endX = points[points.length - 2];
    double endY = points[points.length - 1];
    chart
        .svg
        .line(colour, 2, points)
        .line(colour, 0.7, "1 3", endX, endY, chart.right, endY, chart.right + 22, y)
        .text(chart.right + 26, y + 4, Anchor.START, colour, name);
    for (int i = 0; i < points.length; i += 2) {
      chart.svg.box(points[i] - 2, points[i + 1] - 2, 4, 4, colour, Svg.NONE);
    }
  }
}
