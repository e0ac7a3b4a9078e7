package io.torsio.services.calculation;

import io.torsio.services.spi.Trace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The shape of a recorded torque: for equal spans of time, the least and the greatest magnitude as
 * shares of the peak. As text it is short enough for a link. Immutable.
 */
public record TorqueCurve(double seconds, List<Span> spans) {
  /** The parameter that holds it. */
  public static final String KEY = "recordedCurve";

  private static final int SPANS = 200;
  private static final String LEVELS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int TOP = LEVELS.length() - 1;
  private static final Pattern TEXT =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,20})?)_((?:[0-9A-Za-z]{2}){1," + SPANS + "}+)");

  /** The least and greatest torque in one span of time, as shares of the peak from 0 to 1. */
  public record Span(double least, double greatest) {}

  /** Reduces a recording to 200 spans. Each keeps its extremes, so that no peak is lost. */
  public static TorqueCurve of(Trace trace) {
    List<Trace.Point> points = trace.curve();
    double start = points.get(0).seconds();
    double seconds = trace.recording().duration().value();
    double peak = Math.max(Double.MIN_NORMAL, trace.recording().peakTorque().value());
    Span[] spans = new Span[SPANS];
    for (Trace.Point point : points) {
      int at = (int) Math.min(SPANS - 1, (point.seconds() - start) / seconds * SPANS);
      double least = Math.max(0, Math.max(point.low(), -point.high())) / peak;
      double greatest = Math.max(point.high(), -point.low()) / peak;
      spans[at] =
          spans[at] == null
              ? new Span(least, greatest)
              : new Span(Math.min(least, spans[at].least), Math.max(greatest, spans[at].greatest));
    }
    for (int at = 1; at < SPANS; at++) {
      spans[at] = spans[at] == null ? spans[at - 1] : spans[at];
    }
    return new TorqueCurve(seconds, List.of(spans));
  }

  /** Empty for a text that {@link #toString} did not write, as in a link that was cut short. */
  static Optional<TorqueCurve> parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches() || parts.group(2).length() != 2 * SPANS) {
      return Optional.empty();
    }
    double[] shares =
        parts.group(2).chars().mapToDouble(level -> (double) LEVELS.indexOf(level) / TOP).toArray();
    return Optional.of(
        new TorqueCurve(
            Double.parseDouble(parts.group(1)),
            IntStream.range(0, SPANS)
                .mapToObj(at -> new Span(shares[2 * at], shares[2 * at + 1]))
                .toList()));
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
                new BigDecimal(seconds, new MathContext(6)).stripTrailingZeros().toPlainString())
            .append('_');
    for (Span span : spans) {
      text.append(LEVELS.charAt((int) Math.round(span.least * TOP)))
          .append(LEVELS.charAt((int) Math.round(span.greatest * TOP)));
    }
    return text.toString();
  }
}
