package io.torsio.documents.machine;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.torsio.documents.batch.AxisView;
import io.torsio.documents.batch.Batches;
import io.torsio.documents.batch.cases.Grouping;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.AxisLinks;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Carries out what a form asks of a machine's axes: to count, remove, copy or save one. Not
 * thread-safe.
 */
final class AxisActions {
  private static final Pattern QUANTITY = Pattern.compile("quantity\\.([0-9]{1,15})\\.\\w+");

  private final Machine machine;
  private final MachineRequest request;
  private final Texts texts;
  private final Map<Long, String> quantities = new HashMap<>();
  private final Multiset<String> names = HashMultiset.create();

  /** What to tell the user. */
  final List<String> notices = new ArrayList<>();

  /** The first row of the axis that was saved or made; 0 if there is none. */
  long changed;

  AxisActions(Machine machine, MachineRequest request) {
    this.machine = machine;
    this.request = request;
    texts = request.texts();
    request
        .form()
        .forEach(
            (name, value) -> {
              Matcher quantity = QUANTITY.matcher(name);
              if (quantity.matches() && MachineView.Input.isChanged(name, value)) {
                quantities.put(Long.valueOf(quantity.group(1)), value.strip());
              }
            });
  }

  /**
   * An axis that is not there any more, or is another machine's, is saved as a new one.
   *
   * @param saved each case of the axis that is to be saved; none if that is not asked for
   */
  void carryOut(List<Draft> saved, Batches batches, AxisLinks links) throws IOException {
    String action = request.action();
    if (quantities.isEmpty() && saved.isEmpty() && !action.matches("remove|copy")) {
      return;
    }
    // A link has the machine's id, the axis's first row and the hash of its values.
    List<String> link = List.of(request.subject().split("\\.", -1));
    boolean linked = link.size() == 3 && link.get(0).equals(machine.id);
    String subject = linked ? link.get(1) : request.subject();
    String given = saved.isEmpty() ? "" : saved.get(0).typed(Fields.ID).orElse("");
    Predicate<AxisView> inRow = axis -> subject.equals(Long.toString(axis.row()));
    Predicate<AxisView> namesake =
        axis -> linked && Grouping.plain(axis.name()).equals(Grouping.plain(given));
    List<AxisView> touched = new ArrayList<>();
    MachineRun run =
        MachineRun.of(
            machine,
            batches,
            texts,
            axis -> {
              names.add(Grouping.plain(axis.name()));
              if (inRow.or(namesake).test(axis) || quantities.containsKey(axis.row())) {
                touched.add(axis);
              }
            });
    if (run.list == null) {
      notices.add(texts.get("page.not-changed"));
      return;
    }
    AxisEditor editor = new AxisEditor(machine.edits, run.list);
    AxisView meant =
        Stream.of(inRow, namesake)
            .flatMap(test -> touched.stream().filter(test))
            .findFirst()
            .orElse(null);
    touched.stream()
        .filter(axis -> quantities.containsKey(axis.row()))
        .forEach(axis -> editor.count(axis.listed(), quantities.getOrDefault(axis.row(), "")));
    boolean sound = meant != null && meant.calculation() != null;
    if (!saved.isEmpty() && meant != null && sound) {
      names.remove(Grouping.plain(meant.name()));
      // An axis of one row can do without the name that it never had.
      String name = given.isEmpty() && saved.size() == 1 ? "" : unused(given);
      boolean asOpened =
          Integer.toHexString(AxisLines.valuesOf(meant.listed(), links).hashCode())
              .equals(link.get(link.size() - 1));
      changed = editor.replace(meant.listed(), named(saved, name));
      notices.add(
          texts.get(
              asOpened ? "page.saved" : "page.saved-over", name.isEmpty() ? meant.name() : name));
    } else if (!saved.isEmpty()) {
      String name = unused(given);
      changed = editor.add(named(saved, name));
      notices.add(texts.get("page.added", name));
    } else if (meant != null && action.equals("remove")) {
      editor.remove(meant.listed());
      notices.add(texts.get("page.removed", meant.name()));
    } else if (meant != null && sound && action.equals("copy")) {
      String name = unused(meant.name());
      changed = editor.copy(meant.listed(), name);
      notices.add(texts.get("page.added", name));
    }
  }

  private static List<Draft> named(List<Draft> cases, String name) {
    return cases.stream()
        .map(draft -> name.isEmpty() ? draft : draft.copy().put(Fields.ID, name))
        .toList();
  }

  /** Two axes of one name would be taken for the cases of one. */
  private String unused(String wish) {
    String stem = wish.isBlank() ? texts.get("field.id") : wish;
    String name = wish;
    for (int number = wish.isBlank() ? names.size() + 1 : 2;
        name.isBlank() || names.contains(Grouping.plain(name));
        number++) {
      name = stem + " " + number;
    }
    return name;
  }
}
