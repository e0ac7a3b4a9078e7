package io.torsio.documents.batch.layout;

import com.google.common.collect.Maps;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows under a header into drafts. Immutable and thread-safe. */
final class RowReader {
  private static final Pattern COUNT =
      Pattern.compile("(?:[x×] ?)?([0-9]{1,9})(?:[.,]00?)? ?([\\p{L}×]*)\\.?");

  private final List<Column> columns;
  private final Draft defaults;
  private final Map<Field<?>, String> forAll;
  private final Remarks remarks;
  private final RowKinds kinds;
  private final StrayUnits strayUnits;
  private final Gearboxes gearboxes;
  private final Reading reading;
  private final Set<String> pieces;
  private final boolean turned;
  private final boolean hasCases;
  private final boolean allAreAxes;

  private final @Nullable EarlierRun earlier;
  private final Set<Integer> mixedUnits = new HashSet<>();
  private final Map<List<Object>, FieldReader> inUnits = new ConcurrentHashMap<>();

  /** What holds for all rows is written into a field's empty cells, so that the result has it. */
  RowReader(
      SheetChoice sheet,
      List<Row> sample,
      List<Column> columns,
      Draft defaults,
      Map<Field<?>, String> forAll,
      Reading reading,
      Remarks remarks) {
    this.columns = columns;
    this.defaults = defaults;
    this.forAll = forAll;
    this.reading = reading;
    this.remarks = remarks;

    turned = sheet.turned();
    allAreAxes = sheet.grid().format() == TableFormat.JSONL;
    hasCases = CaseColumn.groups(columns, sample, sheet.grid().isWhole(), remarks);

    earlier = EarlierRun.of(columns, reading);
    kinds = new RowKinds(sheet.header(), columns, sample, earlier, hasCases, reading);
    for (int at = 1; at < columns.size(); at++) {
      for (Row row : columns.get(at).role() == Column.Role.UNIT ? sample : List.<Row>of()) {
        if (StrayUnits.differs(columns.get(at - 1), Heading.unitOf(row.text(at)))
            && !columns.get(at - 1).hasUnit()) {
          mixedUnits.add(at);
        }
      }
    }
    strayUnits = new StrayUnits(reading.source(), columns);
    gearboxes = new Gearboxes(columns, reading.headings().lexicon(), remarks);
    pieces = reading.headings().lexicon().list("heading.pieces");
  }

  boolean hasCases() {
    return hasCases;
  }

  /** Each line of JSON Lines is an axis, and so is a row that cannot be read. */
  RowKinds.Kind kindOf(Row row) {
    return allAreAxes || row.fault() != null ? RowKinds.Kind.AXIS : kinds.of(row);
  }

  boolean isRemark(String text) {
    return kinds.isRemark(text);
  }

  @Nullable EarlierRun earlier() {
    return earlier;
  }

  /** Lays the row's values over the draft, which the row then has. */
  AxisRow read(Row row, Draft draft, boolean counted) {
    if (row.fault() != null) {
      // Cells beyond the header have no column, so the message keeps them.
      List<Message> beyond =
          row.filledWidth() > columns.size()
              ? List.of(
                  Message.of(
                      "batch.beyond", row.cells().subList(columns.size(), row.filledWidth())))
              : List.of();
      return new AxisRow(
          row.number(), cells(row, forAll), null, row.fault(), null, beyond, List.of(), Map.of());
    }
    RowKinds.Kind kind = kindOf(row);
    return kind == RowKinds.Kind.AXIS ? axis(row, draft, counted) : other(row, kind);
  }

  /** The texts of a row that is a note, by their places; none for any other row. */
  TitleBlock notesIn(Row row) {
    boolean note = row.fault() == null && kinds.of(row) == RowKinds.Kind.NOTE;
    List<Object> own =
        IntStream.range(0, columns.size())
            .mapToObj(
                column ->
                    row.isOwn(column)
                            && columns.get(column).role() != Column.Role.EARLIER_RESULT
                            && !columns.get(column).name().startsWith(row.text(column))
                        ? row.cell(column)
                        : "")
            .toList();
    return TitleBlock.of(
        note ? List.of(new Row(row.number(), own, null)) : List.of(), reading.headings());
  }

