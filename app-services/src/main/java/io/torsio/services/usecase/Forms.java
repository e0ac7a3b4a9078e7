package io.torsio.services.usecase;

import io.torsio.catalog.Family;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Makers;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculation;
import io.torsio.services.calculation.TorqueCurve;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.Ids;
import io.torsio.services.spi.Choice;
import io.torsio.services.view.ComparisonView;
import io.torsio.services.view.EntryView;
import io.torsio.services.view.FamiliesView;
import io.torsio.services.view.FormView;
import io.torsio.services.view.SelectionView;
import io.torsio.services.view.SideBySideView;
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
import java.util.Set;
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
  private static final Set<String> SLIPS = Set.of("note.light-rotor", "note.inertia-ratio");
  private static final Inertia LARGEST_SLIP = new Inertia(1e-5);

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
        refuseSlips(calculation, request.select().axis());
        SelectionView selection =
            SelectionView.of(calculation, fields, texts, request.select().detail());
        answer =
            new FormView.Answer(
                selection,
                ComparisonView.of(selection, request.sort(), texts),
                SideBySideView.of(selection.words(), request.sideBySide()));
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
    Function<Field<?>, EntryView> entries = entries(draft, derived, faults, texts);
    return new FormView(
        LEAD.stream().map(entries).toList(),
        groups(entries),
        hidden(input),
        makers(families, choice),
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

  private static List<FormView.Option> makers(List<FamiliesView.Summary> families, Choice choice) {
    Map<String, FormView.Option> makers = new LinkedHashMap<>();
    for (FamiliesView.Summary summary : families) {
      Family family = summary.words().family();
      makers.computeIfAbsent(
          Makers.idOf(family),
          id ->
              new FormView.Option(
                  id,
                  family.maker(),
                  choice.makers().stream().anyMatch(maker -> Makers.names(maker, family))));
    }
    return List.copyOf(makers.values());
  }

  /**
   * The form takes kg·cm², so a number from a datasheet in kg·m² is ten thousand times too small.
   */
  private static void refuseSlips(Calculation calculation, AxisRequest typed) {
    boolean suspect =
        typed.fields().containsKey(AxisReader.INERTIA_UNIT)
            && calculation.warnings().stream()
                .anyMatch(warning -> SLIPS.contains(warning.message().key()));
    List<Finding> faults = new ArrayList<>();
    for (Field<Inertia> field :
        suspect ? List.of(Fields.MOTOR_INERTIA, Fields.LOAD_INERTIA) : List.<Field<Inertia>>of()) {
      String number = typed.fields().getOrDefault(field.key(), "").strip();
      if (EntryView.isBare(number)
          && calculation
              .input()
              .draft()
              .value(field)
              .filter(inertia -> inertia.value() < LARGEST_SLIP.value())
              .isPresent()) {
        faults.add(Finding.of(field.key(), "page.inertia-slip", number));
      }
    }
    InvalidInputException.throwIfAny(faults);
  }

  private static Map<String, String> hidden(AxisInput input) {
    Map<String, String> hidden =
        new LinkedHashMap<>(Map.of(AxisReader.INERTIA_UNIT, EntryView.INERTIA_UNIT));
    if (input.curve() != null) {
      hidden.put(TorqueCurve.KEY, input.curve().toString());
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
