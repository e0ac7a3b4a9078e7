package io.torsio.documents.batch;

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
import java.util.stream.Collectors;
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

  Outcome of(Row taken) throws IOException {
    AxisRow row = list.read(taken, request.parts() != null);
    String name = taken.text(0);
    if (row.draft() == null) {
      List<Message> fault =
          row.fault() == null
              ? List.of()
              : List.of(Message.of("batch.row", row.number(), row.fault()));
      return outcome(
          row,
          RowView.of(
              name,
              fault.isEmpty() ? RowView.Status.CARRIED : RowView.Status.ERROR,
              message(words(fault), row)),
          List.of());
    }
    Application axis;
    try {
      axis = row.draft().application();
    } catch (InvalidInputException e) {
      return outcome(
          row,
          RowView.of(
              name,
              RowView.Status.ERROR,
              message(
                  words(
                      e.faults().stream().map(fault -> list.locate(row.number(), fault)).toList()),
                  row)),
          List.of());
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
            best.omissions().stream().map(Check::id).collect(Collectors.joining(" ")));
    return outcome(row, view, code != null && request.parts() != null ? code.parts() : List.of());
  }

  private List<String> words(List<Message> messages) {
    return messages.stream().map(request.texts()::get).toList();
  }

  private String message(List<String> first, AxisRow row) {
    String own = first.size() == 1 ? first.get(0) : String.join(" ", first);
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