  private AxisRow other(Row row, RowKinds.Kind kind) {
    TitleBlock notes = notesIn(row);
    InvalidInputException.throwIfAny(strayUnits.in(notes.texts()));
    Message why =
        kind == RowKinds.Kind.STRUCK
            ? Message.of("batch.struck-row", place(row.number()))
            : Message.of(kind == RowKinds.Kind.TOTAL ? "batch.total" : "batch.no-axis");
    List<Message> warnings =
        new ArrayList<>(kind == RowKinds.Kind.STRUCK ? List.of(why) : List.of());
    notes
        .telling(reading.headings())
        .forEach((place, text) -> warnings.add(Message.of("batch.unused-cell", place, text)));
    List<Message> all = Stream.concat(Stream.of(why), warnings.stream()).distinct().toList();
    return new AxisRow(row.number(), cells(row, null), null, null, null, all, warnings, Map.of());
  }

  private AxisRow axis(Row row, Draft draft, boolean counted) {
    // Another row of the axis may have given its own value in place of the list's.
    Map<Field<?>, String> shared =
        hasCases
            ? Maps.filterKeys(forAll, field -> draft.typed(field).equals(defaults.typed(field)))
            : forAll;
    List<Object> cells = cells(row, shared);
    List<Message> warnings = new ArrayList<>();
    Long quantity = null;
    List<Integer> later = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      if (row.cell(at) instanceof Row.Struck struck && column.role() != Column.Role.CARRIED) {
        warnings.add(Message.of("batch.struck-cell", column.name(), struck.toString()));
      } else if (column.reader() != null
          && Compatibility.mayBeLeftOut(column.reader().field(), row, at)) {
        later.add(at);
      } else if (column.reader() != null) {
        put(draft, column.reader(), row.cell(at));
      } else if (column.role() == Column.Role.QUANTITY
          && (counted || row.cell(at) instanceof Row.Dated)) {
        quantity = quantity(column, row.text(at), draft);
      }
    }
    putUsable(later, row, draft, warnings);

    if (reading.headings().areOfAxes()) {
      gearboxes.check(row, draft);
    }
    for (int at = 0; at < columns.size(); at++) {
      if (columns.get(at).role() == Column.Role.UNIT) {
        readUnit(row, at, draft);
      }
      doubtAbout(row, at, warnings);
      if (columns.get(at).name().equalsIgnoreCase("cases") && row.text(at).startsWith("[")) {
        draft.refuse(List.of(Finding.of(columns.get(at).name(), "batch.nested-cases")));
      } else if (columns.get(at).is(Fields.CASE)) {
        CaseColumn.doubtName(columns.get(at), row.text(at), draft, reading, warnings);
      }
    }

    if (row.marks().hidden()) {
      warnings.add(Message.of("batch.hidden-row", place(row.number())));
    }
    if (earlier != null) {
      warnings.addAll(earlier.unusedCells(row));
    }
    List<Message> notes = new ArrayList<>(warnings);
    Map<Doubt, Object> doubts = new LinkedHashMap<>();
    remarks.forColumn.forEach(
        (column, doubt) -> {
          if (Cells.isGiven(row.text(column)) && !(row.cell(column) instanceof Row.Struck)) {
            doubts.put(doubt, row.cell(column));
          }
        });

