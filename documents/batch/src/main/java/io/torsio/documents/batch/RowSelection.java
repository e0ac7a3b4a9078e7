package io.torsio.documents.batch;

import com.google.common.collect.Lists;
import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.axis.Application;
import io.torsio.services.Orders;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Selects the coupling of one row. Only that coupling, or the nearest one, gets any words.
 * Thread-safe.
 *
 * @param inFull gives a row's whole calculation, from its draft and its remarks
 * @param typedCells whether text that is a plain number is written as a number
 */
record RowSelection(
    AxisList list,
    BatchRequest request,
    Function<Application, Answer> answers,
    BiFunction<Draft, List<Finding>, Calculation> inFull,
    Calculation.@Nullable Receiver receiver,
    boolean typedCells,
    RowWords words) {

  /**
   * A row that is ready to be written.
   *
   * @param cells the input's, then the result's
   * @param parts of one coupling; none unless a parts list is wanted and the row has a
   *     recommendation
   * @param quantity how many couplings the row stands for
   */
  record Outcome(
      RowView view, List<Object> cells, List<Part> parts, long quantity, List<Message> warnings) {}

  Outcome of(Row taken) throws IOException {
    AxisRow row = list.read(taken, request.parts() != null);
    String name = taken.text(0);
    if (row.draft() == null) {
      return row.fault() == null
          ? unselected(name, row, List.of())
          : unselected(name, row, List.of(Message.of("batch.row", row.number(), row.fault())));
    }
    Application axis;
    try {
      axis = row.draft().application();
    } catch (InvalidInputException e) {
      return unselected(
          name, row, e.faults().stream().map(fault -> list.locate(row.number(), fault)).toList());
    }
    if (receiver != null) {

      List<Finding> remarks =
          row.notes().stream().map(note -> new Finding(request.table().name(), note)).toList();
      receiver.receive(row.number(), inFull.apply(row.draft(), remarks));
    }
    Answer answer = answers.apply(axis);
    Assessment best = answer.best();
    boolean suitable = answer.isSuitable();
    Check governing = best.governing();
    OrderCode code = suitable ? Orders.of(best).orElse(null) : null;
    RowView view =
        new RowView(
            name,
            suitable ? RowView.Status.OK : RowView.Status.NONE,
            suitable ? best.coupling().designation() : "",
            code != null && code.form() == CodeForm.COMPLETE ? code.text() : "",
            governing.utilisation().isPresent()
                ? Math.rint(governing.utilisation().getAsDouble() * 1e6) / 1e6
                : null,
            governing.id(),
            message(words.sentences(answer, code), row),
            String.join(" ", Lists.transform(best.omissions(), Check::id)));
    return outcome(row, view, code != null && request.parts() != null ? code.parts() : List.of());
  }

  /** A row with no faults is no axis, and is carried through. */
  private Outcome unselected(String name, AxisRow row, List<Message> faults) {
    RowView.Status status = faults.isEmpty() ? RowView.Status.CARRIED : RowView.Status.ERROR;
    String message = message(words(faults), row);
    return outcome(row, new RowView(name, status, "", "", null, "", message, ""), List.of());
  }

  private List<String> words(List<Message> messages) {
    return messages.stream().map(request.texts()::get).toList();
  }

  private String message(List<String> first, AxisRow row) {
    String own = String.join(" ", first);
    return (row.notes().isEmpty() ? own : own + " " + String.join(" ", words(row.notes()))).strip();
  }

  private Outcome outcome(AxisRow row, RowView view, List<Part> parts) {
    List<Object> cells = row.cells();
    for (int column = 0; typedCells && column < cells.size(); column++) {
      cells.set(column, list.typed(column, cells.get(column)));
    }
    cells.addAll(view.cells());
    for (String value : list.forAll().values()) {
      cells.add(view.status() == RowView.Status.CARRIED ? "" : value);
    }
    return new Outcome(view, cells, parts, row.quantity(), row.warnings());
  }
}
