package io.torsio.services.input;

import io.torsio.catalog.Coupling;
import io.torsio.files.json.Literal;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Percentage;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import io.torsio.selection.axis.Load;
import io.torsio.selection.axis.MotorFigures;
import io.torsio.selection.axis.Recording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An application as it was typed, not yet read. A later value for a field replaces an earlier one,
 * so flags win over a file and a cell over a flag. Faults are held back until all are known. Not
 * thread-safe.
 */
public final class Draft {

  /** Matches an offset written with ± or as an upper bound; either holds in both directions. */
  static final Pattern BOTH_WAYS = Pattern.compile("(?i)[±<≤]|\\+ ?/? ?[-−]|max");

  private final InputFields fields;
  private final Language language;

  private final Map<Field<?>, Entry> entries = new LinkedHashMap<>();

  private final List<Finding> faults = new ArrayList<>();
  private @Nullable Recording recording;
  private @Nullable Coupling named;
  private Function<String, MotorFigures> motors = MotorLookup.BUNDLED;

  private Function<String, Optional<Fitted>> couplings = code -> Optional.empty();

  record Entry(FieldReader reader, Object raw) {}

  Draft(InputFields fields, Language language) {
    this.fields = fields;
    this.language = language;
  }

  /**
   * Sets a field.
   *
   * @param raw a {@code String} as typed, a {@code Double} in the field's unit, a {@code Boolean},
   *     or a {@code Quantity}. A number without a unit is refused at a size that shows another unit
   *     to be meant; a {@code Quantity} never is
   */
  public Draft put(Field<?> field, Object raw) {
    return put(fields.reader(field, language), raw);
  }

  /** Sets a field whose column has a unit or a decimal mark of its own. */
  public Draft put(FieldReader reader, Object raw) {
    // A number keeps its spelling only where it is a name.
    boolean counts = raw instanceof Literal && reader.field().kind() != Field.Kind.TEXT;
    entries.put(reader.field(), new Entry(reader, counts ? ((Literal) raw).doubleValue() : raw));
    return this;
  }

  /** Finds a field by key or flag, ignoring case. An unknown name is noted as a fault. */
  public Optional<Field<?>> field(String name) {
    Optional<Field<?>> field = fields.find(name);
    if (field.isEmpty()) {
      faults.add(fields.unknown(name));
    }
    return field;
  }

  /** Adds faults that were found on the way, to be reported with the others. */
  public Draft refuse(List<Finding> found) {
    faults.addAll(found);
    return this;
  }

  /** Sets the function that looks up a motor's type number, in place of the bundled table. */
  public Draft motors(Function<String, MotorFigures> lookup) {
    motors = lookup;
    return this;
  }

  /**
   * How the order code of a fitted coupling is read. Without it, none is checked.
   *
   * @since 1.2.0
   */
  public Draft couplings(Function<String, Optional<Fitted>> lookup) {
    couplings = lookup;
    return this;
  }

  /**
   * Sets those of another draft's fields that pass a test.
   *
   * @since 1.2.0
   */
  public Draft take(Draft other, Predicate<Field<?>> which) {
    other.entries.forEach(
        (field, entry) -> {
          if (which.test(field)) {
            entries.put(field, entry);
          }
        });
    return this;
  }

  /**
   * A copy, with another draft's values and faults laid over it.
   *
   * @since 1.2.0
   */
  public Draft under(Draft other) {
    return copy().take(other, field -> true).refuse(other.faults);
  }

  /**
   * Takes a field's value out again.
   *
   * @since 1.2.0
   */
  public void remove(Field<?> field) {
    entries.remove(field);
  }

  /** Returns the faults of looking up that type number, and none if the motor is known. */
  public List<Finding> faultsOfMotor(String number) {
    return faultsOf(() -> Application.builder().motor(motors.apply(number)));
  }

  /**
   * The figures of its motor, if it has one that is known.
   *
   * @since 1.2.0
   */
  public Optional<MotorFigures> motor() {
    return value(Fields.MOTOR).filter(number -> faultsOfMotor(number).isEmpty()).map(motors);
  }

  /**
   * A field's value as a text that another reader takes for the same, whatever its language: as it
   * was typed if that will do, and else exactly. Empty if the field is not set.
   *
   * @since 1.2.0
   */
  public Optional<String> spelled(FieldReader other) {
    return Optional.ofNullable(entries.get(other.field()))
        .map(entry -> new Respelling(this, entry).forAnyLanguage(other));
  }

  /**
   * A field's value with its unit and all its digits. Empty if the field is not set.
   *
   * @since 1.2.0
   */
  public Optional<String> exactly(Field<?> field) {
    return Optional.ofNullable(entries.get(field))
        .map(entry -> new Respelling(this, entry).exact());
  }

  /**
   * Names the one coupling for which what the maker has confirmed counts.
   *
   * @since 1.2.0
   */
  public Draft about(Coupling coupling) {
    named = coupling;
    return this;
  }

  public Draft recording(Recording recording) {
    this.recording = recording;
    return this;
  }

  /** Gives the {@code Double}s so far their fields' units, so none is refused as a unit slip. */
  public Draft trustNumbers() {
    entries.replaceAll(
        (field, entry) ->
            entry.raw instanceof Double
                    && field.kind() == Field.Kind.QUANTITY
                    && !field.equals(Fields.MAX_POSITION_ERROR)
                ? new Entry(entry.reader, entry.reader.read(entry.raw, field.dimension()))
                : entry);
    return this;
  }

  public Draft copy() {
    Draft copy = new Draft(fields, language);
    copy.entries.putAll(entries);
    copy.faults.addAll(faults);
    copy.recording = recording;
    copy.motors = motors;
    copy.named = named;
    copy.couplings = couplings;
    return copy;
  }

