package io.torsio.documents.recording;

import io.torsio.documents.table.Rows;
import io.torsio.message.Finding;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A recording's channels and times, and its samples as rows. An empty cell is no sample.
 *
 * @param times the columns that may hold the time, from left to right
 * @param isMachineWritten whether its tool alone writes it. Then no mark groups thousands, empty
 *     cells are to be expected, and a time without a unit need not be in seconds
 * @param hasOnlyChanges whether a long time without a row means that nothing changed, and not that
 *     samples were lost
 * @param remarks what there is to point out once some of the channels have been read
 */
public record Layout(
    List<Channel> channels,
    List<Channel> times,
    Rows rows,
    boolean isMachineWritten,
    boolean hasOnlyChanges,
    Function<List<Channel>, List<Finding>> remarks) {
  /** For a file that has every sample. */
  public Layout(
      List<Channel> channels,
      List<Channel> times,
      Rows rows,
      boolean isMachineWritten,
      Function<List<Channel>, List<Finding>> remarks) {
    this(channels, times, rows, isMachineWritten, false, remarks);
  }

  /** The same with more to point out. */
  Layout with(List<Finding> more) {
    return new Layout(
        channels,
        times,
        rows,
        isMachineWritten,
        hasOnlyChanges,
        used -> Stream.concat(more.stream(), remarks.apply(used).stream()).toList());
  }

  /** For a file that people may have written or edited. */
  public static Layout of(List<Channel> channels, List<Channel> times, Rows rows) {
    return new Layout(channels, times, rows, false, used -> List.of());
  }
}
