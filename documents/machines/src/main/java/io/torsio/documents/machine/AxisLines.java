package io.torsio.documents.machine;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.RowView;
import io.torsio.documents.batch.cases.ListedAxis;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.EditedRows;
import io.torsio.documents.batch.layout.Edits;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.services.Orders;
import io.torsio.services.calculation.AxisLinks;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.InputFields;
import io.torsio.services.view.FieldView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Chooses the axes for one page of a machine's table, and words them. Not thread-safe. */
final class AxisLines {
  private static final int A_PAGE = 200;
  private static final int LONGEST_CELL = 1000;
  private static final Map<String, Predicate<RowView>> FILTERS =
      ImmutableMap.of(
          "all", row -> true,
          "error", row -> row.status() == RowView.Status.ERROR,
          "none", row -> row.status() == RowView.Status.NONE,
          "open", row -> row.status() == RowView.Status.OK && !row.notChecked().isEmpty());

  final Map<String, Long> counts = new LinkedHashMap<>();
  final String filter;
  private final Machine machine;
  private final long changed;
  private final AxisLinks links;
  private final InputFields fields;
  private final Texts texts;
  private final List<AxisView> axes = new ArrayList<>();
  private long asked;
  private int page;

  /** After a change to an axis it shows the page of that axis, and past the last page the last. */
  AxisLines(
      Machine machine, MachineRequest request, long changed, AxisLinks links, InputFields fields) {
    this.machine = machine;
    this.changed = changed;
    this.links = links;
    this.fields = fields;
    texts = request.texts();
    String wish = request.action().equals("show") ? request.subject() : request.get("show");
    filter = changed == 0 && FILTERS.containsKey(wish) ? wish : "all";
    Integer number =
        Ints.tryParse(request.action().equals("page") ? request.subject() : request.get("page"));
    asked =
        changed > 0
            ? Long.MAX_VALUE
            : number == null || request.action().equals("show") ? 1 : number;
    FILTERS.keySet().forEach(name -> counts.put(name, 0L));
  }

  void see(AxisView axis) {
    FILTERS.forEach(
        (name, test) -> counts.merge(name, test.test(axis.governing()) ? 1L : 0L, Long::sum));
    if (Objects.requireNonNull(FILTERS.get(filter)).test(axis.governing())
        && pages() <= Math.max(1, asked)) {
      if (pages() > page) {
        axes.clear();
        page = pages();
      }
      axes.add(axis);
      asked = axis.row() == changed ? page : asked;
    }
  }

  int page() {
    return Math.max(1, page);
  }

  int pages() {
    return (int) Math.max(1, (counts.getOrDefault(filter, 0L) + A_PAGE - 1) / A_PAGE);
  }

  List<MachineView.Line> lines() {
    return axes.stream().map(this::line).toList();
  }

  private MachineView.Line line(AxisView axis) {
    RowView row = axis.governing();
    ListedAxis listed = axis.listed();
    Map<String, String> link = new LinkedHashMap<>();
    if (axis.calculation() != null) {
      link.putAll(valuesOf(listed, links));
      String mark = machine.id + "." + axis.row() + "." + Integer.toHexString(link.hashCode());
      link.putAll(AxisLinks.of(machine.shortlist()));
      link.put("row", mark);
    }
    EditedRows cells = listed.list().cells();
    String place = cells.placeOf(Edits.QUANTITY).orElseThrow();
    String quantity =
        listed.group().rows().stream()
            .filter(listed.list()::isAxis)
            .map(each -> cells.textAt(each, place))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("1");
    return new MachineView.Line(
        axis.row(),
        Texts.printable(axis.name()),
        axis.cases().stream().map(Texts::printable).toList(),
        MachineView.Input.of(
            "quantity." + axis.row(),
            texts.get("batch.quantity") + ": " + Texts.printable(axis.name()),
            quantity),
        row.ending(),
        codeOf(axis),
        row.utilisation() == null ? "" : texts.notation().percent(row.utilisation()),
        row.governingCheck().isEmpty() ? "" : texts.get("check." + row.governingCheck()),
        row.message(),
        row.notChecked().isEmpty() ? "" : row.skipped(texts),
        link,
        axis.faulty().stream().flatMap(cell -> correction(listed.list(), cell).stream()).toList(),
        axis.row() == changed);
  }

  private Optional<MachineView.Input> correction(AxisList list, ListedAxis.Cell cell) {
    EditedRows cells = list.cells();
    return cells
        .placeOf(cell.key())
        .filter(
            place ->
                !cells.placeOf(Edits.QUANTITY).equals(Optional.of(place))
                    && cells.textAt(cell.row(), place).length() <= LONGEST_CELL)
        .map(
            place -> {
              String heading =
                  cells.headingAt(place).isEmpty()
                      ? fields
                          .find(cell.key())
                          .map(field -> FieldView.label(field, texts))
                          .orElse(cell.key())
                      : cells.headingAt(place);
              return MachineView.Input.of(
                  "cell." + cell.row().number() + "." + place,
                  texts.get(list.place(cell.row().number())) + ", " + Texts.printable(heading),
                  cells.textAt(cell.row(), place));
            });
  }

  /** An axis's link ends in their hash, which tells whether it has changed since it was opened. */
  static Map<String, String> valuesOf(ListedAxis listed, AxisLinks links) {
    return links.of(
        listed.cases().stream().map(ListedAxis::draftOf).toList(), listed.group().hasCases());
  }

  /** With the bores, where the code has no place for them. */
  private static String codeOf(AxisView axis) {
    RowView row = axis.governing();
    Supplier<Calculation> calculation = axis.calculation();
    if (calculation != null && row.orderCode().equals(row.coupling())) {
      Assessment subject = calculation.get().subject();
      return Orders.code(subject).equals(row.orderCode()) ? Orders.line(subject) : row.orderCode();
    }
    return row.orderCode().isEmpty() ? row.coupling() : row.orderCode();
  }
}