    notes.addAll(remarks.forAll);
    List<Message> distinct = notes.size() > 1 ? notes.stream().distinct().toList() : notes;
    return new AxisRow(row.number(), cells, draft, null, quantity, distinct, warnings, doubts);
  }

  /** Each of these cells is judged with the others in place. */
  private void putUsable(List<Integer> places, Row row, Draft draft, List<Message> warnings) {
    if (places.isEmpty()) {
      return;
    }
    Draft all = draft.copy();
    places.forEach(at -> put(all, Objects.requireNonNull(columns.get(at).reader()), row.cell(at)));
    for (int at : places) {
      FieldReader reader = Objects.requireNonNull(columns.get(at).reader());
      if (Cells.isGiven(row.text(at))
          && Compatibility.counts(columns.get(at), reader.field(), all, warnings)) {
        put(draft, reader, row.cell(at));
      }
    }
  }

  Message place(long row) {
    return turned
        ? Message.of("batch.place-column", Row.letters((int) row - 1))
        : Message.of("batch.place-row", row);
  }

  /** A remark may hold what has no column, such as "impact load at 130 °C". */
  private void doubtAbout(Row row, int at, List<Message> warnings) {
    Column column = columns.get(at);
    if (column.role() == Column.Role.QUANTITY
        && !hasCases
        && row.marks().fromAbove().contains(at)) {
      warnings.add(Message.of("batch.shared-quantity", row.number()));
    }
    if (column.role() == Column.Role.CARRIED
        && row.cell(at) instanceof String text
        && text.indexOf(' ') > 0
        && !remarks.forColumn.containsKey(at)
        && !remarks.setAside.contains(at)
        && (Cells.hasQuantity(text) || reading.headings().lexicon().alarms(text))) {
      warnings.add(Message.of("batch.unused-remark", column.name()));
    }
  }

  /** Where other rows have another unit than the field's, an empty cell may mean "as above". */
  private void readUnit(Row row, int at, Draft draft) {
    if (Cells.isGiven(row.text(at)) && !(row.cell(at) instanceof Row.Struck)) {
      applyUnit(row, at, draft);
    } else if (mixedUnits.contains(at)
        && Objects.requireNonNull(columns.get(at - 1).reader())
            .bareNumber(row.text(at - 1))
            .isPresent()) {
      draft.refuse(List.of(Finding.of(columns.get(at).name(), "batch.no-row-unit")));
    }
  }

  private static void put(Draft draft, FieldReader reader, Object cell) {
    Message why = Row.whyNoNumber(cell);
    if (cell instanceof String text) {
      String value = Row.unpadded(text);
      if (Cells.isGiven(value)) {
        draft.put(reader, value);
      }
    } else if (why != null && reader.field().kind() != Field.Kind.TEXT) {
      draft.refuse(List.of(new Finding(reader.field().key(), why)));
    } else if (!(cell instanceof Row.Struck)) {
      draft.put(reader, cell);
    }
  }

  /** It is the unit of its neighbour, and of the columns beyond that take it and have none. */
  private void applyUnit(Row row, int unitColumn, Draft draft) {
    String unit = Heading.unitOf(row.text(unitColumn));
    int step = unitColumn > 0 && columns.get(unitColumn - 1).takes(unit) ? -1 : 1;
    boolean before =
        unitColumn > 0
            && columns.get(unitColumn - 1).hasNumbers()
            && !columns.get(unitColumn - 1).hasUnit();
    int at = unitColumn + step;
    if (at >= columns.size() || !columns.get(at).takes(unit) || (step > 0 && before)) {
      String name = columns.get(unitColumn).name();
      draft.refuse(List.of(Finding.of(name, "batch.no-unit-of-column", row.text(unitColumn))));
      return;
    }
    for (; at >= 0 && at < columns.size() && columns.get(at).takes(unit); at += step) {
      FieldReader own = Objects.requireNonNull(columns.get(at).reader());
      FieldReader reader =
          inUnits.size() > Grid.SAMPLE_ROWS
              ? own.inUnit(unit)
              : inUnits.computeIfAbsent(List.of(at, unit), key -> own.inUnit(unit));
      if (!columns.get(at).hasUnit()) {
        put(draft, reader, row.cell(at));
      } else if (at == unitColumn + step && !reader.hasUnitOf(own)) {
        draft.refuse(List.of(Finding.of(own.field().key(), "batch.two-units", own.unit(), unit)));
      }
    }
  }

  /** Only zeros may follow a mark, and not three of them: 1.000 is one or a thousand. */
  private @Nullable Long quantity(Column column, String text, Draft draft) {
    Matcher count = COUNT.matcher(text);
    if (!Cells.isGiven(text)) {
      return null;
    }
    if (count.matches()
        && (count.group(2).isEmpty() || pieces.contains(Spelling.fold(count.group(2))))) {
      return Long.parseLong(count.group(1));
    }
    draft.refuse(List.of(Finding.of(column.name(), "batch.bad-quantity", text)));
    return null;
  }

  /**
   * An axis has a merged value in every place, so that it reads the same again.
   *
   * @param forEmpty the values for its empty cells; null for a row that is no axis
   */
  private List<Object> cells(Row row, @Nullable Map<Field<?>, String> forEmpty) {
    List<Object> cells = new ArrayList<>(columns.size());
    for (int at = 0; at < columns.size(); at++) {
      FieldReader reader = columns.get(at).reader();
      String shared =
          forEmpty != null && reader != null && !forAll.isEmpty() && row.text(at).isEmpty()
              ? forEmpty.get(reader.field())
              : null;
      if (columns.get(at).role() != Column.Role.EARLIER_RESULT) {
        cells.add(shared != null ? shared : forEmpty != null || row.isOwn(at) ? row.cell(at) : "");
      }
    }
    return cells;
  }
}
