package io.torsio.documents.batch;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.codes.Part;
import io.torsio.documents.batch.cases.AxisRows;
import io.torsio.documents.batch.cases.ListedAxis;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.batch.layout.Doubt;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Orders;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.calculation.CaseDraft;
import io.torsio.services.input.Draft;
import io.torsio.services.view.selection.PreviousView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Selects the coupling of one axis of a list. Only that coupling, or the nearest one, gets any
 * words. Thread-safe.
 *
 * @param counted whether an order list is wanted
 */
record AxisSelection(AxisList list, Means means, Texts texts, boolean counted, RowWords words) {
  /** What calculates the axes of one batch. */
  record Means(
      Calculator calculator,
      AxisInput defaults,
      Function<Axis, Answer> answers,
      BatchTemplate template,
      String source) {}

  /**
   * The rows of an axis, ready to be written.
   *
   * @param axis null if they are no axis
   */
  record Outcome(
      List<AxisRow> rows, List<RowView> views, @Nullable AxisView axis, List<Message> warnings) {}

  Outcome of(AxisRows group) {
    ListedAxis listed = ListedAxis.read(list, group, counted);
    if (listed.cases().isEmpty() || !listed.faults().isEmpty()) {
      List<ListedAxis.Cell> names =
          group.fault() == null
              ? List.of()
              : listed.cases().stream()
                  .map(row -> new ListedAxis.Cell(listed.taken(row), Fields.ID.key()))
                  .toList();
      return unselected(listed, listed.faults(), names, row -> List.of());
    }
    if (!group.hasCases()
        && means.template.isExample(group.rows().get(0).text(0), listed.shared())) {
      return unselected(
          listed, List.of(), List.of(), row -> List.of(Message.of("batch.only-example")));
    }
    Axis axis;
    try {
      axis = CaseDraft.axis(listed.shared(), listed.drafts());
    } catch (InvalidInputException e) {
      return unselected(
          listed,
          e.faults().stream().map(listed::locate).toList(),
          e.faults().stream().map(listed::cellOf).distinct().toList(),
          row -> row.doubts().keySet().stream().map(Doubt::warning).toList());
    }
    Answer answer = means.answers.apply(axis);
    Map<Long, List<Message>> notes = new HashMap<>();
    List<Message> faults = new ArrayList<>();
    for (int at = 0; at < listed.cases().size(); at++) {
      AxisRow row = listed.cases().get(at);
      if (!row.doubts().isEmpty()) {
        Trials.Bearing columns =
            new Trials(means.answers, means.calculator)
                .of(row.doubts(), ListedAxis.draftOf(row), axis.cases().get(at), answer);
        columns
            .faults()
            .forEach(
                fault ->
                    faults.add(
                        group.hasCases() ? Message.of("batch.row", row.number(), fault) : fault));
        notes.put(row.number(), columns.notes());
      }
    }
    Function<AxisRow, List<Message>> bearing = row -> notes.getOrDefault(row.number(), List.of());
    return faults.isEmpty()
        ? selected(listed, answer, bearing)
        : unselected(listed, faults, List.of(), bearing);
  }

  private Outcome selected(
      ListedAxis listed, Answer answer, Function<AxisRow, List<Message>> notes) {
    Assessment best = answer.best();
    boolean named = answer.isSuitable() || answer.isAboutFitted();
    OrderCode code = named ? Orders.of(best).orElse(null) : null;
    PreviousView previous = previous(listed, best);
    RowWords.Sentences sentences = words.sentences(answer, previous);
    List<RowView> views = new ArrayList<>(listed.rows().size());
    RowView governing = null;
    for (AxisRow row : listed.rows()) {
      int index = Iterables.indexOf(listed.cases(), each -> each.number() == row.number());
      Assessment own = index < 0 ? best : best.cases().get(index);
      Check check = own.governing();
      views.add(
          row.draft() == null
              ? bare(listed, views.size(), RowView.Status.CARRIED, List.of(), List.of())
              : new RowView(
                  nameOf(listed, views.size()),
                  answer.isSuitable() ? RowView.Status.OK : RowView.Status.NONE,
                  named ? best.coupling().designation() : "",
                  code != null && code.form() == CodeForm.COMPLETE ? code.text() : "",
                  check.utilisation().isPresent()
                      ? Math.rint(check.utilisation().getAsDouble() * 1e6) / 1e6
                      : null,
                  check.id(),
                  message(
                      listed,
                      row,
                      sentences.around(index < 0 ? List.of() : own.warnings()),
                      notes.apply(row)),
                  String.join(" ", Lists.transform(own.omissions(), Check::id))));
      if (index >= 0 && own.caseName().equals(best.caseName())) {
        governing = views.get(views.size() - 1);
      }
    }
    List<Part> parts = code != null && counted && answer.isSuitable() ? code.parts() : List.of();
    return outcome(
        listed,
        views,
        view(
            listed,
            Objects.requireNonNull(governing),
            parts,
            previous,
            List.of(),
            () -> inFull(listed)));
  }

