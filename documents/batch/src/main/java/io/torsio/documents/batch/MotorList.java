package io.torsio.documents.batch;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.reading.Books;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.motors.Motor;
import io.torsio.motors.Rating;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import io.torsio.services.input.InputFields;
import io.torsio.services.spi.MotorListReader;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Reads a table of motors with one in each row. Its headings and numbers follow the rules of a list
 * of axes.
 */
final class MotorList implements MotorListReader {
  private static final int MOST_MOTORS = 10_000;
  private static final int MOST_FAULTS = 20;
  private static final List<String> TEXTS = List.of("type", "maker", "kind", "source");

  /** The field by whose rules each figure is read. */
  private static final Map<Rating, Field<?>> READ_AS =
      Map.ofEntries(
          Map.entry(Rating.POWER, Fields.POWER),
          Map.entry(Rating.RATED_TORQUE, Fields.RATED_TORQUE),
          Map.entry(Rating.STALL_TORQUE, Fields.HOLDING_TORQUE),
          Map.entry(Rating.PEAK_TORQUE, Fields.PEAK_TORQUE),
          Map.entry(Rating.RATED_SPEED, Fields.RATED_SPEED),
          Map.entry(Rating.MAX_SPEED, Fields.SPEED),
          Map.entry(Rating.INERTIA, Fields.MOTOR_INERTIA),
          Map.entry(Rating.INERTIA_WITH_BRAKE, Fields.MOTOR_INERTIA),
          Map.entry(Rating.SHAFT, Fields.MOTOR_SHAFT),
          Map.entry(Rating.FLANGE, Fields.MAX_DIAMETER));

  private final InputFields fields;
  private final Headings headings;
  private final Map<String, String> byName = new HashMap<>();

  /** A figure's column. */
  private record Column(int at, String name, FieldReader reader) {}

  @Inject
  MotorList(InputFields fields) {
    this.fields = fields;
    headings = Headings.of(fields);
    for (String key :
        Stream.concat(TEXTS.stream(), READ_AS.keySet().stream().map(Rating::key)).toList()) {
      byName.put(Spelling.fold(key), key);
      headings
          .lexicon()
          .list("motor.column." + key, "motor.figure." + key)
          .forEach(name -> byName.put(name, key));
    }
  }

  @Override
  public List<Motor> read(InputFile file, List<Finding> warnings) throws IOException {
    ToIntFunction<Row> known =
        row -> (int) row.texts().stream().flatMap(text -> keyOf(text).stream()).count();
    try (Table table = Table.open(Books.open(file), null, known)) {
      List<Row> sample = table.sample();
      boolean unitRow = !sample.isEmpty() && Heading.isUnitRow(sample.get(0), table.width());
      Row units = unitRow ? Objects.requireNonNull(table.next()) : Row.EMPTY;
      Map<String, Integer> places = places(table, file.name(), warnings);
      Map<Rating, Column> columns = new EnumMap<>(Rating.class);
      READ_AS.forEach(
          (rating, field) -> {
            Integer at = places.get(rating.key());
            if (at != null) {
              String name = table.header().text(at);
              columns.put(
                  rating, new Column(at, name, reader(field, name, units.text(at), file.name())));
            }
          });
      Set<Character> marks = new HashSet<>();
      for (Row row : sample) {
        for (Column column : columns.values()) {
          if (row.cell(column.at) instanceof String text) {
            column.reader.decimalMarkOf(text).ifPresent(marks::add);
          }
        }
      }
      if (marks.size() == 1) {
        columns.replaceAll(
            (rating, column) ->
                new Column(column.at, column.name, column.reader.inTable(marks.iterator().next())));
      }
      return motors(table, file.name(), places, columns);
    }
  }

  private Map<String, Integer> places(Table table, String source, List<Finding> warnings) {
    Map<String, Integer> places = new HashMap<>();
    for (int at = 0; at < table.width(); at++) {
      int column = at;
      String name = table.header().text(at);
      String key = keyOf(name).orElse(null);
      Integer earlier = key == null ? null : places.putIfAbsent(key, at);
      if (earlier != null) {
        throw InvalidInputException.of(
            source, "motor.two-columns", table.header().text(earlier), name);
      }
      if (key == null
          && table.sample().stream()
              .anyMatch(row -> row.text(column).matches("[0-9][0-9.,]*( .*)?"))) {
        warnings.add(
            Finding.of(source, "motor.unused-column", name.isEmpty() ? Row.letters(at) : name));
      }
    }
    if (!places.containsKey("type")) {
      throw InvalidInputException.of(source, "motor.no-type-column", table.header().cells());
    }
    return places;
  }

