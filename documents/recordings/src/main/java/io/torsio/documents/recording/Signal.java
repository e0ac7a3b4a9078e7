package io.torsio.documents.recording;

import io.torsio.documents.recording.value.NumberColumn;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads one channel's samples from row after row, and refuses what is no number or out of order.
 */
final class Signal {
  /** The share of samples that may go without weight in the RMS value. */
  private static final double MOST_HIDDEN = 0.01;

  /** How programs mark a value that they do not have. */
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+]?(q?nan(\\(ind\\))?|1[.,]#(qnan|ind)0*)|#?n/?a|#nv|null|none");

  private final String source;
  private final Channel channel;
  private final Clock clock;
  private final NumberColumn values;
  private double time = Double.NEGATIVE_INFINITY;
  private double value;
  private long samples;
  private boolean repeated;
  private long hidden;
  private long firstHidden;
  private String hiddenTime = "";
  private long empty;
  private long firstEmpty;
  private long missing;
  private long firstMissing;
  private boolean skipped;
  private boolean afterMissing;

  Signal(String source, Channel channel, Clock clock, NumberColumn values) {
    this.source = source;
    this.channel = channel;
    this.clock = clock;
    this.values = values;
  }

  /** Moves to this row's sample; false if the channel has none in it. */
  boolean advance(Row row, long index) {
    String text = row.text(channel.column());
    if (text.isEmpty()) {
      firstEmpty = empty++ == 0 ? row.number() : firstEmpty;
      return false;
    }
    double number = values.number(row);
    if (Double.isNaN(number) && MISSING.matcher(text).matches()) {
      firstMissing = missing++ == 0 ? row.number() : firstMissing;
      skipped = true;
      return false;
    }
    afterMissing = skipped;
    skipped = false;
    double next = clock.seconds(row, index);
    if (next < time) {
      throw InvalidInputException.of(source, "trace.backwards", row.number(), clock.text(row));
    }
    if (repeated && next == time && hidden++ == 0) {
      firstHidden = row.number();
      hiddenTime = clock.text(row);
    }
    repeated = next == time;
    time = next;
    samples++;
    value = number * values.scale().size() * values.scale().factor();
    if (Double.isNaN(value) || Math.abs(value) > NumberColumn.LARGEST) {
      throw InvalidInputException.of(
          source, "trace.not-a-number", row.number(), channel.column() + 1, text);
    }
    return true;
  }

  /** Whether its value and its time are among that many of a row's first cells. */
  boolean isWithin(int cells) {
    return channel.column() < cells
        && !(clock instanceof Clock.Column time && time.column().column() >= cells);
  }

  Channel channel() {
    return channel;
  }

  Clock clock() {
    return clock;
  }

  /** The latest sample, which is from that line. */
  Gaps.Sample sample(long line) {
    return new Gaps.Sample(line, time, value, afterMissing);
  }

  Time time() {
    return new Time(time);
  }

  double value() {
    return value;
  }

  /**
   * Two samples at one time are a step. Any between them last for no time, and so have no weight.
   *
   * @throws InvalidInputException if there are too many of those
   */
  Optional<Finding> hiddenSamples() {
    if (hidden > MOST_HIDDEN * samples) {
      throw InvalidInputException.of(source, "trace.coarse-time", firstHidden, hiddenTime);
    }
    return hidden == 0
        ? Optional.empty()
        : Optional.of(Finding.of(source, "trace.repeated-time", firstHidden, hiddenTime, hidden));
  }

  /**
   * What was left out or assumed.
   *
   * @throws InvalidInputException if the channel was empty in every row
   */
  List<Finding> remarks(boolean expectsEmptyCells) {
    if (samples == 0 && empty + missing > 0) {
      throw InvalidInputException.of(source, "trace.empty-channel", channel.name());
    }
    List<Finding> remarks = new ArrayList<>();
    if (empty > 0 && !expectsEmptyCells) {
      remarks.add(Finding.of(source, "trace.empty-cells", channel.name(), empty, firstEmpty));
    }
    if (missing > 0) {
      remarks.add(
          Finding.of(source, "trace.missing-values", channel.name(), missing, firstMissing));
    }
    values.doubt().ifPresent(remarks::add);
    if (clock instanceof Clock.Column column && column.numbers() != null) {
      column.numbers().doubt().ifPresent(remarks::add);
    }
    return remarks;
  }
}
