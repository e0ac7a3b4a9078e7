package io.torsio.documents.drawing;

import io.torsio.services.spi.Trace;
import java.util.List;
import java.util.stream.DoubleStream;

/** A curve with no axes, by which a reader recognises a channel. */
public final class Sparkline {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 40;

  private Sparkline() {}

  public static String of(List<Trace.Point> curve) {
    Svg svg = new Svg("sparkline", WIDTH, HEIGHT, "");
    double lowest = curve.stream().mapToDouble(Trace.Point::low).min().orElse(0);
    double span = curve.stream().mapToDouble(Trace.Point::high).max().orElse(0) - lowest;
    DoubleStream.Builder strokes = DoubleStream.builder();
    for (int at = 0; at < curve.size(); at++) {
      double x = (double) WIDTH * at / Math.max(1, curve.size() - 1);
      for (double value : new double[] {curve.get(at).low(), curve.get(at).high()}) {
        strokes
            .add(x)
            .add(span == 0 ? HEIGHT / 2.0 : HEIGHT - 2 - (HEIGHT - 4) * (value - lowest) / span);
      }
    }
    return svg.line(Svg.BRAND, 1.2, strokes.build().toArray()).toString();
  }
}
