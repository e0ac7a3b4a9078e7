package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.table.Book;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.spi.KeptResult;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of axes whose layout and columns are understood, ready to give its rows once. Reading the
 * rows that were taken is thread-safe.
 */
public final class AxisList implements Closeable {
  /** The columns that a result adds. */
  public static final List<String> RESULTS =
      List.of(
          "status",
          "coupling",
          "orderCode",
          "utilisation",
          "governingCheck",
          "message",
          "notChecked");

  /** The key that follows them in JSON Lines, where the list was a result already. */
  public static final String PREVIOUS = "previous";

  private static final int MOST_ASIDES = 5;

  private final Book book;
  private final Remarks remarks = new Remarks();
  private final SheetChoice sheet;
  private final List<Column> columns;
  private final List<Column> written;
  private final Draft defaults;
  private final InputFields fields;
  private final char decimalMark;
  private final Map<Field<?>, String> forAll;
  private final RowReader reader;
  private final EditedRows rows;

  private AxisList(
      Book book, ListSettings settings, Reading reading, Draft given, Consumer<OutlineView> outline)
      throws IOException {
    this.book = book;
    fields = reading.fields();
    outline.accept(OutlineView.of(book, "", '\0', List.of(), List.of()));
    book.warnings().forEach(remarks::warnAll);
    sheet = SheetChoice.of(book, settings.sheet(), reading, remarks);
    Header header = sheet.header();
    int width = sheet.grid().startBelow(header.rows());
    List<Row> sample = sheet.grid().sample();
    TitleBlock title = TitleBlock.of(sheet.titles(), reading.headings());
    boolean mechanism =
        given.has(Fields.MECHANISM)
            || header.fields().contains(Fields.MECHANISM)
            || title.entries().stream()
                .anyMatch(entry -> entry.meaning().field().equals(Fields.MECHANISM));
    new Misplaced(sheet, reading).refuseBlockBeside(width, sample);
    List<String> results =
        book.format() == TableFormat.JSONL
            ? Stream.concat(RESULTS.stream(), Stream.of(PREVIOUS)).toList()
            : RESULTS;
    List<Column> bare =
        new Columns(header, sample, mechanism, reading, remarks).decide(width, results);
    decimalMark =
        settings.decimalMark() == 0 ? decimalMarkOf(bare, sample) : settings.decimalMark();
    List<Column> own = bare.stream().map(column -> column.inTable(decimalMark)).toList();
    outline.accept(OutlineView.of(book, sheet.sheet().name(), decimalMark, own, sample));
    rows = new EditedRows(sheet.grid(), own, settings.edits(), reading, decimalMark);
    columns = rows.columns();
    written =
        columns.stream().filter(column -> column.role() != Column.Role.EARLIER_RESULT).toList();
    describe();
    new Misplaced(sheet, reading).refuseListAbove();
    remarks.faults.addAll(new StrayUnits(reading.source(), columns).in(header));

    defaults = given.copy();
    if (Column.where(columns, column -> column.is(Fields.AXIAL))
        .anyMatch(at -> header.above(at).toString().matches("(?s).*(±|\\+/-).*"))) {
      defaults.put(Fields.AXIAL_BOTH_WAYS, true);
    }
    TitleValues titles = new TitleValues(reading, columns, decimalMark, remarks);
    Map<Field<?>, String> values = titles.apply(title, mechanism, defaults);
    for (Field<?> field : settings.keepsDefaults() ? fields.all() : List.<Field<?>>of()) {
      given.typed(field).ifPresent(typed -> values.putIfAbsent(field, typed));
    }
    remarks.asides.putAll(book.comments());
    titles.mention(new TitleBlock(List.of(), remarks.asides), MOST_ASIDES);
    if (!Header.sizes(
        reading.fields().all().stream()
            .filter(field -> defaults.has(field) || Column.has(columns, field))
            .toList())) {
      String key = header.rank() > 0 ? "batch.no-peak-column" : "batch.no-header";
      remarks.faults.add(Finding.of(reading.source(), key, header(), Grid.ROWS_ABOVE_HEADER));
    }
    InvalidInputException.throwIfAny(remarks.faults);
    titles.mention(header.groups(), MOST_ASIDES);
    reader = new RowReader(sheet, rows.sample(), columns, defaults, values, reading, remarks);
    if (book.format() != TableFormat.JSONL) {
      rows.sample().forEach(row -> titles.name(reader.notesIn(row)));
    }
    InvalidInputException.throwIfAny(remarks.faults);
    forAll = new LinkedHashMap<>(values);
    forAll.keySet().removeIf(field -> Column.has(columns, field));
  }

  /**
   * Reads as far as the first rows.
   *
   * @param map entries such as {@code My column=peakTorque}
   * @param defaults values for the whole table; the table's own win
   * @throws InvalidInputException if the table as a whole cannot be used
   */
  public static AxisList open(
      InputFile file,
      @Nullable String sheet,
      List<String> map,
      Headings headings,
      InputFields fields,
      Draft defaults)
      throws IOException {
    return open(file, ListSettings.of(sheet, map), headings, fields, defaults, outline -> {});
  }

