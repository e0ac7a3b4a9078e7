package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A picture with two axes, their grid and their names. */
final class Plot {
  static final double LEFT = 48;
  static final double TOP = 30;

  final Svg svg;
  final double right;
  final double bottom;
  private final Axis across;
  private final Axis up;

  /** A scale, with the values that get a line and a number. */
  record Axis(double from, double to, boolean logarithmic, List<Double> ticks, String name) {
    /** From a round number to a round number, in about five round steps. */
    static Axis covering(double low, double high, String name) {
      double span = high > low ? high - low : 1;
      double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(multiple -> multiple * power)
              .filter(each -> span / each <= 7)
              .findFirst()
              .orElse(10 * power);
      double first = Math.floor(low / step);
      int steps = (int) Math.max(1, Math.min(10, Math.ceil(high / step - first)));
      return new Axis(
          first * step,
          (first + steps) * step,
          false,
          IntStream.rangeClosed(0, steps).mapToObj(i -> (first + i) * step).toList(),
          name);
    }

    static Axis logarithmic(double low, double high, String name) {
      List<Integer> multiples = high / low > 300 ? List.of(1) : List.of(1, 2, 5);
      List<Double> ticks =
          IntStream.rangeClosed(
                  (int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
              .boxed()
              .flatMap(power -> multiples.stream().map(multiple -> multiple * Math.pow(10, power)))
              .filter(tick -> tick >= low && tick <= high)
              .toList();
      return new Axis(low, high, true, ticks, name);
    }

    double share(double value) {
      return logarithmic
          ? Math.log(value / from) / Math.log(to / from)
          : (value - from) / (to - from);
    }
  }

  /** The axes end at {@code right} and {@code bottom}, and the rest of the picture is for names. */
  Plot(Svg svg, double right, double bottom, Axis across, Axis up, Notation notation) {
    this.svg = svg;
    this.right = right;
    this.bottom = bottom;
    this.across = across;
    this.up = up;
    for (double value : up.ticks) {
      svg.line(Svg.FAINT, 1, LEFT, y(value), right, y(value))
          .text(LEFT - 6, y(value) + 4, Anchor.END, Svg.MUTED, notation.number(value));
    }
    for (double value : across.ticks) {
      svg.line(Svg.FAINT, 1, x(value), TOP, x(value), bottom)
          .text(x(value), bottom + 16, Anchor.MIDDLE, Svg.MUTED, notation.number(value));
    }
    svg.text(LEFT, TOP - 12, Anchor.START, Svg.INK, up.name)
        .text(right, bottom + 35, Anchor.END, Svg.INK, across.name);
  }

  double x(double value) {
    return LEFT + across.share(value) * (right - LEFT);
  }

  double y(double value) {
    return bottom - up.share(value) * (bottom - TOP);
  }

  /** Where these values lie in the picture, as x and y in turn. */
  <T> double[] points(List<T> values, ToDoubleFunction<T> across, ToDoubleFunction<T> up) {
    return values.stream()
        .flatMapToDouble(
            value -> DoubleStream.of(x(across.applyAsDouble(value)), y(up.applyAsDouble(value))))
        .toArray();
  }

  static String name(Texts texts, String key, Dimension dimension) {
    return texts.get(key) + " [" + texts.notation().unit(dimension) + "]";
  }
}
