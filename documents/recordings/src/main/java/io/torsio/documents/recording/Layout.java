package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import java.util.List;

/** Where a recording's channels and times are. */
public interface Layout {
  List<Channel> channels();

  /** Empty if the file gives none. */
  String timeUnit();

  /** The row with its cells in their channels' columns. */
  default Row aligned(Row row) {
    return row;
  }

  /** Whether the tool shows the channel scaled, while its file may not have it so. */
  default boolean isScaled(Channel channel) {
    return false;
  }

  /**
   * Whether a program wrote it that groups no thousands, ends a channel with empty cells and may
   * count time in ticks.
   */
  default boolean isScopeExport() {
    return false;
  }
}
