package io.torsio.documents.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet that are not empty. It holds only a sample of them at a time. Not
 * thread-safe.
 */
public final class Grid {
  /** The rows of the sample, unless they are very long. */
  public static final int SAMPLE_ROWS = 1000;

  /** The header is among this many of the first rows. */
  public static final int ROWS_ABOVE_HEADER = 50;

  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private final Rows rows;
  private final TableFormat format;
  private final char separator;
  private final Deque<Row> sample = new ArrayDeque<>();
  private final boolean whole;
  private int width = Integer.MAX_VALUE;
  private int mostCells = Integer.MAX_VALUE;

  Grid(Rows rows, TableFormat format, char separator) throws IOException {
    this.rows = rows;
    this.format = format;
    this.separator = separator;
    long characters = 0;
    Row row = read();
    while (row != null) {
      sample.add(row);
      characters += row.size();
      if (sample.size() > SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) {
        break;
      }
      row = read();
    }
    whole = row == null;
  }

  /** Rows that come from no file, such as those of a grid that was turned. */
  public static Grid of(Rows rows) throws IOException {
    return new Grid(rows, TableFormat.XLSX, ',');
  }

  public TableFormat format() {
    return format;
  }

  /** The next rows, up to about a thousand at the start, without taking them. */
  public List<Row> sample() {
    return new ArrayList<>(sample);
  }

  public Set<Integer> hiddenColumns() {
    return rows.hiddenColumns();
  }

  /** Whether the first sample had all its rows. */
  public boolean isWhole() {
    return whole;
  }

  /** The rows of the sample that a header can be among. */
  public List<Row> top() {
    return sample.stream().limit(format == TableFormat.JSONL ? 1 : ROWS_ABOVE_HEADER).toList();
  }

  /**
   * Takes off these header rows and all above them, and returns the number of columns. Later rows
   * must fit that.
   */
  public int startBelow(List<Row> header) {
    // A sheet's cells cannot slip sideways, so notes right of the header are just more columns.
    width =
        (format == TableFormat.XLSX
                ? sample.stream().mapToInt(Row::ownWidth)
                : header.stream().mapToInt(row -> row.cells().size()))
            .max()
            .orElse(0);
    while (!sample.isEmpty()
        && sample.getFirst().number() <= header.get(header.size() - 1).number()) {
      sample.removeFirst();
    }
    // An unquoted decimal comma shifts the cells after it, and may push only empty ones past the
    // header.
    mostCells =
        format == TableFormat.CSV && separator == ','
            ? Math.max(width, usualCells())
            : Integer.MAX_VALUE;
    return width;
  }

  /** Null at the end. A row that does not fit the header has a fault. */
  public @Nullable Row next() throws IOException {
    Row row = hasNext() ? sample.removeFirst() : null;
    if (row == null || row.fault() != null) {
      return row;
    }
    if (row.cells().size() > width && row.ownWidth() > width) {
      return row.refused("table.too-many-cells", row.filledWidth(), width);
    }
    if (row.cells().size() > mostCells) {
      return row.refused("table.too-many-cells", row.cells().size(), width);
    }
    return format == TableFormat.CSV && swallowsRows(row) ? row.refused("table.open-quote") : row;
  }

  /** Whether {@link #next} has another row. */
  public boolean hasNext() throws IOException {
    if (sample.isEmpty()) {
      Optional.ofNullable(read()).ifPresent(sample::add);
    }
    return !sample.isEmpty();
  }

  /** The lower median. Some programs end every row but the header with a separator. */
  private int usualCells() {
    return sample.stream()
        .mapToInt(row -> row.cells().size())
        .sorted()
        .skip(Math.max(0, sample.size() - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  /** A quote that is never closed makes one cell of the following lines, separators and all. */
  private boolean swallowsRows(Row row) {
    for (Object cell : row.cells()) {
      String text = (String) cell;
      if (text.length() > width
          && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)
          && text.lines().skip(1).anyMatch(this::isLikeARow)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLikeARow(String line) {
    return line.chars().filter(c -> c == separator).count() >= Math.max(1, width - 1);
  }

  private @Nullable Row read() throws IOException {
    Row row = rows.next();
    while (row != null && row.filledWidth() == 0 && row.fault() == null) {
      row = rows.next();
    }
    return row;
  }
}
