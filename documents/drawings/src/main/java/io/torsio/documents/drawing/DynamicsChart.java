package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Plot.Axis;
import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Torque;
import io.torsio.services.view.check.CycleView;
import io.torsio.services.view.check.ResponseView;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An axis's frequency response, and its torque over a cycle. Lines differ by their dashes too. */
public final class DynamicsChart {
  private static final int WIDTH = 420;
  private static final double RIGHT = WIDTH - 12;
  private static final double BOTTOM = 220;
  private static final int LEGEND_TOP = 272;
  private static final int LEGEND_LINE = 17;
  private static final String SECOND = "#a8620a";
  private static final List<String> LIMIT_COLOURS = List.of("#c0392b", "#2e8555", "#8e44ad");
  private static final List<String> DASHES = List.of("9 3", "5 3", "2 2");

  private DynamicsChart() {}

  public static String response(ResponseView response, Texts texts) {
    List<ResponseView.Curve> curves = response.curves();
    List<ResponseView.Point> all =
        curves.stream().flatMap(curve -> curve.points().stream()).toList();
    DoubleSummaryStatistics hertz =
        all.stream().mapToDouble(ResponseView.Point::hertz).summaryStatistics();
    DoubleSummaryStatistics gain =
        all.stream().mapToDouble(ResponseView.Point::decibels).summaryStatistics();
    Axis frequencies =
        Axis.logarithmic(
            hertz.getMin(),
            hertz.getMax(),
            Plot.name(texts, "chart.frequency", Dimension.FREQUENCY));
    Svg svg = picture(texts.get("chart.response"), curves.size());
    if (response.excitation() != null) {
      double width = RIGHT - Plot.LEFT;
      double from = frequencies.share(response.excitation()) * width;
      double to = frequencies.share(2 * response.excitation()) * width;
      svg.box(Plot.LEFT + from, Plot.TOP, to - from, BOTTOM - Plot.TOP, "#fbeec6", Svg.NONE);
    }
    // The marks need room beyond the peaks.
    Axis gains = Axis.covering(gain.getMin() - 6, gain.getMax() + 6, texts.get("chart.gain"));
    Plot plot = new Plot(svg, RIGHT, BOTTOM, frequencies, gains, texts.notation());
    for (int at = curves.size() - 1; at >= 0; at--) {
      ResponseView.Curve curve = curves.get(at);
      String colour = at == 0 ? Svg.BRAND : SECOND;
      String dashes = at == 0 ? "" : DASHES.get(1);
      double[] points =
          plot.points(curve.points(), ResponseView.Point::hertz, ResponseView.Point::decibels);
      svg.line(colour, at == 0 ? 1.8 : 1.3, dashes, points);
      curve.resonances().forEach(peak -> mark(plot, peak, -1, colour));
      mark(plot, curve.antiResonance(), 1, colour);
      legend(svg, at, colour, dashes, curve.name());
    }
    return svg.toString();
  }

  public static String cycle(CycleView cycle, Texts texts) {
    double unit = texts.notation().convert(new Torque(1));
    double highest =
        Stream.concat(
                cycle.points().stream().map(CycleView.Point::torque),
                cycle.limits().values().stream())
            .max(Double::compare)
            .orElseThrow();
    Svg svg = picture(texts.get("chart.cycle"), cycle.limits().size());
    double end = cycle.points().get(cycle.points().size() - 1).seconds();
    Axis time = Axis.covering(0, end, Plot.name(texts, "page.time", Dimension.TIME));
    Axis torques =
        Axis.covering(0, highest * unit * 1.02, Plot.name(texts, "chart.size", Dimension.TORQUE));
    Plot plot = new Plot(svg, RIGHT, BOTTOM, time, torques, texts.notation());
    int at = 0;
    for (Map.Entry<String, Double> limit : cycle.limits().entrySet()) {
      double y = plot.y(limit.getValue() * unit);
      String colour = LIMIT_COLOURS.get(at % LIMIT_COLOURS.size());
      String dashes = DASHES.get(at % DASHES.size());
      svg.line(colour, 1.3, dashes, Plot.LEFT, y, plot.right, y);
      String torque = texts.notation().quantity(new Torque(limit.getValue()));
      legend(svg, at++, colour, dashes, limit.getKey() + " " + torque);
    }
    double[] points =
        plot.points(cycle.points(), CycleView.Point::seconds, point -> point.torque() * unit);
    return svg.line(Svg.BRAND, 1.6, points).toString();
  }

  private static Svg picture(String title, int legendLines) {
    return new Svg("plot", WIDTH, LEGEND_TOP + LEGEND_LINE * (legendLines - 1) + 6, title);
  }

  /** A triangle that points at the curve from above or below. */
  private static void mark(Plot plot, ResponseView.Point point, int side, String colour) {
    double x = plot.x(point.hertz());
    double y = plot.y(point.decibels());
    plot.svg.polygon(colour, Svg.NONE, x, y + side * 3, x - 4, y + side * 10, x + 4, y + side * 10);
  }

  private static void legend(Svg svg, int line, String colour, String dashes, String name) {
    double y = LEGEND_TOP + LEGEND_LINE * line;
    svg.line(colour, 1.6, dashes, Plot.LEFT, y - 4, Plot.LEFT + 24, y - 4)
        .text(Plot.LEFT + 30, y, Anchor.START, Svg.INK, name);
  }
}
