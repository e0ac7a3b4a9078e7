package io.torsio.documents.machine;

import com.google.common.collect.Iterables;
import io.torsio.documents.batch.cases.ListedAxis;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.batch.layout.EditedRows;
import io.torsio.documents.batch.layout.Edits;
import io.torsio.documents.table.Row;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Changes the axes of a machine by editing its cells, and leaves every cell alone whose value
 * stays. Not thread-safe.
 */
final class AxisEditor {
  private final Edits edits;
  private final AxisList list;
  private final EditedRows cells;

  private long lastNumber;

  /** The list must have been read to its end. */
  AxisEditor(Edits edits, AxisList list) {
    this.edits = edits;
    this.list = list;

    cells = list.cells();
    lastNumber = cells.lastNumber();
  }

  void remove(ListedAxis axis) {
    rowsOf(axis).forEach(row -> edits.removed().add(row.number()));
  }

  /** The quantity is the axis's, so it stands in one of its rows. */
  void count(ListedAxis axis, String quantity) {
    String place = placeOf(Edits.QUANTITY);
    String text = quantity;
    for (Row row : rowsOf(axis)) {
      if (!edits.removed().contains(row.number())) {
        edits.set(row.number(), place, text);
        text = "";
      }
    }
  }

  /** Returns the number of its first row. */
  long add(List<Draft> cases) {
    long first = lastNumber + 1;
    for (int at = 0; at < cases.size(); at++) {
      write(insert(at == 0 ? Edits.AT_THE_END : lastNumber), cases.get(at), at == 0);
    }
    return first;
  }

  /** The user's own columns are copied too. */
  long copy(ListedAxis axis, String name) {
    List<Draft> cases =
        axis.cases().stream()
            .map(row -> ListedAxis.draftOf(row).copy().put(Fields.ID, name))
            .toList();
    long first = add(cases);
    for (int at = 0; at < cases.size(); at++) {
      for (String place : cells.carried()) {
        edits.set(first + at, place, cells.textAt(axis.taken(axis.cases().get(at)), place));
      }
    }
    if (axis.quantity() != 1) {
      edits.set(first, placeOf(Edits.QUANTITY), Long.toString(axis.quantity()));
    }
    return first;
  }

  /**
   * A case keeps the row that has its name, or else takes one that is left. Returns the number of
   * the first row.
   */
  long replace(ListedAxis axis, List<Draft> cases) {
    List<AxisRow> free = new ArrayList<>(axis.cases());
    Map<Long, Integer> caseInRow = new HashMap<>();
    List<Integer> unplaced = new ArrayList<>();
    for (int at = 0; at < cases.size(); at++) {
      Optional<String> name = cases.get(at).typed(Fields.CASE);
      int index =
          Iterables.indexOf(free, row -> ListedAxis.draftOf(row).typed(Fields.CASE).equals(name));
      if (index < 0) {
        unplaced.add(at);
      } else {
        caseInRow.put(free.remove(index).number(), at);
      }
    }
    while (!unplaced.isEmpty() && !free.isEmpty()) {
      caseInRow.put(free.remove(0).number(), unplaced.remove(0));
    }
    free.forEach(row -> edits.removed().add(row.number()));

    List<AxisRow> kept =
        axis.rows().stream()
            .filter(row -> row.draft() != null && !edits.removed().contains(row.number()))
            .toList();
    for (AxisRow row : kept) {
      Integer index = caseInRow.get(row.number());
      boolean leads = row.number() == kept.get(0).number();
      for (Field<?> field : list.fields()) {
        if (field.isBuiltIn()) {
          writeBuiltIn(
              field,
              axis.taken(row),
              ListedAxis.draftOf(row),
              cases.get(0),
              leads,
              !free.isEmpty());
        } else if (index != null
            && (differs(field, ListedAxis.draftOf(row), cases.get(index))
                || (field.equals(Fields.CASE) && !unplaced.isEmpty()))) {
          set(row.number(), field, cases.get(index));
        }
      }
    }
    long after = kept.get(kept.size() - 1).number();
    for (int at : unplaced) {
      after = insert(after);
      write(after, cases.get(at), false);
    }
    free.forEach(row -> keepOwnCells(axis.taken(row), kept.stream().map(axis::taken).toList()));
    if (!free.isEmpty() && axis.quantity() != 1) {
      count(axis, Long.toString(axis.quantity()));
    }
    return kept.get(0).number();
  }

  /** What only a removed case had in the user's own columns was about the whole axis. */
  private void keepOwnCells(Row removed, List<Row> kept) {
    for (String place : cells.carried()) {
      String text = cells.textAt(removed, place);
      if (!text.isEmpty() && kept.stream().allMatch(row -> cells.textAt(row, place).isEmpty())) {
        edits.set(kept.get(0).number(), place, text);
      }
    }
  }

  /**
   * A changed value goes into the first row, and a changed name wherever the name stood. A removed
   * row may have held one.
   */
  private void writeBuiltIn(
      Field<?> field, Row row, Draft now, Draft wanted, boolean leads, boolean lostRows) {
    boolean changed = differs(field, now, wanted);
    boolean hasCell = list.hasCell(row, field.key());
    if ((leads && (changed || (lostRows && !hasCell && differs(field, list.defaults(), wanted))))
        || (changed && hasCell && field.equals(Fields.ID))) {
      set(row.number(), field, wanted);
    } else if (changed && hasCell) {
      edits.set(row.number(), placeOf(field.key()), "");
    }
  }

  /** Fills a new row. Only an axis's first has what is built in, but each has its name. */
  private void write(long row, Draft wanted, boolean leads) {
    for (Field<?> field : list.fields()) {
      if ((leads || !field.isBuiltIn() || field.equals(Fields.ID))
          && wanted.has(field)
          && differs(field, list.defaults(), wanted)) {
        set(row, field, wanted);
      }
    }
  }

  private void set(long row, Field<?> field, Draft wanted) {
    edits.set(
        row,
        placeOf(field.key()),
        (cells.hasUnitColumn() ? wanted.exactly(field) : wanted.spelled(cells.readerOf(field)))
            .orElse(""));
  }

  private boolean differs(Field<?> field, Draft one, Draft other) {
    return !one.exactly(field).equals(other.exactly(field));
  }

  private long insert(long after) {
    edits.added().put(++lastNumber, after);
    return lastNumber;
  }

  private String placeOf(String key) {
    return cells.placeOf(key).orElseThrow();
  }

  private List<Row> rowsOf(ListedAxis axis) {
    return axis.group().rows().stream().filter(list::isAxis).toList();
  }
}
