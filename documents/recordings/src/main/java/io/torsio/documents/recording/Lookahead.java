package io.torsio.documents.recording;

import io.torsio.documents.table.Row;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of which the first can be seen before they are taken. Not thread-safe. */
final class Lookahead implements RowSource {
  private static final int ROWS = 1000;
  private static final int CHARACTERS = 1 << 20;

  private final RowSource rows;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private boolean ended;

  Lookahead(RowSource rows) throws IOException {
    this.rows = rows;
    long characters = 0;
    while (ahead.size() < ROWS && characters < CHARACTERS && readAhead()) {
      characters += ahead.getLast().size();
    }
  }

  /** The next rows, up to about a thousand at the start. */
  List<Row> sample() {
    return List.copyOf(ahead);
  }

  boolean hasNext() throws IOException {
    return !ahead.isEmpty() || readAhead();
  }

  @Override
  public @Nullable Row next() throws IOException {
    return hasNext() ? ahead.removeFirst() : null;
  }

  private boolean readAhead() throws IOException {
    Row row = ended ? null : rows.next();
    ended = row == null;
    return row != null && ahead.add(row);
  }
}
