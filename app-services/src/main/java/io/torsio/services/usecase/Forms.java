package io.torsio.services.usecase;

import com.google.common.collect.Maps;
import com.google.inject.Provider;
import io.torsio.catalog.Family;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Makers;
import io.torsio.services.Torsio;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisLinks;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.BareUnits;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.calculation.Revision;
import io.torsio.services.calculation.TorqueCurve;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.form.ComparisonView;
import io.torsio.services.view.form.Entries;
import io.torsio.services.view.form.EntryView;
import io.torsio.services.view.form.FormView;
import io.torsio.services.view.form.OpenedView;
import io.torsio.services.view.form.SideBySideView;
import io.torsio.services.view.selection.SelectionView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Selects for a form, which keeps what was typed and shows each fault at its field. Thread-safe.
 */
public final class Forms {
  private static final List<Field<?>> LEAD =
      List.of(
          Fields.MOTOR,
          Fields.PEAK_TORQUE,
          Fields.MOTOR_SHAFT,
          Fields.LOAD_SHAFT,
          Fields.DRIVE_TYPE,
          Fields.LOAD_TYPE,
          Fields.ID);
  private static final Set<Field.Group> USUAL =
      Set.of(
          Field.Group.DRIVE, Field.Group.SHAFTS, Field.Group.MECHANISM, Field.Group.INSTALLATION);

  private final AxisReader reader;
  private final Calculator calculator;
  private final InputFields fields;
  private final Catalogs catalogs;
  private final AxisLinks links;
  private final Provider<Torsio> torsio;

  @Inject
  Forms(
      AxisReader reader,
      Calculator calculator,
      InputFields fields,
      Catalogs catalogs,
      AxisLinks links,
      Provider<Torsio> torsio) {
    this.reader = reader;
    this.calculator = calculator;
    this.fields = fields;
    this.catalogs = catalogs;
    this.links = links;
    this.torsio = torsio;
  }

  public FormView fill(FormRequest request) throws IOException {
    Texts texts = request.select().texts();
    AxisInput input = reader.read(request.select().axis(), request.select().shortlist());
    int tab = request.tab() > 0 && request.tab() <= input.cases().size() ? request.tab() : 0;
    FormView.Answer answer = null;
    List<Derived> derived = List.of();
    List<Finding> faults = List.of();
    try {
      if (fields.all().stream().anyMatch(input.draft()::has)
          || !input.cases().isEmpty()
          || !input.faults().isEmpty()) {
        Calculation calculation = calculator.compare(input);
        SelectionView selection =
            SelectionView.of(calculation, fields, texts, request.select().detail());
        answer =
            new FormView.Answer(
                selection,
                ComparisonView.of(selection, request.sort(), texts),
                SideBySideView.of(selection.words(), request.sideBySide()));
        derived =
            tab == 0
                ? selection.input().workedOut()
                : calculation.subject().axis().cases().get(tab - 1).derived();
      }
    } catch (InvalidInputException e) {
      faults = e.faults();
    }

    Shortlist shortlist = input.shortlist();
    List<FamiliesView.Summary> families = catalogs.families(texts).families();
    Entries entries = new Entries(input, tab, derived, faults, fields, texts);
    List<Field<?>> lead =
        Stream.concat(Stream.<Field<?>>of(Fields.CASE).filter(name -> tab > 0), LEAD.stream())
            .filter(fields.all()::contains)
            .toList();
    return new FormView(
        tabs(input, tab, faults, texts),
        lead.stream().map(entries::of).toList(),
        groups(
            entries,
            !input.cases().isEmpty(),
            !shortlist.code().isBlank()
                && answer != null
                && !answer.selection().subject().suitable()),
        hidden(entries),
        makers(families, shortlist),
        shortlist.makers().isEmpty(),
        families.stream()
            .map(
                family ->
                    new FormView.Option(
                        family.code(),
                        family.title(),
                        shortlist.families().stream().anyMatch(family.code()::equalsIgnoreCase)))
            .toList(),
        Stream.of(Ranking.values())
            .map(
                each ->
                    new FormView.Option(
                        Ids.of(each),
                        texts.get("page.rank." + Ids.of(each)),
                        each == input.ranking()))
            .toList(),
        !shortlist.isOpen() || input.ranking() != Ranking.INERTIA,
        faults,
        answer,
        Maps.toMap(List.of(Language.values()), language -> sameValuesIn(language, input)));
  }

  /** Whether the file is a sheet or an application for {@link #open}, and not a table. */
  public boolean opens(InputFile file) throws IOException {
    return reader.isAxis(file);
  }

