package io.torsio.services.usecase;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.services.Makers;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.Choice;
import io.torsio.services.view.ComparisonView;
import io.torsio.services.view.EntryView;
import io.torsio.services.view.FamiliesView;
import io.torsio.services.view.FormView;
import io.torsio.services.view.SelectionView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Selects for a form, which keeps what was typed and shows each fault at its field. Thread-safe.
 */
public final class Forms {
  private final AxisReader reader;
  private final InputFields fields;
  private final Catalogue catalogue;

  @Inject
  Forms(AxisReader reader, InputFields fields, Catalogue catalogue) {
    this.reader = reader;
    this.fields = fields;
    this.catalogue = catalogue;
  }

  public FormView fill(FormRequest request) throws IOException {
    Texts texts = request.select().texts();
    AxisInput input = reader.read(request.select().axis(), request.select().shortlist());
    Draft draft = input.draft();
    FormView.Answer answer = null;
    List<Derived> derived = List.of();
    List<Finding> faults = List.of();
    try {
      if (fields.all().stream().anyMatch(draft::has) || !draft.faultsSoFar().isEmpty()) {
        Calculation calculation = input.select();
        SelectionView selection =
            SelectionView.of(calculation, fields, texts, request.select().detail());
        answer =
            new FormView.Answer(selection, ComparisonView.of(selection, request.sort(), texts));
        derived = calculation.selection().application().derived();
      }
    } catch (InvalidInputException e) {
      faults = e.faults();
    }
    Choice choice = input.choice();
    Map<Language, Map<String, String>> rewrites = new EnumMap<>(Language.class);
    for (Language language : Language.values()) {
      rewrites.put(language, sameValuesIn(language, draft));
    }
    List<FamiliesView.Summary> families = catalogue.families(texts).families();
    return new FormView(
        groups(draft, derived, faults, texts),
        families.stream()
            .map(family -> family.words().family())
            .map(
                family ->
                    new FormView.Option(
                        Makers.idOf(family),
                        family.maker(),
                        choice.makers().stream().anyMatch(maker -> Makers.names(maker, family))))
            .collect(
                Collectors.toMap(
                    FormView.Option::id,
                    option -> option,
                    (first, later) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .toList(),
        families.stream()
            .map(
                family ->
                    new FormView.Option(
                        family.code(),
                        family.title(),
                        choice.families().stream().anyMatch(family.code()::equalsIgnoreCase)))
            .toList(),
        Arrays.stream(Ranking.values())
            .map(
                each ->
                    new FormView.Option(
                        Ids.of(each),
                        texts.get("page.rank." + Ids.of(each)),
                        each == choice.ranking()))
            .toList(),
        !choice.equals(Choice.USUAL),
        faults,
        answer,
        rewrites);
  }

  private List<FormView.Group> groups(
      Draft draft, List<Derived> derived, List<Finding> faults, Texts texts) {
    Map<String, String> rewritten = sameValuesIn(texts.language(), draft);
    List<FormView.Group> groups = new ArrayList<>();
    for (Field.Group group : Field.Group.values()) {
      List<EntryView> entries =
          fields.in(group).stream()
              .map(
                  field ->
                      EntryView.of(
                          field,
                          draft,
                          rewritten.getOrDefault(field.key(), draft.typed(field).orElse("")),
                          derived,
                          faults,
                          texts))
              .toList();
      boolean open =
          group == Field.Group.DRIVE
              || group == Field.Group.SHAFTS
              || entries.stream()
                  .anyMatch(entry -> !entry.value().isEmpty() || !entry.fault().isEmpty());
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