  /** The language whose decimal mark its numbers are read by. */
  public Language language() {
    return language;
  }

  public boolean has(Field<?> field) {
    return entries.containsKey(field);
  }

  /**
   * The field's value as it was typed; a bare number of a column has the column's unit behind it.
   */
  public Optional<String> typed(Field<?> field) {
    return Optional.ofNullable(entries.get(field)).map(entry -> entry.reader.asTyped(entry.raw));
  }

  /**
   * The field's value if it was given, can be read and is in its range, whatever the other fields
   * hold.
   */
  public <T> Optional<T> value(Field<T> field) {
    Application.Builder builder = Application.builder();
    List<Finding> ignored = new ArrayList<>();
    read(Fields.MECHANISM, builder, ignored);
    return Optional.ofNullable(read(field, builder, ignored))
        .filter(value -> field.faultOf(value).isEmpty());
  }

  /**
   * Reads and validates everything.
   *
   * @throws InvalidInputException with every fault, each field's once
   */
  public Application application() {
    return builder().build();
  }

  /** Like {@link #application}, for the mechanism alone. */
  public Load load() {
    return builder().buildLoad();
  }

  /** The faults of the values that are there, for a draft that is only part of an application. */
  public List<Finding> faultsSoFar() {
    List<Finding> found = new ArrayList<>(faults);
    Application.Builder builder = Application.builder();
    read(Fields.MECHANISM, builder, new ArrayList<>());
    for (Field<?> field : entries.keySet()) {
      Object value = waitsForTheRest(field) ? null : read(field, builder, found);
      if (value != null) {
        field.faultOf(value).ifPresent(fault -> found.add(new Finding(field.key(), fault)));
      }
    }
    lookUp(Application.builder(), found);
    return found;
  }

  /** A position error needs the mechanism to be read, and a peak in percent the rated torque. */
  private boolean waitsForTheRest(Field<?> field) {
    Entry entry = Objects.requireNonNull(entries.get(field));
    try {
      return field.equals(Fields.MAX_POSITION_ERROR)
          ? !has(Fields.MECHANISM)
          : !has(Fields.RATED_TORQUE)
              && field.equals(Fields.PEAK_TORQUE)
              && entry.reader.read(entry.raw, field.dimension()) instanceof Percentage;
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }

  /**
   * Reads every value into a builder. Faults are thrown only when that builder is built.
   *
   * @since 1.2.0
   */
  public Application.Builder builder() {
    List<Finding> found = new ArrayList<>(faults);
    Application.Builder builder = Application.builder();
    read(Fields.MECHANISM, builder, found);
    for (Field<?> field : entries.keySet()) {
      if (!field.equals(Fields.MECHANISM)) {
        read(field, builder, found);
      }
    }
    lookUp(builder, found);
    if (named != null) {
      builder.about(named);
    }
    for (ShaftText shaft : ShaftText.BOTH) {
      Entry entry = entries.get(shaft.diameter());
      if (entry != null && (found.isEmpty() || value(shaft.diameter()).isPresent())) {
        shaft.read(entry, this, fields, builder);
      }
    }
    Entry axial = entries.get(Fields.AXIAL);
    if (axial != null && BOTH_WAYS.matcher(axial.raw.toString()).find()) {
      builder.set(Fields.AXIAL_BOTH_WAYS, true);
    }
    if (recording != null) {
      builder.recording(recording);
    }
    found.forEach(builder::refuse);
    return builder;
  }

  /** Looks up the motor and the fitted coupling by their texts, and collects any faults. */
  private void lookUp(Application.Builder builder, List<Finding> found) {
    if (has(Fields.MOTOR)) {
      value(Fields.MOTOR)
          .ifPresent(number -> found.addAll(faultsOf(() -> builder.motor(motors.apply(number)))));
    }
    if (has(Fields.FITTED)) {
      value(Fields.FITTED)
          .ifPresent(
              code ->
                  found.addAll(faultsOf(() -> couplings.apply(code).ifPresent(builder::fitted))));
    }
  }

  private static List<Finding> faultsOf(Runnable lookUp) {
    try {
      lookUp.run();
      return List.of();
    } catch (InvalidInputException e) {
      return e.faults();
    }
  }

  @SuppressWarnings("unchecked") // A field's reader gives values of that field's type.
  private <T> @Nullable T read(Field<T> field, Application.Builder builder, List<Finding> found) {
    Entry entry = entries.get(field);
    if (entry == null) {
      return null;
    }
    Dimension dimension = builder.dimensionOf(field);
    try {
      Object read = entry.reader.read(entry.raw, dimension);
      T value =
          (T)
              (read instanceof Percentage share && field.equals(Fields.PEAK_TORQUE)
                  ? ofRatedTorque(share)
                  : read);
      if (value == null) {
        return null;
      }
      if (entry.reader.isBare(entry.raw, dimension)) {
        builder.setBare(field, value);
      } else {
        builder.set(field, value);
      }
      return value;
    } catch (InvalidInputException e) {
      found.addAll(e.faults());
      return null;
    }
  }

  /** Null if the rated torque has a fault of its own. */
  private @Nullable Torque ofRatedTorque(Percentage share) {
    Torque rated = value(Fields.RATED_TORQUE).orElse(null);
    if (rated == null ? !has(Fields.RATED_TORQUE) : rated.value() == 0) {
      throw InvalidInputException.of(Fields.PEAK_TORQUE.key(), "input.share-needs-rated", share);
    }
    return rated == null ? null : new Torque(rated.value() * share.percent() / 100);
  }
}
