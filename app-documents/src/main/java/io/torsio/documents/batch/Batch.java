package io.torsio.documents.batch;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One table of axes whose columns are understood, ready to be run once. Not thread-safe. */
public final class Batch implements Closeable {
  private static final int ROWS_A_TASK = 256;
  private static final int CHARACTERS_A_TASK = 1 << 18;

  private final Table table;
  private final Columns columns;
  private final Options options;
  private final PartsList parts = new PartsList();
  private Tally tally = new Tally(0, 0, 0);

  /**
   * How a batch is read and decided.
   *
   * @param defaults values for the whole file; a filled cell wins. Its language reads the numbers
   * @param map entries such as {@code My column=peakTorque}
   * @param sheet a workbook's sheet; null for the first that has a header
   * @param parts whether to sum up an order list
   */
  public record Options(
      Selector selector,
      Draft defaults,
      List<String> map,
      @Nullable String sheet,
      Texts texts,
      boolean parts) {}

  /** Told of each valid row, from several threads at once. */
  @FunctionalInterface
  public interface Sheets {
    Sheets NONE = (row, draft, application) -> {};

    void write(long row, Draft draft, Application application) throws IOException;
  }

  /** How many rows ended how. */
  public record Tally(long ok, long none, long errors) {
    public long rows() {
      return ok + none + errors;
    }

    public Message message() {
      return Message.of("batch.tally", rows(), ok, none, errors);
    }

    private Tally plus(Outcome.Status status) {
      return switch (status) {
        case OK -> new Tally(ok + 1, none, errors);
        case NONE -> new Tally(ok, none + 1, errors);
        case ERROR -> new Tally(ok, none, errors + 1);
      };
    }
  }

  private Batch(Table table, Columns columns, Options options) {
    this.table = table;
    this.columns = columns;
    this.options = options;
  }

  /**
   * Reads as far as the header. Closing the batch closes the stream.
   *
   * @throws InvalidInputException if the table as a whole cannot be used
   */
  public static Batch open(String source, InputStream in, InputFields fields, Options options)
      throws IOException {
    ColumnNames names = new ColumnNames(fields);
    ColumnMap map = new ColumnMap(options.map());
    Table table = Table.open(source, in, options.sheet(), row -> names.score(row, map));
    try {
      InvalidInputException.throwIfAny(options.defaults().faultsSoFar());
      return new Batch(
          table, Columns.of(source, table, names, map, fields, options.defaults()), options);
    } catch (IOException | RuntimeException e) {
      table.close();
      throw e;
    }
  }

  /** Which sheet is read, and how each column was understood. */
  public List<Message> understanding() {
    List<Message> lines = new ArrayList<>(columns.understanding());
    table.sheet().ifPresent(sheet -> lines.add(0, Message.of("batch.sheet", sheet)));
    return lines;
  }

  /** Columns that are not used although they look as if they should be. */
  public List<Finding> warnings() {
    return columns.warnings();
  }

  public TableFormat format() {
    return table.format();
  }

  /** The input's separator and decimal mark, for a file that the same office will open. */
  public TableWriter.Dialect dialect() {
    if (table.format() != TableFormat.CSV) {
      return TableWriter.Dialect.forExcel(options.texts().language());
    }
    char usual = table.separator() == ';' ? ',' : '.';
    return new TableWriter.Dialect(
        table.separator(), columns.decimalMark() == 0 ? usual : columns.decimalMark(), true);
  }

  /**
   * Selects for every row, on all cores, and writes the rows in their order. Progress is told how
   * many are done.
   */
  public Tally run(
      OutputStream out,
      TableFormat format,
      TableWriter.Dialect dialect,
      Sheets sheets,
      LongConsumer progress)
      throws IOException {
    List<String> header = new ArrayList<>(columns.header());
    header.addAll(Outcome.COLUMNS);
    TableWriter writer = TableWriter.start(format, dialect, out, header);
    RowSelection selection = new RowSelection(columns, options, sheets, format == TableFormat.XLSX);
    // A sheet takes thousands of times as long as a selection, so each is a task of its own.
    int size = sheets.equals(Sheets.NONE) ? ROWS_A_TASK : 1;
    try (OrderedWork<List<Outcome>> work =
        new OrderedWork<>(outcomes -> write(outcomes, writer, progress))) {
      for (List<Row> block = take(size); !block.isEmpty(); block = take(size)) {
        List<Row> rows = block;
        work.submit(() -> select(rows, selection));
      }
      work.finish();
    }
    writer.finish();
    return tally;
  }

  /** The order list of the rows that were run, if the options asked for it. */
  public void writeParts(OutputStream out, TableFormat format, TableWriter.Dialect dialect)
      throws IOException {
    parts.write(out, format, dialect, options.texts());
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

  private void write(List<Outcome> outcomes, TableWriter writer, LongConsumer progress)
      throws IOException {
    for (Outcome outcome : outcomes) {
      writer.write(outcome.cells());
      tally = tally.plus(outcome.status());
      parts.add(outcome.parts(), outcome.quantity());
    }
    progress.accept(tally.rows());
  }
}
