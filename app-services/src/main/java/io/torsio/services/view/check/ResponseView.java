package io.torsio.services.view.check;

import io.torsio.i18n.Texts;
import io.torsio.quantity.Frequency;
import io.torsio.selection.Assessment;
import io.torsio.selection.FrequencyResponse;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Fields;
import io.torsio.services.request.Ids;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The frequency response from the motor's torque to its speed, for a coupling and the next stiffer
 * one.
 *
 * @param excitation in Hz; no mode may lie below twice that
 * @param caption what the marks are, and the damping
 * @param spring which one sets the lowest mode
 */
public record ResponseView(
    List<Curve> curves, @Nullable Double excitation, String caption, String spring) {
  private static final int POINTS = 240;

  /** The response with one coupling. Its points are ordered by rising frequency. */
  public record Curve(
      String name,
      List<Point> points,
      List<Point> resonances,
      Point antiResonance,
      String figures) {}

  /** A gain at a frequency. */
  public record Point(double hertz, double decibels) {}

  public static Optional<ResponseView> of(
      Assessment subject, Optional<Assessment> stiffer, Texts texts) {
    FrequencyResponse own = FrequencyResponse.of(subject).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    Map<String, FrequencyResponse> shown = new LinkedHashMap<>();
    shown.put(subject.coupling().designation(), own);
    stiffer.ifPresent(
        other -> shown.put(name(other, texts), FrequencyResponse.of(other).orElseThrow()));
    Double excitation =
        subject
            .application()
            .get(Fields.EXCITATION_FREQUENCY)
            .map(Frequency::value)
            .filter(hertz -> hertz > 0)
            .orElse(null);
    DoubleSummaryStatistics range =
        Stream.concat(
                shown.values().stream().flatMap(ResponseView::marks).map(Frequency::value),
                Stream.ofNullable(excitation).flatMap(hertz -> Stream.of(hertz, 2 * hertz)))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    List<Curve> curves = new ArrayList<>();
    shown.forEach(
        (name, each) ->
            curves.add(curve(name, each, range.getMin() / 3, range.getMax() * 3, texts)));
    String caption = texts.get("chart.damping", FrequencyResponse.DAMPING);
    if (excitation != null) {
      caption +=
          " " + texts.get("chart.band", new Frequency(excitation), new Frequency(2 * excitation));
    }
    String spring = texts.get("chart.spring." + Ids.of(own.decisiveSpring()));
    return Optional.of(new ResponseView(curves, excitation, caption, spring));
  }

  private static String name(Assessment other, Texts texts) {
    return other.coupling().designation()
        + (other.verdict() == Verdict.SUITABLE
            ? ""
            : " (" + new CandidateWords(other, texts).verdict() + ")");
  }

  /** A peak is narrow, so the points crowd around it. */
  private static Curve curve(
      String name, FrequencyResponse response, double from, double to, Texts texts) {
    Function<Frequency, Point> at =
        frequency -> new Point(frequency.value(), response.decibels(frequency));
    List<Point> points =
        DoubleStream.concat(
                IntStream.rangeClosed(0, POINTS)
                    .mapToDouble(i -> from * Math.pow(to / from, (double) i / POINTS)),
                marks(response)
                    .flatMapToDouble(
                        mark ->
                            IntStream.rangeClosed(-4, 4)
                                .mapToDouble(i -> mark.value() * (1 + 0.008 * i))))
            .sorted()
            .mapToObj(Frequency::new)
            .map(at)
            .toList();
    return new Curve(
        name,
        points,
        response.resonances().stream().map(at).toList(),
        at.apply(response.antiResonance()),
        texts.get("chart.modes", name, response.resonances(), response.antiResonance()));
  }

  private static Stream<Frequency> marks(FrequencyResponse response) {
    return Stream.concat(response.resonances().stream(), Stream.of(response.antiResonance()));
  }
}
