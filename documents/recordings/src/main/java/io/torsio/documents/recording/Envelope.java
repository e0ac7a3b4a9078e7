package io.torsio.documents.recording;

import io.torsio.services.spi.Trace;
import java.util.ArrayList;
import java.util.List;

/**
 * A recording's torque in few enough points to draw. Each point keeps the lowest and highest of its
 * samples, so no peak is smoothed away; when the points run out, neighbours are merged.
 */
final class Envelope {
  private static final int MOST_POINTS = 800;

  private final List<Trace.Point> points = new ArrayList<>();
  private long samplesAPoint = 1;
  private long samples;

  void add(double seconds, double torque) {
    Trace.Point sample = new Trace.Point(seconds, torque, torque);
    if (samples++ % samplesAPoint == 0) {
      points.add(sample);
    } else {
      int last = points.size() - 1;
      points.set(last, merged(points.get(last), sample));
    }
    if (samples == MOST_POINTS * samplesAPoint) {
      for (int i = 0; i < MOST_POINTS / 2; i++) {
        points.set(i, merged(points.get(2 * i), points.get(2 * i + 1)));
      }
      points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
      samplesAPoint *= 2;
    }
  }

  List<Trace.Point> points() {
    return List.copyOf(points);
  }

  private static Trace.Point merged(Trace.Point one, Trace.Point next) {
    return new Trace.Point(
        one.seconds(), Math.min(one.low(), next.low()), Math.max(one.high(), next.high()));
  }
}