  /** Likewise, and tells how the file is read as that becomes known, also if it is then refused. */
  public static AxisList open(
      InputFile file,
      ListSettings settings,
      Headings headings,
      InputFields fields,
      Draft defaults,
      Consumer<OutlineView> outline)
      throws IOException {
    Book book = Books.open(file);
    try {
      Reading reading =
          new Reading(
              file.name(),
              fields,
              defaults.language(),
              headings,
              new ColumnMap(settings.map(), settings.columns()));
      return new AxisList(book, settings, reading, defaults, outline);
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  public TableFormat format() {
    return book.format();
  }

  public char separator() {
    return book.separator();
  }

  /** Which sheet is read, and how each column and each value above them was understood. */
  public List<Message> understanding() {
    return remarks.understanding;
  }

  /** What is not used although it could matter. */
  public List<Finding> warnings() {
    return remarks.warnings;
  }

  /** One heading for each of a row's cells. */
  public List<String> header() {
    return written.stream().map(Column::name).toList();
  }

  /**
   * The values from above the table that have no column. A result must have them to read the same
   * again.
   */
  public Map<Field<?>, String> forAll() {
    return forAll;
  }

  /** Null at the end. */
  public @Nullable Row next() throws IOException {
    return rows.next();
  }

  /**
   * Reads a row that was taken.
   *
   * @param counted whether its quantity is needed
   * @throws InvalidInputException if the row shows that the table as a whole cannot be used
   */
  public AxisRow read(Row row, boolean counted) {
    return read(row, defaults(), counted);
  }

  /** Likewise, with its values laid over a draft, which the row then has. */
  public AxisRow read(Row row, Draft under, boolean counted) {
    return reader.read(row, under, counted);
  }

  /** A new draft with what holds for all rows. */
  public Draft defaults() {
    return defaults.copy();
  }

  public List<Field<?>> fields() {
    return fields.all();
  }

  /** Up to about a thousand of the first rows, before any is taken. */
  public List<Row> sample() {
    return rows.sample();
  }

  /** For editing its cells. */
  public EditedRows cells() {
    return rows;
  }

  /** Whether the rows of one name are the cases of one axis. */
  public boolean hasCases() {
    return reader.hasCases();
  }

  public boolean isAxis(Row row) {
    return reader.kindOf(row) == RowKinds.Kind.AXIS;
  }

  /** Whether a text is a footnote, or begins like a note. */
  public boolean isRemark(String text) {
    return reader.isRemark(text);
  }

  /** Whether the list has the columns of an earlier result. */
  public boolean isResult() {
    return reader.earlier() != null;
  }

  /** What an earlier run came to for this row, if the list has kept that. */
  public @Nullable KeptResult earlierResult(Row row) {
    EarlierRun earlier = reader.earlier();
    return earlier == null ? null : earlier.resultOf(row);
  }

  /** Where a row that was taken has that field's cell; −1 if it has none. */
  public int placeOf(Field<?> field) {
    return Column.placeOf(columns, field);
  }

  /** Whether the row has a value for the field with that key. */
  public boolean hasCell(Row row, String key) {
    return fields
        .find(key)
        .map(this::placeOf)
        .filter(at -> at >= 0 && Cells.isGiven(row.text(at)))
        .isPresent();
  }

  /** "Row 5", or "Column E" where the axes stand in columns. */
  public Message place(long row) {
    return reader.place(row);
  }

  /** Whether the cells at that place of a row are no field's. */
  public boolean isCarried(int column) {
    return written.get(column).role() == Column.Role.CARRIED;
  }

  /** The heading of the field with that key, or else the key. */
  public String columnOf(String key) {
    return written.stream()
        .filter(each -> each.reader() != null && each.reader().field().key().equals(key))
        .map(Column::name)
        .findFirst()
        .orElse(key);
  }

  /** A fault with its row and column. */
  public Message locate(long row, Finding fault) {
    String column = columnOf(fault.field());
    return sheet.turned()
        ? Message.of("batch.turned-cell", Row.letters((int) row - 1), column, fault.message())
        : Message.of("batch.cell", row, column, fault.message());
  }

  /** Null for a column that is no field's. */
  public @Nullable FieldReader readerOf(int column) {
    return written.get(column).reader();
  }

  /** The one that the list's numbers show, or else 0. */
  public char decimalMark() {
    return decimalMark;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /** Only a table that is of one mind about its decimal mark has one. */
  private static char decimalMarkOf(List<Column> columns, List<Row> sample) {
    Set<Character> marks = new HashSet<>();
    for (Row row : sample) {
      for (int at = 0; at < columns.size(); at++) {
        FieldReader reader = columns.get(at).reader();
        if (reader != null && row.cell(at) instanceof String text) {
          reader.decimalMarkOf(text).ifPresent(marks::add);
        }
      }
    }
    return marks.size() == 1 ? marks.iterator().next() : '\0';
  }

  private void describe() {
    if (sheet.turned()) {
      remarks.understanding.add(Message.of("batch.turned"));
    }
    for (Column column : columns.stream().filter(each -> !each.name().isEmpty()).toList()) {
      FieldReader reader = column.reader();
      String meaning =
          reader == null
              ? "quantity"
              : reader.field().key() + (reader.unit().isEmpty() ? "" : " [" + reader.unit() + "]");
      remarks.understanding.add(
          switch (column.role()) {
            case FIELD, QUANTITY -> Message.of("batch.column", column.name(), meaning);
            case UNIT -> Message.of("batch.unit-column", column.name());
            case EARLIER_RESULT -> Message.of("batch.replaced", column.name());
            case CARRIED -> Message.of("batch.carried", column.name());
          });
    }
  }
}
