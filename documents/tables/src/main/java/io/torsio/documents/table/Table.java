package io.torsio.documents.table;

import io.torsio.files.InputFile;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table whose format, encoding, separator and header have been found, ready to give the rows
 * under the header. It holds only a sample of them at a time. Not thread-safe.
 */
public final class Table implements Closeable {
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  /** An object, perhaps after a comment, which then is one bad row. */
  private static final Pattern JSON_LINES = Pattern.compile("\\s*+((//|#|```).*+\\s*+)?\\{");

  private final Rows rows;
  private final TableFormat format;
  private final char separator;
  private final Deque<Row> sample = new ArrayDeque<>();
  private final @Nullable Row header;
  private final int score;
  private final int width;
  private final int mostCells;
  private final MergedCells merged;
  private final List<Row> aboveHeader = new ArrayList<>();

  /** Reads the sample, and takes the first row that scores highest as the header. */
  Table(Rows rows, TableFormat format, char separator, ToIntFunction<Row> headerScore)
      throws IOException {
    this.rows = rows;
    this.format = format;
    this.separator = separator;
    Row best = null;
    int highest = -1;
    int widest = 0;
    long characters = 0;
    for (Row row = read();
        row != null;
        row = sample.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS ? read() : null) {
      boolean mayBeHeader =
          sample.size() < (format == TableFormat.JSONL ? 1 : TableLimits.ROWS_ABOVE_HEADER);
      int points = mayBeHeader ? headerScore.applyAsInt(row) : -1;
      if (points > highest) {
        highest = points;
        best = row;
      }
      sample.add(row);
      widest = Math.max(widest, row.filledWidth());
      characters += row.size();
    }
    while (best != null && !sample.isEmpty() && sample.getFirst().number() <= best.number()) {
      aboveHeader.add(sample.removeFirst());
    }
    aboveHeader.remove(best);
    merged = rows.mergedCells();
    header = best;
    score = highest;
    // A sheet's cells cannot slip sideways, so notes right of the header are just more columns.
    width = best == null ? 0 : format == TableFormat.XLSX ? widest : best.cells().size();
    // An unquoted decimal comma shifts the cells after it, and may push only empty ones past the
    // header.
    mostCells =
        format == TableFormat.CSV && separator == ','
            ? Math.max(width, usualCells())
            : Integer.MAX_VALUE;
  }

  /**
   * Opens a table of any format, told by its content.
   *
   * @param sheet a workbook's sheet; null for the first visible one that has a header
   * @param headerScore how much a row looks like the header; 0 for not at all
   * @throws InvalidInputException if it is no table, is empty or is past a limit
   */
  public static Table open(InputFile file, @Nullable String sheet, ToIntFunction<Row> headerScore)
      throws IOException {
    InputStream stream = file.open();
    try {
      Table table = detect(file, new BufferedInputStream(stream), sheet, headerScore);
      if (table.header == null) {
        table.close();
        throw InvalidInputException.of(file.name(), "table.empty");
      }
      return table;
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  private static Table detect(
      InputFile file, InputStream in, @Nullable String sheet, ToIntFunction<Row> headerScore)
      throws IOException {
    String source = file.name();
    in.mark(4);
    String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    in.reset();
    if (magic.equals("PK\3\4")) {
      try (in) {
        return WorkbookRows.open(source, in, sheet, headerScore);
      }
    }
    if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw InvalidInputException.of(source, "table.old-excel");
    }
    if (sheet != null) {
      throw InvalidInputException.of("sheet", "table.no-sheets", sheet);
    }
    BufferedReader text = new BufferedReader(file.decode(in));
    String start = TextRows.peek(text);
    if (magic.equals("%PDF") || start.indexOf('\0') >= 0) {
      throw InvalidInputException.of(source, "table.not-text");
    }
    if (start.stripLeading().matches("(?s)\\[\\s*\\{.*")) {
      throw InvalidInputException.of(source, "table.json-array");
    }
    if (JSON_LINES.matcher(start).lookingAt()) {
      try (text) {
        return JsonLinesRows.open(source, text, headerScore);
      }
    }
    return TextRows.open(source, text, start, headerScore);
  }

  public TableFormat format() {
    return format;
  }

  /** The sheet that is read, if the workbook has several. */
  public Optional<String> sheet() {
    return rows.sheet();
  }

  /** A comma for a format that has none. */
  public char separator() {
    return separator;
  }

  /** Whether some row looked like a header; if none did, the first row stands in. */
  public boolean hasHeader() {
    return score > 0;
  }

  public Row header() {
    return Objects.requireNonNull(header);
  }

  /** The rows before the header, such as titles. */
  public List<Row> aboveHeader() {
    return aboveHeader;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The next rows, up to about a thousand at the start, without taking them. */
  public List<Row> sample() {
    return new ArrayList<>(sample);
  }

  /**
   * The next row that is not empty; null at the end. One that does not fit the header has a fault.
   */
  public @Nullable Row next() throws IOException {
    Row row = sample.isEmpty() ? read() : sample.removeFirst();
    if (row == null || row.fault() != null) {
      return row;
    }
    row = merged.fill(row);
    if (row.cells().size() > width && row.filledWidth() > width) {
      return new Row(
          row.number(), row.cells(), Message.of("table.too-many-cells", row.filledWidth(), width));
    }
    if (row.cells().size() > mostCells) {
      return new Row(
          row.number(), row.cells(), Message.of("table.too-many-cells", row.cells().size(), width));
    }
    return format == TableFormat.CSV && swallowsRows(row)
        ? new Row(row.number(), row.cells(), Message.of("table.open-quote"))
        : row;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  int score() {
    return score;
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
      if (text.length() > width && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
        if (text.lines()
            .skip(1)
            .anyMatch(
                line ->
                    line.chars().filter(c -> c == separator).count() >= Math.max(1, width - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Row read() throws IOException {
    Row row = rows.next();
    while (row != null && row.filledWidth() == 0 && row.fault() == null) {
      row = rows.next();
    }
    return row;
  }
}
