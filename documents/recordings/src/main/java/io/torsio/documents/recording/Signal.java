package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Time;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one channel's samples from row after row, and refuses what is no number or out of order.
 */
final class Signal {
  private static final double LARGEST = 1e12;
  private static final Pattern GERMAN_DATE =
      Pattern.compile("^([0-9]{2})\\.([0-9]{2})\\.([0-9]{4})");

  /** A Scope export with full time stamps counts 100 ns since 1601; no time in ms is this large. */
  private static final double SCOPE_TICKS = 1e16;

  private static final QuantityReader PLAIN =
      QuantityReader.of("", Dimension.FACTOR, Language.ENGLISH);

  private final String source;
  private final Channel channel;
  private final boolean scope;
  private final double second;
  private final double unit;
  private final QuantityReader times;
  private final QuantityReader values;
  private @Nullable LocalDateTime firstStamp;
  private double time = Double.NEGATIVE_INFINITY;
  private double value;

  /**
   * Starts before the first row.
   *
   * @param second the size of the time column's unit in s
   * @param unit the size of the channel's unit in Nm or rpm
   * @param sample the first rows, which show the decimal mark
   */
  Signal(
      String source,
      Channel channel,
      boolean scope,
      double second,
      double unit,
      List<Row> sample,
      boolean isSpeed) {
    this.source = source;
    this.channel = channel;
    this.scope = scope;
    this.second = second;
    this.unit = unit;
    char own = decimalMarkOf(sample, List.of(channel.column(), channel.timeColumn()));
    int width = sample.stream().mapToInt(Row::filledWidth).max().orElse(0);
    char mark = own != 0 ? own : decimalMarkOf(sample, IntStream.range(0, width).boxed().toList());
    times = mark == 0 ? PLAIN : PLAIN.inTable(mark);
    // Where no number shows the mark, 12.000 is read as it is in a flag.
    values = mark == 0 && isSpeed && !scope ? PLAIN.groupingThousands() : times;
  }

  /** Moves to this row's sample; false if the channel has none in it. */
  boolean advance(Row row) {
    if (scope && row.text(channel.column()).isEmpty()) {
      return false;
    }
    double next = time(row);
    if (next < time) {
      throw InvalidInputException.of(
          source, "trace.backwards", row.number(), row.text(channel.timeColumn()));
    }
    time = next;
    value = number(row, channel.column()) * unit;
    if (Math.abs(value) > LARGEST) {
      throw notANumber(row, channel.column());
    }
    return true;
  }

  Time time() {
    return new Time(time);
  }

  double value() {
    return value;
  }

  private double time(Row row) {
    if (row.cell(channel.timeColumn()) instanceof String text && text.indexOf(':') > 0) {
      try {
        LocalDateTime stamp = stamp(Row.unpadded(text));
        firstStamp = firstStamp == null ? stamp : firstStamp;
        Duration since = Duration.between(firstStamp, stamp);
        return since.toSeconds() + since.toNanosPart() / 1e9;
      } catch (DateTimeParseException e) {
        throw notANumber(row, channel.timeColumn());
      }
    }
    double number = number(row, channel.timeColumn());
    double seconds = scope && number > SCOPE_TICKS ? number / 1e7 : number * second;
    if (Math.abs(seconds) > LARGEST * 1000) {
      throw notANumber(row, channel.timeColumn());
    }
    return seconds;
  }

  /** A time of day, alone or after an ISO or German date, perhaps with its offset from UTC. */
  private static LocalDateTime stamp(String text) {
    String iso =
        GERMAN_DATE.matcher(text).replaceFirst("$3-$2-$1").replace(',', '.').replace(' ', 'T');
    if (iso.indexOf('T') < 0) {
      return LocalTime.parse(iso).atDate(LocalDate.EPOCH);
    }
    TemporalAccessor stamp = DateTimeFormatter.ISO_DATE_TIME.parse(iso);
    return LocalDateTime.from(stamp)
        .minusSeconds(
            stamp.isSupported(ChronoField.OFFSET_SECONDS)
                ? stamp.get(ChronoField.OFFSET_SECONDS)
                : 0);
  }

  private double number(Row row, int column) {
    if (row.cell(column) instanceof Number number) {
      return number.doubleValue();
    }
    String text = row.text(column);
    try {
      return (column == channel.column() ? values : times).number(text);
    } catch (InvalidInputException e) {
      Message reason = e.faults().get(0).message();
      throw reason.key().equals("value.ambiguous")
          ? InvalidInputException.of(source, "trace.line", row.number(), reason)
          : notANumber(row, column);
    }
  }

  private InvalidInputException notANumber(Row row, int column) {
    return InvalidInputException.of(
        source, "trace.not-a-number", row.number(), column + 1, row.text(column));
  }

  /** The one decimal mark that these rows show in these columns; else 0. */
  private static char decimalMarkOf(List<Row> rows, List<Integer> columns) {
    Set<Character> marks = new HashSet<>();
    for (Row row : rows) {
      for (int column : columns) {
        if (row.cell(column) instanceof String text) {
          PLAIN.decimalMarkOf(text).ifPresent(marks::add);
        }
      }
    }
    return marks.size() == 1 ? marks.iterator().next() : '\0';
  }
}