  /** Rows with no faults are no axis, and are carried through. */
  private Outcome unselected(
      ListedAxis listed,
      List<Message> faults,
      List<ListedAxis.Cell> cells,
      Function<AxisRow, List<Message>> notes) {
    List<RowView> views = new ArrayList<>();
    for (AxisRow row : listed.rows()) {
      boolean fails = !faults.isEmpty() && (row.draft() != null || row.fault() != null);
      views.add(
          bare(
              listed,
              views.size(),
              fails ? RowView.Status.ERROR : RowView.Status.CARRIED,
              fails ? faults : List.of(),
              notes.apply(row)));
    }
    return outcome(
        listed,
        views,
        faults.isEmpty() ? null : view(listed, views.get(0), List.of(), null, cells, null));
  }

  private @Nullable PreviousView previous(ListedAxis listed, Assessment best) {
    if (!list.isResult()) {
      return null;
    }
    // Rows that were axes of their own each had an answer, and the gravest change counts.
    return listed.group().rows().stream()
        .map(list::earlierResult)
        .filter(Objects::nonNull)
        .distinct()
        .map(earlier -> PreviousView.of(means.calculator.revise(earlier, best), texts))
        .filter(Objects::nonNull)
        .max(Comparator.comparing(PreviousView::lost))
        .orElse(null);
  }

  private Calculation inFull(ListedAxis listed) {
    List<Finding> remarks =
        listed.cases().stream()
            .flatMap(row -> row.notes().stream())
            .distinct()
            .map(note -> new Finding(means.source, note))
            .toList();
    return means.calculator.select(means.defaults.with(listed.shared(), listed.drafts(), remarks));
  }

  private AxisView view(
      ListedAxis listed,
      RowView governing,
      List<Part> parts,
      @Nullable PreviousView previous,
      List<ListedAxis.Cell> faulty,
      @Nullable Supplier<Calculation> calculation) {
    long row = listed.rows().get(0).number();
    String name = listed.group().name();
    return new AxisView(
        row,
        name.isEmpty() ? texts.get(list.place(row)) : name,
        listed.drafts().stream().map(each -> each.own().typed(Fields.CASE).orElse("")).toList(),
        listed.quantity(),
        governing,
        parts,
        previous,
        listed,
        faulty,
        calculation);
  }

  private Outcome outcome(ListedAxis listed, List<RowView> views, @Nullable AxisView axis) {
    List<Message> warnings = new ArrayList<>();
    listed.rows().forEach(row -> warnings.addAll(row.warnings()));
    if (axis != null) {
      warnings.addAll(listed.warnings());
    }
    return new Outcome(listed.rows(), views, axis, warnings);
  }

  private RowView bare(
      ListedAxis listed,
      int index,
      RowView.Status status,
      List<Message> faults,
      List<Message> notes) {
    return new RowView(
        nameOf(listed, index),
        status,
        "",
        "",
        null,
        "",
        message(listed, listed.rows().get(index), faults.stream().map(texts::get).toList(), notes),
        "");
  }

  private String nameOf(ListedAxis listed, int index) {
    AxisRows group = listed.group();
    Draft draft = listed.rows().get(index).draft();
    return group.hasCases()
            && draft != null
            && list.hasCell(group.rows().get(index), Fields.CASE.key())
        ? group.name() + " · " + draft.typed(Fields.CASE).orElse("")
        : group.rows().get(index).text(0);
  }

  private String message(ListedAxis listed, AxisRow row, List<String> first, List<Message> notes) {
    StringJoiner message = new StringJoiner(" ");
    first.forEach(message::add);
    for (Message note : Iterables.concat(notes, row.notes())) {
      message.add(texts.get(note));
    }
    if (row.draft() != null) {
      listed.warnings().forEach(warning -> message.add(texts.get(warning)));
    }
    return message.toString();
  }
}
