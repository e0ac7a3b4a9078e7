package io.torsio.documents.table;

import io.torsio.message.Message;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table.
 *
 * @param number its line in the file, or its row in the sheet, from 1
 * @param cells each a {@code String}, {@code Number}, {@code Boolean}, {@link Dated}, {@link
 *     Unclear} or {@link Struck}
 * @param fault why the row as a whole cannot be trusted
 */
public record Row(long number, List<?> cells, @Nullable Message fault, Marks marks) {
  /** Stands in for a row that is not there. */
  public static final Row EMPTY = new Row(0, List.of(), null);

  /** A cell whose value cannot be told, such as a formula with no saved result. */
  public record Unclear(String shown, Message reason) {
    @Override
    public String toString() {
      return shown;
    }
  }

  /**
   * A date, a time of day or a duration. No field takes it for a number.
   *
   * @param shown such as {@code 2026-05-02}, {@code 2026-05-02T08:30} or {@code 50:01:00}
   * @param days as a workbook counts them, from 30 December 1899
   */
  public record Dated(String shown, double days) {
    @Override
    public String toString() {
      return shown;
    }
  }

  /** A cell that is struck out as a whole. */
  public record Struck(Object value) {
    @Override
    public String toString() {
      return asText(value);
    }
  }

  /**
   * What a workbook shows of a row beside its values.
   *
   * @param sums whether a formula in it sums up the rows of its column
   * @param fromAbove the columns whose cell is merged with the row above, and has its value
   * @param fromLeft those whose cell is merged with the column before
   */
  public record Marks(boolean hidden, boolean sums, Set<Integer> fromAbove, Set<Integer> fromLeft) {
    public static final Marks NONE = new Marks(false, false, Set.of(), Set.of());
  }

  public Row(long number, List<?> cells, @Nullable Message fault) {
    this(number, cells, fault, Marks.NONE);
  }

  /** Why a cell can be no number whatever its text looks like; null if it can be one. */
  public static @Nullable Message whyNoNumber(Object cell) {
    if (cell instanceof Dated dated) {
      return Message.of("value.date", dated.shown);
    }
    return cell instanceof Unclear unclear ? unclear.reason : null;
  }

  /** A column's letters, from A. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Whether the cell is filled, and not just by a merge with one before it. */
  public boolean isOwn(int column) {
    return !text(column).isEmpty()
        && !marks.fromAbove.contains(column)
        && !marks.fromLeft.contains(column);
  }

  /** The empty string beyond the row's end. */
  public Object cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The cell as text, without its padding. */
  public String text(int column) {
    Object cell = cell(column);
    return unpadded(cell instanceof String text ? text : asText(cell));
  }

  /** The texts up to the last one that is not blank. */
  public List<String> texts() {
    return IntStream.range(0, filledWidth()).mapToObj(this::text).toList();
  }

  /** The same cells, with the fault that this text names and with no marks. */
  public Row refused(String key, Object... arguments) {
    return new Row(number, cells, Message.of(key, arguments));
  }

  /** A cell as it would be typed: 3 and not 3.0. */
  public static String asText(Object cell) {
    String text = cell.toString();
    if (!(cell instanceof Double number) || !Double.isFinite(number)) {
      return text;
    }
    return text.endsWith(".0") || text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** How many cells there are up to the last one that is not blank. */
  public int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1) instanceof String text && unpadded(text).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Like {@link #filledWidth}, without what a merge has spread to the right. */
  public int ownWidth() {
    int width = filledWidth();
    while (width > 0 && marks.fromLeft.contains(width - 1)) {
      width--;
    }
    return width;
  }

  /** Roughly the characters that it takes in memory. */
  public int size() {
    int size = 0;
    for (Object cell : cells) {
      size += lengthOf(cell) + 16;
    }
    return size;
  }

  /** The characters of a cell's text. A number has none. */
  public static int lengthOf(Object cell) {
    if (cell instanceof String text) {
      return text.length();
    }
    if (cell instanceof Struck struck) {
      return lengthOf(struck.value);
    }
    return cell instanceof Unclear unclear ? unclear.shown.length() : 0;
  }

  /**
   * Also takes off the no-break and zero-width spaces that come with text pasted from a datasheet.
   */
  public static String unpadded(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
