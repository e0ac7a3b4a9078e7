package io.torsio.selection.axis;

import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import org.jspecify.annotations.Nullable;

/**
 * Counts starts with hysteresis: the axis has started when its speed reaches a threshold, and has
 * stopped when it falls below half of that or reverses.
 *
 * <p>The threshold should be a few percent of the top speed, which is known only at the end. So
 * starts are counted for every power of two at once, and the right count is picked afterwards.
 */
final class StartCounter {
  private static final int LEVELS = 42;
  private static final double SHARE_OF_TOP_SPEED = 0.05;

  /** 2 rpm: below it lies the noise of an axis that never moves. */
  private static final int LOWEST_THRESHOLD = 1;

  private final long[] starts = new long[LEVELS];

  /** The axis counts as running for every threshold up to 2 to this power. */
  private int running;

  private boolean empty = true;
  private boolean forwards;
  private double top;
  private double firstTime;
  private double lastTime;

  void add(double time, double rpm) {
    int level = level(Math.abs(rpm));
    if (empty) {
      empty = false;
      firstTime = time;
      running = level;
    } else {
      running = forwards == (rpm > 0) ? Math.min(running, level + 1) : -1;
    }
    while (running < level) {
      starts[++running]++;
    }
    forwards = rpm > 0;
    top = Math.max(top, Math.abs(rpm));
    lastTime = time;
  }

  @Nullable Speed topSpeed() {
    return empty ? null : new Speed(top);
  }

  @Nullable StartRate rate() {
    if (lastTime <= firstTime) {
      return null;
    }
    int threshold = Math.max(LOWEST_THRESHOLD, level(top * SHARE_OF_TOP_SPEED));
    return new StartRate(starts[threshold] * 3600 / (lastTime - firstTime));
  }

  private static int level(double rpm) {
    return Math.min(LEVELS - 1, Math.max(-1, Math.getExponent(rpm)));
  }
}
