package io.torsio.documents.table;

import io.torsio.message.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The grid of a file that has a header of one row, ready to give the rows under it. Not
 * thread-safe.
 */
public final class Table implements Closeable {
  private final Book book;
  private final Book.Sheet sheet;
  private final Grid grid;
  private final Row header;
  private final int score;
  private final int width;
  private final List<Row> aboveHeader;

  /** The first row that scores highest is the header. */
  private Table(Book book, Book.Sheet sheet, Grid grid, ToIntFunction<Row> headerScore) {
    this.book = book;
    this.sheet = sheet;
    this.grid = grid;
    List<Row> top = grid.top();
    List<Integer> scores = top.stream().map(headerScore::applyAsInt).toList();
    score = Collections.max(scores);
    header = top.get(scores.indexOf(score));
    aboveHeader = top.subList(0, scores.indexOf(score));
    width = grid.startBelow(List.of(header));
  }

  /**
   * Finds the table in a book, which is closed with the table or if there is none.
   *
   * @param sheet a workbook's sheet; null for the first visible one that has a header
   * @param headerScore how much a row looks like the header; 0 for not at all
   * @throws InvalidInputException if it is empty or is past a limit
   */
  public static Table open(Book book, @Nullable String sheet, ToIntFunction<Row> headerScore)
      throws IOException {

    try {
      List<Book.Sheet> sheets = book.sheets(sheet).stream().limit(TableLimits.SHEETS).toList();
      Book.Sheet fallback = null;
      for (Book.Sheet each : sheets) {
        Grid grid = book.read(each);
        Table table = grid.top().isEmpty() ? null : new Table(book, each, grid, headerScore);
        if (table != null && (table.hasHeader() || sheets.size() == 1)) {
          return table;
        }
        fallback = fallback == null && table != null ? each : fallback;
      }
      if (fallback == null) {
        throw InvalidInputException.Kind.UNREADABLE.of(book.source(), "table.empty");
      }
      return new Table(book, fallback, book.read(fallback), headerScore);
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** The name of the sheet that is read. */
  public String sheet() {
    return sheet.name();
  }

  public List<String> otherSheets() {
    return book.sheetsBeside(sheet);
  }

  public TableFormat format() {
    return book.format();
  }

  /** A comma for a format that has none. */
  public char separator() {
    return book.separator();
  }

  /** Whether some row looked like a header; if none did, the first row stands in. */
  public boolean hasHeader() {
    return score > 0;
  }

  public Row header() {
    return header;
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
    return grid.sample();
  }

  /**
   * The next row that is not empty; null at the end. One that does not fit the header has a fault.
   */
  public @Nullable Row next() throws IOException {
    return grid.next();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
