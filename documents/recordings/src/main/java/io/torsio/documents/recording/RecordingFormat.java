package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import java.io.IOException;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * How one tool lays its recordings out in a table. Another is added by binding it into this type's
 * multibinder.
 */
public interface RecordingFormat {
  /** Scores the first rows of one table in turn: how much each looks like this format's header. */
  ToIntFunction<Row> headerScore();

  /**
   * Empty if the header is not this format's. Else it takes any rows of units and settings off the
   * table.
   */
  Optional<Layout> layoutOf(String source, Table table) throws IOException;
}
