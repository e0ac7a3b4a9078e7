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

  private List<Trace.Point> points = new ArrayList<>();
  private long samplesAPoint = 1;
  private long samples;
  private double time;
  private double low;
  private double high;

  void add(double seconds, double torque) {
    boolean first = samples++ == 0;
    time = first ? seconds : time;
    low = first ? torque : Math.min(low, torque);
    high = first ? torque : Math.max(high, torque);
    if (samples == samplesAPoint) {
      points.add(new Trace.Point(time, low, high));
      samples = 0;
    }
    if (points.size() == MOST_POINTS) {
      List<Trace.Point> merged = new ArrayList<>();
      for (int i = 0; i < MOST_POINTS; i += 2) {
        Trace.Point one = points.get(i);
        Trace.Point next = points.get(i + 1);
        merged.add(
            new Trace.Point(
                one.seconds(), Math.min(one.low(), next.low()), Math.max(one.high(), next.high())));
      }
      points = merged;
      samplesAPoint *= 2;
    }
  }

  List<Trace.Point> points() {
    List<Trace.Point> all = new ArrayList<>(points);
    if (samples > 0) {
      all.add(new Trace.Point(time, low, high));
    }
    return all;
  }
}
