package io.torsio.documents.batch;

import com.google.common.collect.Iterables;
import com.google.common.io.Closer;
import io.torsio.documents.batch.AxisSelection.Outcome;
import io.torsio.documents.batch.cases.AxisRows;
import io.torsio.documents.batch.cases.Grouping;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.request.Ids;
import io.torsio.services.view.selection.PreviousView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run over a list of axes. Not thread-safe. */
final class Batch {
  private static final int ROWS_SHOWN = 50;
  private static final int MOST_WARNINGS = 50;
  private static final int ROWS_A_TASK = 64;
  private static final int CHARACTERS_A_TASK = 1 << 18;

  private final AxisList list;
  private final BatchRequest request;
  private final BatchListener listener;
  private final Consumer<AxisView> finished;
  private final List<RowView> firstRows = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();
  private final List<ResultTable> tables = new ArrayList<>();
  private final OrderList order;
  private Tally tally = new Tally(0, 0, 0);
  private Calculation.@Nullable Receiver receiver;

  Batch(AxisList list, BatchRequest request, BatchListener listener, Consumer<AxisView> finished) {
    this.finished = finished;
    this.list = list;
    this.request = request;
    this.listener = listener;
    order = new OrderList(request.texts());
  }

  /** All outputs are started before the first row, and put in place after the last. */
  BatchView run(AxisSelection.Means means, List<TableOutput> results, List<TableOutput> orders)
      throws IOException {
    listener.opened(list);
    listener.started(list.understanding());
    list.warnings().forEach(this::warn);
    TableWriter.Dialect dialect = new ResultCells(list).dialect(request.texts().language());
    receiver = listener.receiver();
    try (Closer open = Closer.create()) {
      List<WholeFile> files = new ArrayList<>();
      for (TableOutput output : Iterables.concat(orders, results)) {
        files.add(open.register(output.create()));
      }
      for (TableOutput result : results) {
        tables.add(
            open.register(
                new ResultTable(
                    list,
                    result.format(list.format()),
                    result.dialect(dialect),
                    files.get(orders.size() + tables.size()).stream())));
      }
      writeRows(
          new AxisSelection(
              list, means, request.texts(), !orders.isEmpty(), new RowWords(request.texts())));
      for (int at = 0; at < orders.size(); at++) {
        order.write(
            files.get(at).stream(),
            orders.get(at).format(list.format()),
            orders.get(at).dialect(dialect));
      }
      for (WholeFile file : files) {
        file.stream().flush();
      }
      for (WholeFile file : files) {
        file.commit();
      }
    }
    if (receiver != null) {
      receiver.finish();
    }
    TableFormat format = results.get(results.size() - 1).format(list.format());
    return new BatchView(
        tally,
        list.understanding(),
        warnings,
        firstRows,
        orders.isEmpty() ? new OrderView(List.of(), List.of()) : order.view(),
        Ids.of(format),
        format.mediaType());
  }

  /** Selects on all cores, and writes the rows in their order. */
  private void writeRows(AxisSelection selection) throws IOException {
    // A sheet takes thousands of times as long as a selection, so each is a task of its own.
    int size = receiver == null ? ROWS_A_TASK : 1;
    Grouping axes = Grouping.of(list);
    try (OrderedWork<List<Outcome>> work = new OrderedWork<>(this::write)) {
      for (List<AxisRows> block = take(axes, size); !block.isEmpty(); block = take(axes, size)) {
        List<AxisRows> groups = block;
        work.submit(() -> select(groups, selection));
      }
      work.finish();
    }
    for (ResultTable table : tables) {
      table.finish();
    }
  }

  private static List<AxisRows> take(Grouping axes, int size) throws IOException {
    List<AxisRows> groups = new ArrayList<>(size);
    int rows = 0;
    int characters = 0;
    while (rows < size && characters < CHARACTERS_A_TASK) {
      AxisRows group = axes.next();
      if (group == null) {
        break;
      }
      groups.add(group);
      for (Row row : group.rows()) {
        rows++;
        characters += row.size();
      }
    }
    return groups;
  }

  private List<Outcome> select(List<AxisRows> groups, AxisSelection selection) throws IOException {
    List<Outcome> outcomes = new ArrayList<>(groups.size());
    for (AxisRows group : groups) {
      Outcome outcome = selection.of(group);
      AxisView axis = outcome.axis();
      if (receiver != null && axis != null && axis.calculation() != null) {
        receiver.receive(axis.row(), axis.calculation().get());
      }
      outcomes.add(outcome);
    }
    return outcomes;
  }

  private void write(List<Outcome> outcomes) throws IOException {
    for (Outcome outcome : outcomes) {
      AxisView axis = outcome.axis();
      PreviousView previous = axis == null ? null : axis.previous();
      for (int at = 0; at < outcome.rows().size(); at++) {
        RowView view = outcome.views().get(at);
        for (ResultTable table : tables) {
          table.write(outcome.rows().get(at), view, previous);
        }
        tally = tally.plus(view.status());
        if (firstRows.size() < ROWS_SHOWN) {
          firstRows.add(view);
        }
      }
      outcome.warnings().forEach(warning -> warn(new Finding(request.table().name(), warning)));
      if (axis != null) {
        order.add(axis);
        finished.accept(axis);
      }
      if (axis != null && previous != null) {
        warn(
            Finding.of(
                request.table().name(), "batch.axis-changed", axis.name(), previous.revision()));
      }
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