  private List<Motor> motors(
      Table table, String source, Map<String, Integer> places, Map<Rating, Column> columns)
      throws IOException {
    Map<String, Motor> motors = new LinkedHashMap<>();
    List<Finding> faults = new ArrayList<>();
    for (Row row = table.next(); row != null && faults.size() < MOST_FAULTS; row = table.next()) {
      Row cells = row;
      Function<String, String> text =
          key -> cells.text(places.getOrDefault(key, cells.cells().size()));
      List<Message> found = new ArrayList<>();
      Map<Rating, Quantity> ratings = ratings(row, columns, found);
      String type = text.apply("type");
      if (row.cell(places.getOrDefault("type", 0)) instanceof Row.Struck
          || (ratings.isEmpty() && found.isEmpty())) {
        continue;
      }
      boolean stepper =
          headings.lexicon().list("motor.stepper").contains(Spelling.fold(text.apply("kind")))
              || (Collections.disjoint(
                      ratings.keySet(),
                      Set.of(Rating.POWER, Rating.RATED_TORQUE, Rating.PEAK_TORQUE))
                  && isHolding(columns));
      String origin =
          text.apply("source").isEmpty() ? source : source + ", " + text.apply("source");
      Motor motor = new Motor(text.apply("maker"), "", type, stepper, ratings, false, origin);
      if (type.isEmpty() || motors.put(Spelling.fold(type), motor) != null) {
        found.add(Message.of("batch.row", row.number(), Message.of("motor.no-type", type)));
      }
      found.forEach(fault -> faults.add(new Finding(source, fault)));
      if (motors.size() > MOST_MOTORS) {
        throw InvalidInputException.of(source, "motor.too-many", MOST_MOTORS);
      }
    }
    InvalidInputException.throwIfAny(faults);
    return List.copyOf(motors.values());
  }

  /** The figures must make sense together, as those of an axis must. */
  private Map<Rating, Quantity> ratings(
      Row row, Map<Rating, Column> columns, List<Message> faults) {
    Map<Rating, Quantity> ratings = new EnumMap<>(Rating.class);
    Draft all = fields.draft(Language.ENGLISH);
    Map<String, String> names = new HashMap<>();
    for (Map.Entry<Rating, Column> entry : columns.entrySet()) {
      Column column = entry.getValue();
      Object cell = row.cell(column.at);
      String text = row.text(column.at);
      if (text.matches("(?i)[-–—]*|n/a") || cell instanceof Row.Struck) {
        continue;
      }
      Field<?> field = column.reader.field();
      Draft one =
          fields.draft(Language.ENGLISH).put(column.reader, cell instanceof String ? text : cell);
      for (Finding fault : one.faultsSoFar()) {
        faults.add(Message.of("batch.cell", row.number(), column.name, fault.message()));
      }
      one.value(field).ifPresent(value -> ratings.put(entry.getKey(), (Quantity) value));
      if (names.putIfAbsent(field.key(), column.name) == null) {
        all.put(column.reader, cell);
      }
    }
    if (row.fault() != null) {
      faults.add(Message.of("batch.row", row.number(), row.fault()));
    }
    try {
      if (faults.isEmpty() && !ratings.isEmpty()) {
        all.application();
      }
    } catch (InvalidInputException e) {
      for (Finding fault : e.faults()) {
        String name = names.getOrDefault(fault.field(), fault.field());
        faults.add(Message.of("batch.cell", row.number(), name, fault.message()));
      }
    }
    return ratings;
  }

  /** A stall torque alone may be a servo motor's, whose peak is far higher. */
  private boolean isHolding(Map<Rating, Column> columns) {
    Column stall = columns.get(Rating.STALL_TORQUE);
    return stall != null && headings.names(stall.name, Fields.HOLDING_TORQUE);
  }

  private Optional<String> keyOf(String cell) {
    return Heading.readingsOf(cell).stream()
        .map(heading -> byName.get(Spelling.fold(heading.name())))
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> headings.read(cell).flatMap(meaning -> keyOf(meaning.field())));
  }

  private static Optional<String> keyOf(Field<?> field) {
    return field.equals(Fields.MOTOR)
        ? Optional.of("type")
        : Stream.of(Rating.values())
            .filter(rating -> field.equals(READ_AS.get(rating)) && rating != Rating.FLANGE)
            .map(Rating::key)
            .findFirst();
  }

  private FieldReader reader(Field<?> field, String heading, String below, String source) {
    List<Heading> readings = Heading.readingsOf(heading);
    String own =
        readings.stream()
            .map(Heading::unit)
            .filter(unit -> Headings.fits(unit, field))
            .findFirst()
            .orElse(readings.get(readings.size() - 1).unit());
    FieldReader plain = fields.reader(field, Language.ENGLISH);
    try {
      List<FieldReader> readers =
          Stream.of(own, Heading.unitOf(below))
              .filter(unit -> !unit.isEmpty())
              .map(plain::inUnit)
              .toList();
      if (readers.size() > 1 && !readers.get(0).hasUnitOf(readers.get(1))) {
        throw InvalidInputException.of(source, "batch.two-units", own, below);
      }
      return readers.isEmpty() ? plain : readers.get(0);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.faults().stream()
              .map(fault -> new Finding(source + ": " + heading, fault.message()))
              .toList());
    }
  }
}
