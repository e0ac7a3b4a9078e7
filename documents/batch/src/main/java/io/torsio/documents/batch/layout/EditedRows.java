package io.torsio.documents.batch.layout;

import com.google.common.primitives.Ints;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.FieldReader;
import io.torsio.services.view.FieldView;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header, with the user's edits laid over them. Taking rows is not thread-safe.
 */
public final class EditedRows {
  private final Grid grid;
  private final Edits edits;
  private final int width;
  private final Reading reading;
  private final char decimalMark;
  private final List<Column> columns;
  private final Map<Long, List<Long>> following = new HashMap<>();
  private final Deque<Row> ready = new ArrayDeque<>();
  private boolean ended;
  private long last;

  /** A field that is edited and has no column gets one, behind the file's own. */
  EditedRows(Grid grid, List<Column> own, Edits edits, Reading reading, char decimalMark) {
    this.grid = grid;
    this.edits = edits;
    this.reading = reading;
    this.decimalMark = decimalMark;
    width = own.size();
    columns = new ArrayList<>(own);
    Texts texts = reading.fields().texts(reading.numbers(), UnitSystem.METRIC);
    for (String key :
        edits.cells().values().stream()
            .flatMap(cells -> cells.keySet().stream())
            .distinct()
            .toList()) {
      Field<?> field = reading.fields().find(key).orElse(null);
      if (indexOf(key) < 0 && field != null) {
        FieldReader reader = readerOf(field);
        String unit =
            reader.unit().isEmpty() || field.equals(Fields.MAX_POSITION_ERROR)
                ? ""
                : " [" + reader.unit() + "]";
        columns.add(
            new Column(Column.Role.FIELD, FieldView.label(field, texts) + unit, reader, false));
      } else if (indexOf(key) < 0 && key.equals(Edits.QUANTITY)) {
        columns.add(Column.of(Column.Role.QUANTITY, texts.get("batch.quantity")));
      }
    }
    edits
        .added()
        .forEach(
            (number, after) ->
                following.computeIfAbsent(after, key -> new ArrayList<>()).add(number));
    last = edits.added().keySet().stream().mapToLong(Long::longValue).max().orElse(1);
  }

  /**
   * Where to edit the field with that key, the quantity, or the column with that name. Empty for
   * anything else.
   */
  public Optional<String> placeOf(String key) {
    int at =
        indexOf(key) < 0
            ? Column.where(columns, column -> column.name().equals(key)).findFirst().orElse(-1)
            : indexOf(key);
    if (at >= 0 && at < width) {
      return Optional.of(Integer.toString(at));
    }
    if (at >= 0) {
      FieldReader reader = columns.get(at).reader();
      return Optional.of(reader == null ? Edits.QUANTITY : reader.field().key());
    }
    return Optional.of(key)
        .filter(name -> name.equals(Edits.QUANTITY) || reading.fields().find(name).isPresent());
  }

  /** Empty where there is no such column. */
  public String textAt(Row row, String place) {
    return indexOf(place) < 0 ? "" : row.text(indexOf(place));
  }

  /** The column's heading; empty if there is no such column yet. */
  public String headingAt(String place) {
    return indexOf(place) < 0 ? "" : columns.get(indexOf(place)).name();
  }

  /** The places of the user's own columns. */
  public List<String> carried() {
    return Column.where(columns, column -> column.role() == Column.Role.CARRIED)
        .mapToObj(Integer::toString)
        .toList();
  }

  /**
   * What reads a text in that field's cell, unless the list {@linkplain #hasUnitColumn has a column
   * of units}.
   */
  public FieldReader readerOf(Field<?> field) {
    int at = Column.placeOf(columns, field);
    FieldReader plain = reading.fields().reader(field, reading.numbers());
    return at >= 0
        ? Objects.requireNonNull(columns.get(at).reader())
        : decimalMark == 0 ? plain : plain.inTable(decimalMark);
  }

  public boolean hasUnitColumn() {
    return columns.stream().anyMatch(column -> column.role() == Column.Role.UNIT);
  }

  /** The highest number that a row has had so far, removed ones included. */
  public long lastNumber() {
    return last;
  }

  List<Column> columns() {
    return columns;
  }

  /** The first rows. It is asked for before any is taken. */
  List<Row> sample() {
    Deque<Row> rows = new ArrayDeque<>();
    grid.sample().forEach(row -> add(row, rows));
    if (grid.isWhole()) {
      addAfter(Edits.AT_THE_END, rows);
    }
    return new ArrayList<>(rows);
  }

  @Nullable Row next() throws IOException {
    while (ready.isEmpty() && !ended) {
      Row row = grid.next();
      ended = row == null;
      if (row == null) {
        addAfter(Edits.AT_THE_END, ready);
      } else {
        last = Math.max(last, row.number());
        add(row, ready);
      }
    }
    return ready.poll();
  }

  private void add(Row row, Deque<Row> rows) {
    if (!edits.any()) {
      rows.add(row);
      return;
    }
    if (!edits.removed().contains(row.number())) {
      rows.add(edited(row));
    }
    addAfter(row.number(), rows);
  }

  private void addAfter(long row, Deque<Row> rows) {
    for (long number : following.getOrDefault(row, List.of())) {
      // New rows have higher numbers than those that they follow.
      if (number > row) {
        add(new Row(number, List.of(), null), rows);
      }
    }
  }

  /** An edited cell is no longer a merged one. */
  private Row edited(Row row) {
    Map<String, String> own = edits.cells().get(row.number());
    if (own == null) {
      return row;
    }
    List<Object> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(Math.max(0, columns.size() - cells.size()), ""));
    Set<Integer> fromAbove = new HashSet<>(row.marks().fromAbove());
    Set<Integer> fromLeft = new HashSet<>(row.marks().fromLeft());
    own.forEach(
        (place, text) -> {
          int at = indexOf(place);
          if (at >= 0) {
            cells.set(at, text);
            fromAbove.remove(at);
            fromLeft.remove(at);
          }
        });
    return new Row(
        row.number(),
        cells,
        row.fault(),
        new Row.Marks(row.marks().hidden(), row.marks().sums(), fromAbove, fromLeft));
  }

  private int indexOf(String place) {
    Integer index = Ints.tryParse(place);
    if (index != null) {
      return index >= 0 && index < width ? index : -1;
    }
    return reading
        .fields()
        .find(place)
        .map(field -> Column.placeOf(columns, field))
        .orElseGet(
            () ->
                Column.where(
                        columns,
                        column ->
                            column.role() == Column.Role.QUANTITY && place.equals(Edits.QUANTITY))
                    .findFirst()
                    .orElse(-1));
  }
}
