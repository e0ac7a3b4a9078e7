package io.torsio.documents.batch;

import io.torsio.codes.Part;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Relief;
import io.torsio.selection.Selection;
import io.torsio.selection.Selector;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.services.Orders;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.view.CandidateWords;
import io.torsio.services.view.ElsewhereView;
import io.torsio.services.view.ReliefView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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
    AxisInput defaults,
    Selector selector,
    Calculation.@Nullable Receiver receiver,
    boolean typedCells) {
  /** What an axis always has, so that leaving it out is worth a word. */
  private static final Set<String> EXPECTED_CHECKS =
      Set.of("speed", "motor-bore", "load-bore", "misalignment");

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
      Selection selection = selector.select(axis);
      List<Finding> remarks =
          row.notes().stream().map(note -> new Finding(request.table().name(), note)).toList();
      receiver.receive(
          row.number(),
          new Calculation(defaults.with(row.draft(), remarks), selection, selection.best()));
    }
    Assessment found = selector.recommended(axis).orElse(null);
    Selection all = found == null ? selector.select(axis) : null;
    Assessment best = all == null ? Objects.requireNonNull(found) : all.best();
    boolean suitable = best.verdict() == Verdict.SUITABLE;
    Check governing = best.governing();
    RowView view =
        new RowView(
            name,
            suitable ? RowView.Status.OK : RowView.Status.NONE,
            suitable ? best.coupling().designation() : "",
            suitable ? Orders.completeCode(best).orElse("") : "",
            governing.utilisation().isPresent()
                ? Math.rint(governing.utilisation().getAsDouble() * 1e6) / 1e6
                : null,
            governing.id(),
            message(sentences(best, all == null ? Optional.empty() : all.relief()), row),
            notChecked(best));
    return outcome(row, view, suitable && request.parts() != null ? Orders.parts(best) : List.of());
  }

  /** What speaks against the nearest coupling, warnings, and the torque to limit the drive to. */
  private List<String> sentences(Assessment best, Optional<Relief> relief) {
    Texts texts = request.texts();
    CandidateWords words = new CandidateWords(best, texts);
    List<String> sentences = new ArrayList<>();
    relief.ifPresent(it -> sentences.add(ReliefView.of(it, texts).message()));
    if (best.verdict() != Verdict.SUITABLE) {
      sentences.add(texts.get("batch.nearest", best.coupling().designation()));
      sentences.addAll(words.objections());
    }
    String toConfirm = best.verdict() == Verdict.SUITABLE ? words.toConfirm() : "";
    if (!toConfirm.isEmpty()) {
      sentences.add(toConfirm);
    }
    if (!words.whoseMethod().isEmpty()) {
      sentences.add(words.whoseMethod());
    }
    defaults
        .elsewhere(best)
        .ifPresent(other -> sentences.add(ElsewhereView.of(other, texts).message()));
    best.warnings().forEach(warning -> sentences.add(texts.get(warning.message())));
    if (best.verdict() == Verdict.SUITABLE && best.application().hasDerivedPeak()) {
      sentences.add(words.torqueLimit());
    }
    return sentences;
  }

  private static String notChecked(Assessment best) {
    StringJoiner ids = new StringJoiner(" ");
    for (Check check : best.checks()) {
      if (check.status() == Check.Status.SKIPPED && EXPECTED_CHECKS.contains(check.id())) {
        ids.add(check.id());
      }
    }
    return ids.toString();
  }

  private List<String> words(List<Message> messages) {
    return messages.stream().map(request.texts()::get).toList();
  }

  private String message(List<String> first, AxisRow row) {
    return (String.join(" ", first)
            + (row.notes().isEmpty() ? "" : " " + String.join(" ", words(row.notes()))))
        .strip();
  }

  private Outcome outcome(AxisRow row, RowView view, List<Part> parts) {
    List<Object> cells = row.cells();
    for (int column = 0; typedCells && column < cells.size(); column++) {
      cells.set(column, list.typed(column, cells.get(column)));
    }
    cells.addAll(view.cells());
    list.forAll()
        .values()
        .forEach(value -> cells.add(view.status() == RowView.Status.CARRIED ? "" : value));
    return new Outcome(view, cells, parts, row.quantity(), row.warnings());
  }
}
