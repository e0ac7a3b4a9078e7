package io.torsio.documents.recording;

import io.torsio.message.Finding;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Recording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Hands the samples of torque to a meter, and tells it where some are missing. It holds the first
 * few back, to learn how far apart they usually are. Not thread-safe.
 */
final class Gaps {
  private static final int HELD = 64;

  /** With fewer intervals, a long one may be the dwell of a cycle that someone has written down. */
  private static final int FEWEST_EVEN = 20;

  /** In usual intervals: from here on, one is a hole. */
  private static final double HOLE = 10;

  /** In usual intervals: up to here, one is like the others. */
  private static final double JITTER = 1.5;

  /** So many long intervals in a row are no holes, but show that the sampling has slowed down. */
  private static final int SLOWED_DOWN = 3;

  private final Recording.Meter meter;
  private final List<Sample> held = new ArrayList<>();
  private final List<Sample> late = new ArrayList<>();
  private boolean findsHoles;
  private double usual = Double.NaN;
  private double lastTime = Double.NaN;
  private double latestTime = Double.NaN;
  private long longIntervals;
  private long count;
  private double seconds;
  private long firstLine;

  /** A sample, and whether the one before it was marked as missing. */
  record Sample(long line, double time, double torque, boolean afterMissing) {}

  /** A file that has only the changes has long intervals wherever nothing happens. */
  Gaps(Recording.Meter meter, boolean hasOnlyChanges) {
    this.meter = meter;
    findsHoles = !hasOnlyChanges;
  }

  void add(Sample sample) {
    if (!Double.isNaN(usual)) {
      pass(sample);
      return;
    }
    held.add(sample);
    if (held.size() == HELD) {
      release();
    }
  }

  /** Hands over the rest, and says what was left out. */
  Optional<Finding> finish(String source) {
    if (Double.isNaN(usual)) {
      release();
    }
    handOverLate(true);
    return count == 0
        ? Optional.empty()
        : Optional.of(Finding.of(source, "trace.gaps", count, new Time(seconds), firstLine));
  }

  private void release() {
    double[] intervals =
        IntStream.range(1, held.size())
            .mapToDouble(i -> held.get(i).time - held.get(i - 1).time)
            .filter(interval -> interval > 0)
            .sorted()
            .toArray();
    usual =
        intervals.length == 0 ? Double.POSITIVE_INFINITY : intervals[(intervals.length - 1) / 2];
    long even =
        Arrays.stream(intervals)
            .filter(interval -> interval <= JITTER * usual && JITTER * interval >= usual)
            .count();
    findsHoles &= even >= FEWEST_EVEN && even >= 0.75 * intervals.length;
    held.forEach(this::pass);
  }

  /** A sample after a long interval waits until it is known how many such intervals follow. */
  private void pass(Sample sample) {
    longIntervals = findsHoles && sample.time - latestTime > HOLE * usual ? longIntervals + 1 : 0;
    latestTime = sample.time;
    if (longIntervals == 0) {
      handOverLate(true);
      handOver(sample, false);
    } else {
      late.add(sample);
    }
    if (longIntervals >= SLOWED_DOWN) {
      handOverLate(false);
    }
  }

  private void handOverLate(boolean afterHoles) {
    late.forEach(sample -> handOver(sample, afterHoles));
    late.clear();
  }

  /** A slower channel has missing values between all its samples, and they are no gaps. */
  private void handOver(Sample sample, boolean afterHole) {
    double interval = sample.time - lastTime;
    if (afterHole || (sample.afterMissing && interval > JITTER * usual)) {
      meter.gap();
      firstLine = count++ == 0 ? sample.line : firstLine;
      seconds += interval;
    }
    meter.add(new Time(sample.time), new Torque(sample.torque));
    lastTime = sample.time;
  }
}