  /**
   * Reads a sheet or an application file.
   *
   * @throws InvalidInputException if it is neither, or damaged
   */
  public OpenedView open(InputFile file, Language numbers, Texts texts) throws IOException {
    AxisInput input =
        reader.read(new AxisRequest(numbers, Map.of(), List.of(), file, null, null), Shortlist.ALL);
    Map<String, String> link = links.of(input);
    List<String> notices = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    try {
      Revision revision = calculator.compare(input).revision();
      if (revision != null) {
        notices.add(
            revision.differs()
                ? texts.get(revision.message())
                : revision
                    .changedFigures()
                    .map(figures -> texts.get("case.same-answer", figures))
                    .orElse(texts.get("page.sheet-unchanged")));
      }
    } catch (InvalidInputException e) {
      // The form finds the faults of the values that it gets by itself.
      e.faults().stream()
          .filter(fault -> !link.containsKey(fault.field().replace(file.name() + ": ", "")))
          .forEach(faults::add);
    }
    input.remarks().forEach(remark -> notices.add(texts.get(remark.message())));
    return new OpenedView(link, faults, notices);
  }

  /** Every maker, with those ticked that take part. */
  public List<FormView.Option> makers(Shortlist shortlist, Texts texts) {
    return makers(catalogs.families(texts).families(), shortlist);
  }

  private List<FormView.Option> makers(List<FamiliesView.Summary> families, Shortlist shortlist) {
    List<String> named =
        shortlist.makers().isEmpty()
            ? torsio.get().catalog().families().stream().map(Makers::idOf).toList()
            : shortlist.makers();
    Map<String, FormView.Option> makers = new LinkedHashMap<>();
    for (FamiliesView.Summary summary : families) {
      Family family = summary.words().family();
      makers.computeIfAbsent(
          Makers.idOf(family),
          id ->
              new FormView.Option(
                  id,
                  family.maker(),
                  named.stream().anyMatch(maker -> Makers.names(maker, family))));
    }
    return List.copyOf(makers.values());
  }

  private static List<FormView.Tab> tabs(
      AxisInput input, int chosen, List<Finding> faults, Texts texts) {
    List<FormView.Tab> tabs = new ArrayList<>();
    for (int number = 0; number <= input.cases().size() && !input.cases().isEmpty(); number++) {
      String own = Axis.keyOf(number - 1, "");
      String name =
          number == 0
              ? texts.get("page.all-cases")
              : input
                  .cases()
                  .get(number - 1)
                  .own()
                  .typed(Fields.CASE)
                  .orElse(Integer.toString(number));
      tabs.add(
          new FormView.Tab(
              number,
              name,
              number == chosen,
              faults.stream().anyMatch(fault -> fault.field().startsWith(own))));
    }
    return tabs;
  }

  private Map<String, String> hidden(Entries entries) {
    Map<String, String> hidden = BareUnits.shownBy(entries.texts()).parameters();
    if (entries.input().curve() != null) {
      hidden.put(TorqueCurve.KEY, entries.input().curve().toString());
    }
    hidden.putAll(links.motorOf(entries.input().draft()));
    hidden.putAll(entries.unseen());
    return hidden;
  }

  /** A case's name stands on its tab, and nowhere else. */
  private List<FormView.Group> groups(Entries all, boolean hasCases, boolean asks) {
    List<FormView.Group> groups = new ArrayList<>();
    for (Field.Group group : Field.Group.values()) {
      List<EntryView> entries =
          fields.in(group).stream()
              .filter(
                  field ->
                      !LEAD.contains(field)
                          && (!field.equals(Fields.CASE)
                              || (!hasCases && all.input().draft().has(field))))
              .map(all::of)
              .toList();
      boolean open =
          entries.stream()
              .anyMatch(
                  each ->
                      !each.value().isEmpty()
                          || !each.inherited().isEmpty()
                          || !each.fault().isEmpty());
      if (!entries.isEmpty()) {
        boolean awaitsReply = group == Field.Group.CONFIRMED && asks;
        groups.add(
            new FormView.Group(Ids.of(group), open || awaitsReply, USUAL.contains(group), entries));
      }
    }
    return groups;
  }

  /** The values such as 1,400 that the language would read otherwise, written so that none can. */
  private Map<String, String> sameValuesIn(Language language, AxisInput input) {
    Map<String, String> rewrites = new HashMap<>();
    for (int at = -1; at < input.cases().size(); at++) {
      Draft own = at < 0 ? input.draft() : input.cases().get(at).own();
      Draft whole = at < 0 ? own : input.draftOf(at);
      for (Field<?> field : fields.all()) {
        if (own.has(field)
            && whole.value(field).orElse(null) instanceof Quantity
            && !whole
                .copy()
                .put(fields.reader(field, language), whole.typed(field).orElseThrow())
                .value(field)
                .equals(whole.value(field))) {
          rewrites.put(
              at < 0 ? field.key() : Axis.keyOf(at, field.key()),
              whole.exactly(field).orElseThrow().replace('.', language.decimalMark()));
        }
      }
    }
    return rewrites;
  }
}
