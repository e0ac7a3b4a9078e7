package io.torsio.documents.batch.cases;

import com.google.common.collect.Lists;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.CaseDraft;
import io.torsio.services.input.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The rows of one axis as they were read.
 *
 * @param rows with the notes among them
 * @param cases those of the rows that say how the axis runs; none if the rows are no axis
 * @param faults why it cannot be sized, as far as that shows before its values are read
 * @param quantity how many couplings it stands for
 */
public record ListedAxis(
    AxisList list,
    AxisRows group,
    List<AxisRow> rows,
    List<AxisRow> cases,
    List<Message> faults,
    long quantity) {
  /** A row, and a field's key or a column's name. */
  public record Cell(Row row, String key) {}

  /**
   * Thread-safe.
   *
   * @param counted whether the quantity is needed
   */
  public static ListedAxis read(AxisList list, AxisRows group, boolean counted) {
    Draft shared = list.defaults();
    for (Row row : group.rows().size() > 1 ? Lists.reverse(group.rows()) : List.<Row>of()) {
      Draft own = list.read(row, named(list.defaults(), row), false).draft();
      if (own != null) {
        shared.take(
            own,
            field -> field.isBuiltIn() && !own.typed(field).equals(list.defaults().typed(field)));
      }
    }
    List<AxisRow> rows = new ArrayList<>(group.rows().size());
    List<AxisRow> cases = new ArrayList<>(group.rows().size());
    List<Message> faults = new ArrayList<>();
    AxisRow counts = null;
    for (Row taken : group.rows()) {
      AxisRow row =
          group.hasCases()
              ? list.read(taken, named(shared.copy(), taken), true)
              : list.read(taken, counted);
      rows.add(row);
      if (row.fault() != null) {
        faults.add(Message.of("batch.row", row.number(), row.fault()));
      } else if (row.draft() != null) {
        cases.add(row);
        if (group.hasCases() && !group.name().isEmpty()) {
          // Its own cell may have only a ditto mark.
          row.draft().put(Fields.ID, group.name());
        }
      }
      if (row.quantity() != null && counts != null && !row.quantity().equals(counts.quantity())) {
        faults.add(
            Message.of(
                "batch.quantities-differ", list.place(counts.number()), list.place(row.number())));
      }
      counts = counts == null && row.quantity() != null ? row : counts;
    }
    if (group.fault() != null) {
      faults.add(0, group.fault());
    }
    if (cases.size() > 1 && onlyDescribesTheAxis(list, group.rows().get(0), cases)) {
      cases.remove(0);
    }
    return new ListedAxis(
        list,
        group,
        rows,
        cases,
        faults,
        counts == null ? 1 : Objects.requireNonNull(counts.quantity()));
  }

  /**
   * About its name, and about cases that have none, since their values may have been meant for all.
   */
  public List<Message> warnings() {
    List<Message> warnings = new ArrayList<>();
    if (group.warning() != null) {
      warnings.add(group.warning());
    }
    for (AxisRow row : cases.size() > 1 ? cases : List.<AxisRow>of()) {
      if (!list.hasCell(taken(row), Fields.CASE.key())) {
        warnings.add(Message.of("batch.case-unnamed", list.place(row.number())));
      }
    }
    return warnings;
  }

  /** What the cases are laid over. */
  public Draft shared() {
    return group.hasCases() ? list.defaults() : draftOf(cases.get(0));
  }

  /** None for an axis that runs in one way. */
  public List<CaseDraft> drafts() {
    return !group.hasCases()
        ? List.of()
        : cases.stream()
            .map(
                row ->
                    new CaseDraft(
                        draftOf(row),
                        Message.of(
                            "batch.case-at",
                            draftOf(row).typed(Fields.CASE).orElse(""),
                            list.place(row.number()))))
            .toList();
  }

  /**
   * A fault with its row and column. One that all cases have is in the first row with such a cell.
   */
  public Message locate(Finding fault) {
    Cell cell = cellOf(fault);
    return list.locate(cell.row.number(), new Finding(cell.key, fault.message()));
  }

  /** The cell that a fault is about. */
  public Cell cellOf(Finding fault) {
    for (int at = 0; at < cases.size(); at++) {
      String own = Axis.keyOf(at, "");
      if (fault.field().startsWith(own)) {
        return new Cell(taken(cases.get(at)), fault.field().substring(own.length()));
      }
    }
    return new Cell(
        group.rows().stream()
            .filter(row -> list.hasCell(row, fault.field()) && list.isAxis(row))
            .findFirst()
            .orElse(taken(cases.get(0))),
        fault.field());
  }

  /** The row as the list has it. */
  public Row taken(AxisRow read) {
    return group.rows().stream()
        .filter(row -> row.number() == read.number())
        .findFirst()
        .orElseThrow();
  }

  public static Draft draftOf(AxisRow row) {
    return Objects.requireNonNull(row.draft());
  }

  /** A case that has no name goes by the number of its row. */
  private static Draft named(Draft draft, Row row) {
    return draft.put(Fields.CASE, Long.toString(row.number()));
  }

  /**
   * A first row with no case and nothing but built-in values, to which all the cases agree, is no
   * case itself.
   */
  private static boolean onlyDescribesTheAxis(AxisList list, Row first, List<AxisRow> cases) {
    Draft draft = draftOf(cases.get(0));
    Draft defaults = list.defaults();
    return !list.hasCell(first, Fields.CASE.key())
        && cases.get(0).doubts().isEmpty()
        && draft.faultsSoFar().isEmpty()
        && list.fields().stream()
            .filter(field -> field.group() != Field.Group.LABELS)
            .allMatch(
                field ->
                    field.isBuiltIn()
                        ? cases.stream()
                            .allMatch(
                                other -> draftOf(other).typed(field).equals(draft.typed(field)))
                        : draft.typed(field).equals(defaults.typed(field)));
  }
}
