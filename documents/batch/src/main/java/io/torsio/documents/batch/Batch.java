package io.torsio.documents.batch;

import io.torsio.documents.batch.RowSelection.Outcome;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import io.torsio.services.request.Ids;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One run over a list of axes. Not thread-safe. */
final class Batch {
  private static final int ROWS_SHOWN = 50;
  private static final int MOST_WARNINGS = 50;
  private static final int ROWS_A_TASK = 64;
  private static final int CHARACTERS_A_TASK = 1 << 18;

  private final AxisList list;
  private final BatchRequest request;
  private final BatchListener listener;
  private final List<RowView> firstRows = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private final PartsList parts = new PartsList();
  private Tally tally = new Tally(0, 0, 0);

  Batch(AxisList list, BatchRequest request, BatchListener listener) {
    this.list = list;
    this.request = request;
    this.listener = listener;
  }

  /** Both outputs are started before the first row, and put in place after the last. */
  BatchView run(RowSelection.Means means) throws IOException {
    listener.started(list.understanding());
    list.warnings().forEach(this::warn);
    TableFormat format = request.result().format(list.format());
    TableWriter.Dialect dialect = new ResultCells(list).dialect(request.texts().language());
    RowSelection selection =
        new RowSelection(
            list,
            request,
            means,
            listener.receiver(),
            format == TableFormat.XLSX,
            new RowWords(request.texts()));
    List<String> header = new ArrayList<>(list.header());
    header.addAll(AxisList.RESULTS);
    list.forAll().keySet().forEach(field -> header.add(field.key()));
    TableOutput order = request.parts();
    try (WholeFile result = request.result().create();
        WholeFile summed = order == null ? null : order.create()) {
      try (TableWriter writer =
          TableWriters.start(format, request.result().dialect(dialect), result.stream(), header)) {
        writeRows(selection, writer);
      }
      result.stream().flush();
      if (order != null && summed != null) {
        parts.write(
            summed.stream(), order.format(list.format()), order.dialect(dialect), request.texts());
        summed.commit();
      }
      result.commit();
    }
    return new BatchView(
        tally, list.understanding(), warnings, firstRows, Ids.of(format), format.mediaType());
  }

  /** Selects on all cores, and writes the rows in their order. */
  private void writeRows(RowSelection selection, TableWriter writer) throws IOException {
    // A sheet takes thousands of times as long as a selection, so each is a task of its own.
    int size = selection.receiver() == null ? ROWS_A_TASK : 1;
    try (OrderedWork<List<Outcome>> work = new OrderedWork<>(outcomes -> write(outcomes, writer))) {
      for (List<Row> block = take(size); !block.isEmpty(); block = take(size)) {
        List<Row> rows = block;
        work.submit(() -> select(rows, selection));
      }
      work.finish();
    }
    writer.finish();
  }

  private List<Row> take(int size) throws IOException {
    List<Row> rows = new ArrayList<>(size);
    int characters = 0;
    while (rows.size() < size && characters < CHARACTERS_A_TASK) {
      Row row = list.next();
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

  private void write(List<Outcome> outcomes, TableWriter writer) throws IOException {
    for (Outcome outcome : outcomes) {
      writer.write(outcome.cells());
      tally = tally.plus(outcome.view().status());
      parts.add(outcome.parts(), outcome.quantity());
      if (firstRows.size() < ROWS_SHOWN) {
        firstRows.add(outcome.view());
      }
      outcome.warnings().forEach(warning -> warn(new Finding(request.table().name(), warning)));
    }
    listener.advanced(tally.rows(), list.format() == TableFormat.CSV);
  }

  /** Past the limit, each still stands in its row. */
  private void warn(Finding warning) {
    if (warnings.size() < MOST_WARNINGS && !warnings.contains(warning)) {
      warnings.add(warning);
      listener.warn(warning);
    }
  }
}
