package io.torsio.services.usecase;

import io.torsio.catalog.Family;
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
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.calculation.TorqueCurve;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.form.ComparisonView;
import io.torsio.services.view.form.EntryView;
import io.torsio.services.view.form.FormView;
import io.torsio.services.view.form.SideBySideView;
import io.torsio.services.view.selection.SelectionView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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
          Fields.LOAD_TYPE);

  private final AxisReader reader;
  private final Calculator calculator;
  private final InputFields fields;
  private final Catalogs catalogs;

  @Inject
  Forms(AxisReader reader, Calculator calculator, InputFields fields, Catalogs catalogs) {
    this.reader = reader;
    this.calculator = calculator;
    this.fields = fields;
    this.catalogs = catalogs;
  }

  public FormView fill(FormRequest request) throws IOException {
    Texts texts = request.select().texts();
    AxisInput input = reader.read(request.select().axis(), request.select().shortlist());
    Draft draft = input.draft();
    FormView.Answer answer = null;
    List<Derived> derived = List.of();
    List<Finding> faults = List.of();
    try {
      if (fields.all().stream().anyMatch(draft::has)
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
        derived = selection.input().workedOut();
      }
    } catch (InvalidInputException e) {
      faults = e.faults();
    }
    Shortlist shortlist = input.shortlist();
    Map<Language, Map<String, String>> rewrites = new EnumMap<>(Language.class);
    for (Language language : Language.values()) {
      Map<String, String> changed = sameValuesIn(language, draft);
      for (int at = 0; at < input.cases().size(); at++) {
        for (Map.Entry<String, String> own :
            sameValuesIn(language, input.cases().get(at).own()).entrySet()) {
          changed.put(Axis.keyOf(at, own.getKey()), own.getValue());
        }
      }
      rewrites.put(language, changed);
    }
    List<FamiliesView.Summary> families = catalogs.families(texts).families();
    Function<Field<?>, EntryView> entries = entries(draft, derived, faults, texts);
    List<FormView.Option> named = new ArrayList<>();
    for (FamiliesView.Summary family : families) {
      boolean chosen = shortlist.families().stream().anyMatch(family.code()::equalsIgnoreCase);
      named.add(new FormView.Option(family.code(), family.title(), chosen));
    }
    List<FormView.Option> rankings = new ArrayList<>();
    for (Ranking each : Ranking.values()) {
      String label = texts.get("page.rank." + Ids.of(each));
      rankings.add(new FormView.Option(Ids.of(each), label, each == input.ranking()));
    }
    return new FormView(
        LEAD.stream().map(entries).toList(),
        groups(entries),
        hidden(input, texts),
        makers(families, shortlist),
        named,
        rankings,
        !shortlist.isOpen() || input.ranking() != Ranking.INERTIA,
        faults,
        answer,
        rewrites);
  }

  private static List<FormView.Option> makers(
      List<FamiliesView.Summary> families, Shortlist shortlist) {
    Map<String, FormView.Option> makers = new LinkedHashMap<>();
    for (FamiliesView.Summary summary : families) {
      Family family = summary.words().family();
      makers.computeIfAbsent(
          Makers.idOf(family),
          id ->
              new FormView.Option(
                  id,
                  family.maker(),
                  shortlist.makers().stream().anyMatch(maker -> Makers.names(maker, family))));
    }
    return List.copyOf(makers.values());
  }

  private Map<String, String> hidden(AxisInput input, Texts texts) {
    Map<String, String> hidden =
        new LinkedHashMap<>(Map.of(AxisReader.INERTIA_UNIT, EntryView.INERTIA_UNIT));
    if (input.curve() != null) {
      hidden.put(TorqueCurve.KEY, input.curve().toString());
    }
    for (int at = 0; at < input.cases().size(); at++) {
      Draft own = input.cases().get(at).own();
      Function<Field<?>, EntryView> entries = entries(own, List.of(), List.of(), texts);
      for (Field<?> field : fields.all().stream().filter(own::has).toList()) {
        hidden.put(Axis.keyOf(at, field.key()), entries.apply(field).value());
      }
    }
    return hidden;
  }

  private Function<Field<?>, EntryView> entries(
      Draft draft, List<Derived> derived, List<Finding> faults, Texts texts) {
    Map<String, String> rewritten = sameValuesIn(texts.language(), draft);
    return field ->
        EntryView.of(
            field,
            draft,
            rewritten.getOrDefault(field.key(), draft.typed(field).orElse("")),
            derived,
            faults,
            texts);
  }

  private List<FormView.Group> groups(Function<Field<?>, EntryView> entry) {
    List<FormView.Group> groups = new ArrayList<>();
    for (Field.Group group : Field.Group.values()) {
      List<EntryView> entries =
          fields.in(group).stream().filter(field -> !LEAD.contains(field)).map(entry).toList();
      boolean open =
          entries.stream().anyMatch(each -> !each.value().isEmpty() || !each.fault().isEmpty());
      if (!entries.isEmpty()) {
        groups.add(new FormView.Group(Ids.of(group), open, entries));
      }
    }
    return groups;
  }

  /** The values such as 1,400 that the language would read otherwise, written so that none can. */
  private Map<String, String> sameValuesIn(Language language, Draft draft) {
    Map<String, String> rewrites = new HashMap<>();
    for (Field<?> field : fields.all()) {
      if (draft.has(field) && draft.value(field).orElse(null) instanceof Quantity meant) {
        Draft other =
            draft.copy().put(fields.reader(field, language), draft.typed(field).orElseThrow());
        if (!other.value(field).equals(Optional.of(meant))) {
          rewrites.put(field.key(), FieldReader.asText(meant).replace('.', language.decimalMark()));
        }
      }
    }
    return rewrites;
  }
}
