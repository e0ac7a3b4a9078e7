package io.torsio.http.page;

import io.torsio.catalog.Figure;
import io.torsio.documents.drawing.Sketch;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.Selection;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.wording.ResultWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The selection page: the form as the address fills it, and its answer or its faults. */
public final class SelectionView {
  /** The columns of the comparison, by each of which it can be sorted. */
  public static final List<Figure<?>> COLUMNS =
      List.of(Figure.NOMINAL_TORQUE, Figure.INERTIA, Figure.TORSIONAL_STIFFNESS, Figure.LENGTH);

  private final Torsio torsio;
  private final Frame frame;
  private final Draft draft;
  private final List<String> families;
  private final Ranking ranking;
  private final String sort;
  private final List<Finding> faults = new ArrayList<>();
  private final @Nullable Selection selection;

  SelectionView(Call call, Torsio torsio) {
    this.torsio = torsio;
    Query query = call.query();
    Texts texts = call.texts(torsio.fields());
    families = query.families();
    ranking = query.choice("rank", Ranking.INERTIA);
    sort = query.get("sort").orElse("");
    draft = query.asFields(torsio.fields());
    frame = new Frame(Frame.HOME, texts, query, this::sameValuesIn);
    Selection selected = null;
    try {
      boolean blank =
          torsio.fields().all().stream().noneMatch(draft::has) && draft.faultsSoFar().isEmpty();
      selected = blank ? null : torsio.select(draft, families, ranking);
    } catch (InvalidInputException e) {
      faults.addAll(e.faults());
    }
    selection = selected;
  }

  public Frame frame() {
    return frame;
  }

  public Torsio torsio() {
    return torsio;
  }

  public Optional<Selection> selection() {
    return Optional.ofNullable(selection);
  }

  public List<Finding> faults() {
    return faults;
  }

  public List<String> families() {
    return families;
  }

  public Ranking ranking() {
    return ranking;
  }

  public String sort() {
    return sort;
  }

  public String typed(Field<?> field) {
    return draft.typed(field).orElse("");
  }

  /** The id of a choice that was understood, else what was typed. */
  public String chosen(Field<?> field) {
    return draft.value(field).map(Object::toString).orElse(typed(field));
  }

  /** Whether a folded group has anything to show. */
  public boolean isInUse(Field.Group group) {
    return torsio.fields().in(group).stream()
        .anyMatch(field -> draft.has(field) || !fault(field).isEmpty());
  }

  /** Empty if the field has none. */
  public String fault(Field<?> field) {
    return faults.stream()
        .filter(fault -> fault.field().equals(field.key()))
        .map(fault -> frame.texts().get(fault.message()))
        .collect(Collectors.joining(" "));
  }

  /** What a quantity was understood as, or derived as. */
  public String echo(Field<?> field) {
    ResultWords words = new ResultWords(frame.texts());
    if (draft.has(field)) {
      return field.kind() == Field.Kind.QUANTITY
          ? draft.value(field).map(value -> "= " + words.value(field, value)).orElse("")
          : "";
    }
    return selection().stream()
        .flatMap(result -> result.application().derived().stream())
        .filter(derived -> derived.field().equals(field))
        .map(
            derived ->
                frame.texts().notation().quantity(derived.value(), 4) + " " + words.source(derived))
        .findFirst()
        .orElse("");
  }

  /** The unit of a bare number. */
  public String unit(Field<?> field) {
    if (field.dimension() == Dimension.SPEED) {
      return frame.texts().notation().unit(Dimension.SPEED);
    }
    return field.equals(Fields.MAX_POSITION_ERROR) ? "µm | ″" : field.dimension().unit();
  }

  /** Whether the value was typed with a unit, beside which that of a bare number would mislead. */
  public boolean hasOwnUnit(Field<?> field) {
    return draft.value(field).isPresent() && !typed(field).matches("[-+±Ø0-9.,eE' ]*");
  }

  /**
   * The mechanisms that a field is shown for, parted by spaces; null for a field that is always
   * shown.
   */
  public @Nullable String mechanisms(Field<?> field) {
    if (field.group() != Field.Group.MECHANISM || field.equals(Fields.MECHANISM)) {
      return null;
    }
    return Arrays.stream(Mechanism.values())
        .filter(mechanism -> mechanism.takes(field))
        .map(Mechanism::toString)
        .collect(Collectors.joining(" "));
  }

  /** All couplings in the order of the chosen column, falling if its key has a minus before it. */
  public List<Assessment> compared() {
    List<Assessment> rows = new ArrayList<>(selection().orElseThrow().candidates());
    String key = sort.replaceFirst("^-", "");
    Comparator<Assessment> order =
        COLUMNS.stream()
            .filter(figure -> figure.key().equals(key))
            .map(
                figure ->
                    Comparator.comparingDouble(
                        (Assessment row) ->
                            row.coupling()
                                .get(figure)
                                .map(Quantity::value)
                                .orElse(Double.POSITIVE_INFINITY)))
            .findFirst()
            .orElse(
                Comparator.comparingDouble(
                    row ->
                        key.equals("utilisation")
                            ? row.governing().utilisation().orElse(Double.POSITIVE_INFINITY)
                            : 0));
    rows.sort(sort.startsWith("-") ? order.reversed() : order);
    return rows;
  }

  public String sortLink(String key) {
    return frame.with("sort", sort.equals(key) && !key.isEmpty() ? "-" + key : key) + "#compare";
  }

  /** Marks the column by which the comparison is sorted. */
  public String arrow(String key) {
    return sort.equals(key) ? " ▲" : sort.equals("-" + key) ? " ▼" : "";
  }

  public String sketch(Assessment assessment) {
    return Sketch.of(
        assessment.coupling(),
        assessment.application().get(Fields.MOTOR_SHAFT),
        assessment.application().get(Fields.LOAD_SHAFT),
        frame.texts());
  }

  /**
   * The best coupling is not named, so that its sheet chooses anew. Imperial units go with Letter
   * paper.
   */
  public String sheetLink(Assessment assessment) {
    Map<String, String> changes = new HashMap<>(sameValuesIn(frame.texts().language()));
    changes.putAll(
        Map.of(
            "sort",
            "",
            "code",
            assessment.equals(selection().orElseThrow().best())
                ? ""
                : assessment.coupling().designation(),
            "lang",
            frame.texts().language().tag(),
            "paper",
            frame.texts().units() == UnitSystem.IMPERIAL ? "letter" : ""));
    return "sheet" + frame.query().with(changes);
  }

  /**
   * What a form field holds, written so that this page's language reads it as the address meant it.
   */
  public String shown(Field<?> field) {
    return sameValueIn(frame.texts().language(), field).orElse(typed(field));
  }

  private Map<String, String> sameValuesIn(Language language) {
    Map<String, String> rewrites = new HashMap<>();
    torsio
        .fields()
        .all()
        .forEach(
            field ->
                sameValueIn(language, field).ifPresent(text -> rewrites.put(field.key(), text)));
    return rewrites;
  }

  /** A value such as 1,400 that another language would read otherwise, written so that none can. */
  private Optional<String> sameValueIn(Language language, Field<?> field) {
    if (!(draft.value(field).orElse(null) instanceof Quantity meant)) {
      return Optional.empty();
    }
    Draft other = draft.copy().put(torsio.fields().reader(field, language), typed(field));
    if (other.value(field).equals(Optional.of(meant))) {
      return Optional.empty();
    }
    return Optional.of(FieldReader.asText(meant).replace('.', language.decimalMark()));
  }
}
