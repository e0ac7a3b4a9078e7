package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The duty that a drive's recording shows. Immutable. */
public final class Recording {
  /** A peak is a lone sample if neither neighbour reaches this share of it. */
  private static final double LONE_PEAK = 0.8;

  private final long samples;
  private final Time duration;
  private final Torque peakTorque;
  private final Torque rmsTorque;
  private final List<Finding> warnings;
  private final @Nullable Speed speed;
  private final @Nullable StartRate startsPerHour;

  private Recording(Meter meter) {
    samples = meter.samples;
    duration = new Time(meter.lastTime - meter.firstTime);
    peakTorque = new Torque(meter.peak);
    rmsTorque = new Torque(Math.sqrt(meter.squares / meter.measured));
    warnings =
        meter.besidePeak < LONE_PEAK * meter.peak
            ? List.of(
                Finding.of(
                    Fields.PEAK_TORQUE.key(),
                    "note.lone-peak",
                    peakTorque,
                    new Time(meter.peakTime - meter.firstTime),
                    new Torque(meter.besidePeak)))
            : List.of();
    speed = meter.starts.topSpeed();
    startsPerHour = meter.starts.rate();
  }

  public static Meter meter() {
    return new Meter();
  }

  /** How many samples of torque it has. */
  public long samples() {
    return samples;
  }

  public Time duration() {
    return duration;
  }

  /** Returns the largest torque in either direction, even if only one sample reached it. */
  public Torque peakTorque() {
    return peakTorque;
  }

  /** Returns the RMS torque, weighted by time so that sampling may be uneven. It omits gaps. */
  public Torque rmsTorque() {
    return rmsTorque;
  }

  /** Returns the highest speed in either direction, or empty if no speed was recorded. */
  public Optional<Speed> speed() {
    return Optional.ofNullable(speed);
  }

  public Optional<StartRate> startsPerHour() {
    return Optional.ofNullable(startsPerHour);
  }

  /** Returns the figures as an application's recorded fields. A value below 1e-12 becomes 0. */
  public Map<Field<?>, Quantity> asFields() {
    Map<Field<?>, Quantity> fields = new LinkedHashMap<>();
    fields.put(Fields.RECORDED_PEAK_TORQUE, peakTorque);
    fields.put(Fields.RECORDED_RMS_TORQUE, rmsTorque);
    speed().ifPresent(top -> fields.put(Fields.RECORDED_SPEED, top));
    startsPerHour().ifPresent(rate -> fields.put(Fields.RECORDED_STARTS_PER_HOUR, rate));
    fields.replaceAll(
        (field, value) -> value.value() < Field.SMALLEST ? field.dimension().of(0) : value);
    return fields;
  }

  /** Points out a peak that is a single sample. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** Takes samples in the order of time and keeps none of them. Not thread-safe. */
  public static final class Meter {
    private final StartCounter starts = new StartCounter();
    private long samples;
    private double firstTime;
    private double lastTime;
    private double last;
    private double squares;
    private double measured;
    private boolean afterGap;
    private double peak;
    private double peakTime;
    private double besidePeak;
    private boolean lastWasPeak;

    private Meter() {}

    /** Adds a sample of torque. Its time must not be earlier than that of the one before. */
    public void add(Time time, Torque torque) {
      double size = Math.abs(torque.value());
      if (samples++ == 0) {
        firstTime = time.value();
      } else if (time.value() < lastTime) {
        throw new IllegalArgumentException("Time runs backwards at " + time);
      } else if (!afterGap) {
        squares += (last * last + size * size) / 2 * (time.value() - lastTime);
        measured += time.value() - lastTime;
      }
      afterGap = false;
      if (lastWasPeak) {
        besidePeak = Math.max(besidePeak, size);
      }
      lastWasPeak = size > peak;
      if (lastWasPeak) {
        peak = size;
        peakTime = time.value();
        besidePeak = last;
      }
      last = size;
      lastTime = time.value();
    }

    /**
     * Says that samples of torque are missing before the next one. The time until then does not
     * count for the RMS torque.
     *
     * @since 1.2.0
     */
    public void gap() {
      afterGap = true;
    }

    /** Adds a sample of speed, which may have times of its own. */
    public void add(Time time, Speed speed) {
      starts.add(time.value(), speed.value());
    }

    /**
     * The duty so far.
     *
     * @throws InvalidInputException unless there is torque at two different times
     */
    public Recording finish() {
      if (measured <= 0) {
        throw InvalidInputException.of("trace", "trace.too-short");
      }
      return new Recording(this);
    }
  }
}
