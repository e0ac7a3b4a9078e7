package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.documents.table.writing.TableWriters;
import io.torsio.services.view.selection.PreviousView;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result that is being written: the list's own cells, those of the result, and the values that
 * held for all rows. Not thread-safe.
 */
final class ResultTable implements Closeable {
  private final AxisList list;
  private final TableFormat format;
  private final boolean hasPrevious;
  private final TableWriter writer;

  ResultTable(AxisList list, TableFormat format, TableWriter.Dialect dialect, OutputStream out)
      throws IOException {
    this.list = list;
    this.format = format;
    hasPrevious = format == TableFormat.JSONL && list.isResult();
    List<String> header = new ArrayList<>(list.header());
    header.addAll(AxisList.RESULTS);
    if (hasPrevious) {
      header.add(AxisList.PREVIOUS);
    }
    list.forAll().keySet().forEach(field -> header.add(field.key()));
    writer = TableWriters.start(format, dialect, out, header);
  }

  void write(AxisRow row, RowView view, @Nullable PreviousView previous) throws IOException {
    boolean carried = view.status() == RowView.Status.CARRIED;
    List<Object> cells = new ArrayList<>(row.cells().size() + AxisList.RESULTS.size());
    for (Object cell : row.cells()) {
      cells.add(
          format == TableFormat.XLSX ? new ResultCells(list).typed(cells.size(), cell) : cell);
    }
    cells.addAll(view.cells());
    if (hasPrevious) {
      cells.add(previous == null || carried ? "" : new TableWriter.Nested(previous));
    }
    for (String value : list.forAll().values()) {
      cells.add(carried ? "" : value);
    }
    writer.write(cells);
  }

  void finish() throws IOException {
    writer.finish();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
