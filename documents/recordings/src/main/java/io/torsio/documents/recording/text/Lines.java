package io.torsio.documents.recording.text;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.Message;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text's lines that are not blank, under the same limits as a table's. Not thread-safe. */
public final class Lines {

  /** A header is among this many of the first lines. */
  public static final int ABOVE_HEADER = 50;

  private final String source;
  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int end;
  private long number;
  private boolean afterReturn;

  public Lines(String source, Reader text) {
    this.source = source;
    this.text = text;
  }

  /** Null at the end. */
  public @Nullable String next() throws IOException {
    String next = read();
    while (next != null && next.isBlank()) {
      next = read();
    }
    return next;
  }

  /** The next line that has a filled cell, parted at a separator outside quotes. */
  public @Nullable Row next(char separator) throws IOException {
    for (String next = next(); next != null; next = next()) {
      List<String> cells = new ArrayList<>();
      boolean quoted = false;
      int from = 0;
      for (int i = 0; i <= next.length(); i++) {
        if (i == next.length() || (next.charAt(i) == separator && !quoted)) {
          cells.add(next.substring(from, i).replace("\"", ""));
          from = i + 1;
        } else if (next.charAt(i) == '"') {
          quoted = !quoted;
        }
      }
      Row row = row(cells, null);
      if (row.filledWidth() > 0) {
        return row;
      }
    }
    return null;
  }

  /** The latest line, as these cells. */
  public Row row(List<String> cells, @Nullable Message fault) {
    if (cells.size() > TableLimits.COLUMNS) {
      throw TableLimits.tooLong(source, number);
    }
    return new Row(number, cells, fault);
  }

  /** The latest line's, from 1. */
  public long number() {
    return number;
  }

  /** Whether the text stops within the latest line. */
  public boolean isUnfinished() {
    return end < 0;
  }

  private @Nullable String read() throws IOException {
    line.setLength(0);
    number++;
    while (end >= 0) {
      if (at == end) {
        end = text.read(buffer);
        at = 0;
        continue;
      }
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        line.append(c);
      } else if (!secondHalf) {
        return line.toString();
      }
      if (line.length() > TableLimits.LINE) {
        throw TableLimits.tooLong(source, number);
      }
    }
    return line.isEmpty() ? null : line.toString();
  }
}
