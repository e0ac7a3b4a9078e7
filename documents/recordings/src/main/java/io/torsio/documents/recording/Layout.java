package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recording's channels and times, and its samples as rows. An empty cell is no sample. */
public interface Layout extends RowSource {
  List<Channel> channels();

  /** The columns that may hold the time, from left to right. */
  List<Channel> times();

  /**
   * Whether its tool alone writes it. Then no mark groups thousands, empty cells are to be
   * expected, and a time without a unit need not be in seconds.
   */
  default boolean isMachineWritten() {
    return false;
  }

  /** A time in s, from its number and the size of its column's unit. */
  default double seconds(double time, double unit) {
    return time * unit;
  }

  /** What there is to point out once these channels have been read. */
  default List<Finding> remarks(List<Channel> used) {
    return List.of();
  }

  static Layout of(List<Channel> channels, List<Channel> times, RowSource rows) {
    return of(channels, times, rows, List.of());
  }

  static Layout of(
      List<Channel> channels, List<Channel> times, RowSource rows, List<Finding> remarks) {
    return new Layout() {
      @Override
      public List<Finding> remarks(List<Channel> used) {
        return remarks;
      }

      @Override
      public List<Channel> channels() {
        return channels;
      }

      @Override
      public List<Channel> times() {
        return times;
      }

      @Override
      public @Nullable Row next() throws IOException {
        return rows.next();
      }
    };
  }
}
