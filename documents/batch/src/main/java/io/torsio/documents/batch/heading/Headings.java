package io.torsio.documents.batch.heading;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.torsio.documents.table.Heading;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.InputFields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells above a column as a field with its unit. Immutable and thread-safe. */
public final class Headings {
  /** Parsing every field's names takes longer than reading a short list. */
  private static final LoadingCache<InputFields, Headings> BUILT =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(Headings::new));

  private static final Pattern HAS_UNIT =
      Pattern.compile("[\\[(/（［]|\\p{L}[ _,.]+(?i:[km]?N[·.]?c?m|rpm)$");

  private final Lexicon lexicon;
  private final FieldNames names;
  private final Set<String> quantities = new HashSet<>();
  private final Set<String> unitColumns;
  private final Set<String> harmless;

  public Headings(InputFields fields) {
    this(fields, Map.of());
  }

  private Headings(InputFields fields, Map<Field<?>, String> ofMotors) {
    lexicon = new Lexicon(fields.textsInAllLanguages());
    names = new FieldNames(fields, ofMotors, lexicon);
    Set<String> endings = lexicon.list("heading.quantity-ending");
    for (String name : lexicon.list("batch.quantity", "synonym.quantity", "heading.quantity")) {
      quantities.add(name);
      endings.forEach(ending -> quantities.add(name + ending));
    }
    unitColumns = lexicon.list("heading.unit");
    harmless = lexicon.list("heading.harmless");
  }

  /** Built once for these fields. */
  public static Headings of(InputFields fields) {
    return BUILT.getUnchecked(fields);
  }

  /** For a table of motors, which has only these fields, each for the column with that key. */
  public static Headings ofMotors(InputFields fields, Map<Field<?>, String> columns) {
    return new Headings(fields, columns);
  }

  /**
   * Whether the table lists axes. One of motors has no gearbox, and what stands around it is no
   * motor's figure.
   */
  public boolean areOfAxes() {
    return names.exactly(Fields.GEARBOX_RATIO.key()).isPresent();
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  public Optional<Meaning> read(String cell) {
    return read(List.of(HeaderCell.of(cell)));
  }

  /**
   * The cells from top to bottom: together if that makes a name, else the lowest that does alone.
   */
  public Optional<Meaning> read(List<HeaderCell> cells) {
    List<List<Label>> labels = cells.stream().map(Label::of).toList();
    List<Label> likeliest = labels.stream().map(each -> each.get(0)).toList();
    List<String> parts =
        likeliest.stream().map(Label::name).filter(name -> !name.isEmpty()).distinct().toList();
    Optional<Meaning> alone = Optional.empty();
    for (int row = cells.size() - 1; row >= 0 && alone.isEmpty(); row--) {
      alone = alone(cells, labels, row);
    }
    String joined = String.join(" ", parts);
    Field<?> together = parts.size() > 1 ? names.find(joined).orElse(null) : null;
    if (together == null || alone.filter(meaning -> meaning.field().equals(together)).isPresent()) {
      return alone;
    }
    return Optional.of(
        new Meaning(
            together, joined, units(cells, likeliest, together), false, isDoubtful(joined)));
  }

  public boolean names(String cell, Field<?> field) {
    return read(cell).filter(meaning -> meaning.field().equals(field)).isPresent();
  }

  /** The units in a heading, whatever it names. "Nm" and "rpm" need no brackets to be units. */
  public static List<String> unitsIn(List<HeaderCell> cells) {
    return cells.stream()
        .filter(cell -> !cell.shared() && (cell.isUnit() || HAS_UNIT.matcher(cell.text()).find()))
        .flatMap(cell -> Label.of(cell).get(0).units().stream())
        .filter(QuantityReader::isUnit)
        .toList();
  }

  public boolean isQuantity(String cell) {
    return Stream.of(Heading.plain(cell).split(" / ", -1))
        .flatMap(part -> Heading.readingsOf(part).stream())
        .anyMatch(heading -> quantities.contains(Spelling.fold(heading.name())));
  }

  public boolean speaksOfAQuantity(String cell) {
    return Lexicon.wordsOf(cell).stream().anyMatch(quantities::contains);
  }

  /** Whether a heading has the unit, the word or a symbol of the peak torque or of the speed. */
  public boolean suggests(List<HeaderCell> cells, Field<?> field) {
    Word word = field.dimension() == Dimension.TORQUE ? Word.TORQUE : Word.SPEED;
    Words alone = new Words(Set.of(word == Word.TORQUE ? Word.PEAK : word), Set.of());
    return cells.stream()
        .flatMap(cell -> Label.of(cell).stream())
        .anyMatch(
            label ->
                label.units().stream().anyMatch(unit -> fits(unit, field))
                    || lexicon.parse(label.name()).known().contains(word)
                    || lexicon.parse(label.name()).without(Word.MOTOR).equals(alone)
                    || names.nearest(label.name()).equals(Optional.of(field))
                    || (label.name().length() > 1 && names.isSymbolOf(label.name(), field)));
  }

  /** Whether it has a field's word in another sense, as "Lead time" has. */
  public boolean isHarmless(String cell) {
    return Heading.readingsOf(cell).stream()
        .anyMatch(heading -> harmless.contains(Spelling.fold(heading.name())));
  }

  public boolean isUnitColumn(String cell) {
    return Lexicon.wordsOf(cell).stream().anyMatch(unitColumns::contains);
  }

  /** Whether a cell could be part of a heading: it has a field's word, a symbol or a unit. */
  public boolean speaksOfAField(String cell) {
    return !Set.of(Word.ALARM).containsAll(lexicon.parse(cell).known())
        || read(cell).isPresent()
        || !unitsIn(List.of(HeaderCell.of(cell))).isEmpty();
  }

  /** Whether a name looks like a field's, above numbers or above anything. */
  public boolean looksLikeAField(String name, boolean aboveNumbers) {
    return lexicon.parse(name).known().stream().anyMatch(word -> aboveNumbers || word.isTelling());
  }

  /** The field that an unknown name is a slip of, or is the name of with a condition. */
  public Optional<Field<?>> nearest(String cell) {
    return Label.of(HeaderCell.of(cell)).stream()
        .flatMap(label -> names.nearest(label.name()).stream())
        .findFirst();
  }

  public static boolean isSymbol(String cell) {
    return FieldNames.isLikeASymbol(cell);
  }

  public static boolean fits(String unit, Field<?> field) {
    return field.kind() == Field.Kind.QUANTITY
        && (QuantityReader.isUnit(unit, field.dimension())
            || (field.equals(Fields.MAX_POSITION_ERROR)
                && QuantityReader.isUnit(unit, Dimension.ANGULAR_ERROR)));
  }

  /**
   * What stands above the name is a group. What stands below it must not make it another's name.
   */
  private Optional<Meaning> alone(List<HeaderCell> cells, List<List<Label>> labels, int row) {
    Meaning misfit = null;
    for (Label label : labels.get(row)) {
      Field<?> field = label.name().isEmpty() ? null : names.find(label.name()).orElse(null);
      List<Label> chosen = new ArrayList<>(labels.stream().map(each -> each.get(0)).toList());
      chosen.set(row, label);
      if (field != null
          && !(field.equals(Fields.MOTOR) && cells.get(row).shared() && row < cells.size() - 1)
          && goAlong(chosen, row, field)
          && !yieldsToAName(chosen, row)
          && !isOfSomethingElse(chosen, row, field)) {
        Meaning meaning =
            new Meaning(
                field,
                cells.get(row).text(),
                units(cells, chosen, field),
                names.exactly(label.name()).isPresent(),
                isDoubtful(label.name()));
        if (meaning.units().stream().allMatch(unit -> fits(unit, field))) {
          return Optional.of(meaning);
        }
        // "Temperature min" is another field, and not one in minutes.
        boolean qualifier =
            meaning.units().stream()
                .filter(unit -> !unit.contains("/") && !fits(unit, field))
                .anyMatch(unit -> !lexicon.parse(unit).known().isEmpty());
        misfit = misfit == null && !qualifier ? meaning : misfit;
      }
    }
    return Optional.ofNullable(misfit);
  }

  /**
   * A short text below that is no symbol may be a unit that is not known, and is then refused as
   * one.
   */
  private boolean goAlong(List<Label> labels, int row, Field<?> field) {
    for (int below = row + 1; below < labels.size(); below++) {
      Label label = labels.get(below);
      String name = label.name();
      if (name.isEmpty()
          || names.isSymbolOf(name, field)
          || names.isForeign(name)
          || names.find(name).equals(Optional.of(field))) {
        continue;
      }
      if (!fits(name, field) && !lexicon.parse(name).known().isEmpty()) {
        return false;
      }
      labels.set(below, new Label("", List.of(name)));
    }
    return true;
  }

  /** The peak torque under "Brake" is not the axis's. */
  private boolean isOfSomethingElse(List<Label> labels, int row, Field<?> field) {
    return field.kind() == Field.Kind.QUANTITY
        && Set.of(Dimension.TORQUE, Dimension.SPEED, Dimension.INERTIA).contains(field.dimension())
        && labels.subList(0, row).stream()
            .anyMatch(above -> lexicon.namesAnotherPart(above.name()));
  }

  /** Makers use the same symbols for different things. */
  private boolean yieldsToAName(List<Label> labels, int row) {
    return isSymbol(labels.get(row).name())
        && labels.subList(0, row).stream().anyMatch(above -> names.find(above.name()).isPresent());
  }

  /**
   * A column's own units win over a group's. A power of ten that stands apart belongs to the unit.
   */
  private List<String> units(List<HeaderCell> cells, List<Label> labels, Field<?> field) {
    List<String> own = new ArrayList<>();
    List<String> shared = new ArrayList<>();
    for (int row = 0; row < cells.size() && field.kind() == Field.Kind.QUANTITY; row++) {
      for (String unit : labels.get(row).units()) {
        boolean usable = fits(unit, field) || Label.isPowerOfTen(unit);
        if (usable
            || !(cells.get(row).shared()
                || names.isSymbolOf(unit, field)
                || names.find(unit).equals(Optional.of(field)))) {
          (cells.get(row).shared() ? shared : own).add(unit);
        }
      }
    }
    List<String> units =
        own.stream().allMatch(Label::isPowerOfTen)
            ? Stream.concat(own.stream(), shared.stream()).distinct().toList()
            : own.stream().distinct().toList();
    List<String> powers = units.stream().filter(Label::isPowerOfTen).toList();
    return powers.size() == 1 && units.size() == 2
        ? units.stream()
            .filter(unit -> !powers.contains(unit))
            .map(unit -> powers.get(0) + " " + unit)
            .toList()
        : units;
  }

  /** A capital N may just number the rows. */
  private static boolean isDoubtful(String name) {
    return name.equals("N");
  }
}
