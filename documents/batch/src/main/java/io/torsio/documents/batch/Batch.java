package io.torsio.documents.batch;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.WholeFile;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Selector;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.Ids;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One table of axes whose columns are understood, ready to be run once. Not thread-safe. */
final class Batch implements Closeable {
  private static final int ROWS_SHOWN = 50;
  private static final int ROWS_A_TASK = 256;
  private static final int CHARACTERS_A_TASK = 1 << 18;

  private final Table table;
  private final Columns columns;
  private final BatchRequest request;
  private final AxisInput defaults;
  private final List<RowView> firstRows = new ArrayList<>();
  private final PartsList parts = new PartsList();
  private Tally tally = new Tally(0, 0, 0);

  private Batch(Table table, Columns columns, BatchRequest request, AxisInput defaults) {
    this.table = table;
    this.columns = columns;
    this.request = request;
    this.defaults = defaults;
  }

  /**
   * Reads as far as the header.
   *
   * @throws InvalidInputException if the table as a whole cannot be used
   */
  static Batch open(BatchRequest request, AxisInput defaults, InputFields fields)
      throws IOException {
    ColumnNames names = new ColumnNames(fields);
    ColumnMap map = new ColumnMap(request.map());
    Table table = Table.open(request.table(), request.sheet(), row -> names.score(row, map));
    try {
      return new Batch(
          table,
          Columns.of(request.table().name(), table, names, map, fields, defaults.draft()),
          request,
          defaults);
    } catch (IOException | RuntimeException e) {
      table.close();
      throw e;
    }
  }

  /** Both outputs are started before the first row, and put in place after the last. */
  BatchView run(Selector selector, BatchListener listener) throws IOException {
    listener.started(understanding(), columns.warnings());
    TableFormat format = request.result().format(table.format());
    RowSelection selection =
        new RowSelection(
            columns, request, defaults, selector, listener.receiver(), format == TableFormat.XLSX);
    List<String> header = new ArrayList<>(columns.header());
    header.addAll(RowView.COLUMNS);
    TableOutput order = request.parts();
    try (WholeFile result = request.result().create();
        WholeFile list = order == null ? null : order.create()) {
      writeRows(
          selection,
          TableWriter.start(format, request.result().dialect(dialect()), result.stream(), header),
          listener);
      result.stream().flush();
      if (order != null && list != null) {
        parts.write(
            list.stream(), order.format(table.format()), order.dialect(dialect()), request.texts());
        list.commit();
      }
      result.commit();
    }
    return new BatchView(
        tally, understanding(), columns.warnings(), firstRows, Ids.of(format), format.mediaType());
  }

  /** Which sheet is read, and how each column was understood. */
  private List<Message> understanding() {
    List<Message> lines = new ArrayList<>(columns.understanding());
    table.sheet().ifPresent(sheet -> lines.add(0, Message.of("batch.sheet", sheet)));
    return lines;
  }

  /** The input's separator and decimal mark, for a file that the same office will open. */
  private TableWriter.Dialect dialect() {
    if (table.format() != TableFormat.CSV) {
      return TableWriter.Dialect.forExcel(request.texts().language());
    }
    char usual = table.separator() == ';' ? ',' : '.';
    return new TableWriter.Dialect(
        table.separator(), columns.decimalMark() == 0 ? usual : columns.decimalMark(), true);
  }

  /** Selects on all cores, and writes the rows in their order. */
  private void writeRows(RowSelection selection, TableWriter writer, BatchListener listener)
      throws IOException {
    // A sheet takes thousands of times as long as a selection, so each is a task of its own.
    int size = selection.hasReceiver() ? 1 : ROWS_A_TASK;
    try (OrderedWork<List<Outcome>> work =
        new OrderedWork<>(outcomes -> write(outcomes, writer, listener))) {
      for (List<Row> block = take(size); !block.isEmpty(); block = take(size)) {
        List<Row> rows = block;
        work.submit(() -> select(rows, selection));
      }
      work.finish();
    }
    writer.finish();
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private List<Row> take(int size) throws IOException {
    List<Row> rows = new ArrayList<>(size);
    int characters = 0;
    while (rows.size() < size && characters < CHARACTERS_A_TASK) {
      Row row = table.next();
      if (row == null) {
        break;
      }
      rows.add(row);
      characters += row.size();
    }
    return rows;
  }

  private static List<Outcome> select(List<Row> rows, RowSelection selection) throws IOException {
    List<Outcome> outcomes = new ArrayList<>(rows.size());
    for (Row row : rows) {
      outcomes.add(selection.of(row));
    }
    return outcomes;
  }

  private void write(List<Outcome> outcomes, TableWriter writer, BatchListener listener)
      throws IOException {
    for (Outcome outcome : outcomes) {
      writer.write(outcome.cells());
      tally = tally.plus(outcome.view().status());
      if (firstRows.size() < ROWS_SHOWN) {
        firstRows.add(outcome.view());
      }
      parts.add(outcome.parts(), outcome.quantity());
    }
    listener.advanced(tally.rows(), table.format() == TableFormat.CSV);
  }
}
