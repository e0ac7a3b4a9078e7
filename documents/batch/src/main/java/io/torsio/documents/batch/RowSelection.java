package io.torsio.documents.batch;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.batch.layout.Doubt;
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
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Selects the coupling of one row. Only that coupling, or the nearest one, gets any words.
 * Thread-safe.
 *
 * @param typedCells whether text that is a plain number is written as a number
 */
record RowSelection(
    AxisList list,
    BatchRequest request,
    Means means,
    Calculation.@Nullable Receiver receiver,
    boolean typedCells,
    RowWords words) {

  /**
   * What calculates the rows of one batch.
   *
   * @param inFull gives a row's whole calculation, from its draft and its remarks
   */
  record Means(
      Function<Application, Answer> answers,
      BiFunction<Draft, List<Finding>, Calculation> inFull,
      Trials trials,
      BatchTemplate template) {}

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
    Draft draft = row.draft();
    if (draft == null) {
      return unselected(
          name,
          row,
          row.fault() == null
              ? List.of()
              : List.of(Message.of("batch.row", row.number(), row.fault())),
          List.of());
    }
    if (means.template.isExample(name, draft)) {
      return unselected(name, row, List.of(), List.of(Message.of("batch.only-example")));
    }
    Application axis;
    try {
      axis = draft.application();
    } catch (InvalidInputException e) {
      return unselected(
          name,
          row,
          e.faults().stream().map(fault -> list.locate(row.number(), fault)).toList(),
          row.doubts().keySet().stream().map(Doubt::warning).toList());
    }
    Answer answer = means.answers.apply(axis);
    Trials.Bearing columns = means.trials.of(row.doubts(), draft, axis, answer);
    if (!columns.faults().isEmpty()) {
      return unselected(name, row, columns.faults(), columns.notes());
    }
    if (receiver != null) {
      List<Finding> remarks =
          row.notes().stream().map(note -> new Finding(request.table().name(), note)).toList();
      receiver.receive(row.number(), means.inFull.apply(draft, remarks));
    }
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
            message(words.sentences(answer, code), columns.notes(), row),
            String.join(" ", Lists.transform(best.omissions(), Check::id)));
    return outcome(row, view, code != null && request.parts() != null ? code.parts() : List.of());
  }

  /** A row with no faults is no axis, and is carried through. */
  private Outcome unselected(String name, AxisRow row, List<Message> faults, List<Message> notes) {
    RowView.Status status = faults.isEmpty() ? RowView.Status.CARRIED : RowView.Status.ERROR;
    String message = message(faults.stream().map(request.texts()::get).toList(), notes, row);
    return outcome(row, new RowView(name, status, "", "", null, "", message, ""), List.of());
  }

  private String message(List<String> first, List<Message> notes, AxisRow row) {
    StringJoiner message = new StringJoiner(" ");
    first.forEach(message::add);
    for (Message note : Iterables.concat(notes, row.notes())) {
      message.add(request.texts().get(note));
    }
    return message.toString();
  }

  private Outcome outcome(AxisRow row, RowView view, List<Part> parts) {
    List<Object> cells = row.cells();
    for (int column = 0; typedCells && column < cells.size(); column++) {
      cells.set(column, new ResultCells(list).typed(column, cells.get(column)));
    }
    cells.addAll(view.cells());
    for (String value : list.forAll().values()) {
      cells.add(view.status() == RowView.Status.CARRIED ? "" : value);
    }
    return new Outcome(view, cells, parts, row.quantity(), row.warnings());
  }
}
