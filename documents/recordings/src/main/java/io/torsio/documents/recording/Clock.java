package io.torsio.documents.recording;

import io.torsio.documents.recording.value.NumberColumn;
import io.torsio.documents.recording.value.Stamps;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Gives each of one channel's samples its time. Not thread-safe. */
sealed interface Clock {
  /**
   * In s.
   *
   * @param index the row's among all, from 0
   * @throws InvalidInputException if the row has no usable time
   */
  double seconds(Row row, long index);

  /** The row's time as the file has it. */
  String text(Row row);

  /** Rows that follow at a stated interval, in s. */
  record Even(double interval) implements Clock {
    @Override
    public double seconds(Row row, long index) {
      return index * interval;
    }

    @Override
    public String text(Row row) {
      return "";
    }
  }

  /** A column of stamps or, if it has a reader for them, of numbers. */
  record Column(String source, Channel column, Stamps stamps, @Nullable NumberColumn numbers)
      implements Clock {
    @Override
    public double seconds(Row row, long index) {
      double seconds =
          numbers == null
              ? stamps.seconds(text(row))
              : numbers.number(row) * numbers.scale().size();
      if (Double.isNaN(seconds) || Math.abs(seconds) > 1000 * NumberColumn.LARGEST) {
        throw InvalidInputException.of(
            source, "trace.bad-time", row.number(), column.name(), text(row));
      }
      return seconds;
    }

    @Override
    public String text(Row row) {
      return row.text(column.column());
    }
  }
}
