package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives the value of a merged cell to every place that it covers. A workbook has it only in the
 * first.
 */
final class MergedCells {
  private final String source;
  private final Queue<Range> ahead = new PriorityQueue<>(Comparator.comparingLong(Range::firstRow));
  private final Map<Range, Object> open = new HashMap<>();

  /** For each column, the last row that a range has taken. */
  private final long[] takenTo = new long[TableLimits.COLUMNS];

  private record Range(long firstRow, int firstColumn, long lastRow, int lastColumn) {}

  MergedCells(String source) {
    this.source = source;
  }

  /** Before its first row is filled. */
  void add(long firstRow, int firstColumn, long lastRow, int lastColumn) {
    if (ahead.size() >= TableLimits.MERGES) {
      throw InvalidInputException.Kind.UNREADABLE.of(
          source, "table.too-many-merges", TableLimits.MERGES);
    }
    ahead.add(
        new Range(firstRow, firstColumn, lastRow, Math.min(lastColumn, TableLimits.COLUMNS - 1)));
  }

  /** Rows must come in order. */
  Row fill(Row row) {
    while (!ahead.isEmpty() && ahead.element().firstRow <= row.number()) {
      Range range = ahead.remove();
      if (range.firstRow == row.number()
          && !row.text(range.firstColumn).isEmpty()
          && takes(range)) {
        open.put(range, row.cell(range.firstColumn));
      }
    }
    open.keySet().removeIf(range -> range.lastRow < row.number());
    if (open.isEmpty()) {
      return row;
    }
    List<Object> cells = new ArrayList<>(row.cells());
    Set<Integer> fromAbove = new HashSet<>();
    Set<Integer> fromLeft = new HashSet<>();
    open.forEach(
        (range, value) -> {
          cells.addAll(Collections.nCopies(Math.max(0, range.lastColumn + 1 - cells.size()), ""));
          for (int column = range.firstColumn; column <= range.lastColumn; column++) {
            cells.set(column, value);
            if (row.number() > range.firstRow) {
              fromAbove.add(column);
            }
            if (column > range.firstColumn) {
              fromLeft.add(column);
            }
          }
        });
    Row filled =
        new Row(
            row.number(),
            cells,
            row.fault(),
            new Row.Marks(row.marks().hidden(), row.marks().sums(), fromAbove, fromLeft));
    // A title may be merged across the whole sheet, so the row may be longer than a line.
    if (filled.size() > TableLimits.ELEMENT) {
      throw TableLimits.tooLong(source, row.number());
    }
    return filled;
  }

  /** No program writes ranges that overlap, and each would be filled in again for every row. */
  private boolean takes(Range range) {
    boolean free =
        range.firstColumn <= range.lastColumn
            && IntStream.rangeClosed(range.firstColumn, range.lastColumn)
                .allMatch(column -> takenTo[column] < range.firstRow);
    if (free) {
      Arrays.fill(takenTo, range.firstColumn, range.lastColumn + 1, range.lastRow);
    }
    return free;
  }
}
