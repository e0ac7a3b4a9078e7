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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
      Map.of(
          Rating.POWER,
          Fields.POWER,
          Rating.RATED_TORQUE,
          Fields.RATED_TORQUE,
          Rating.STALL_TORQUE,
          Fields.HOLDING_TORQUE,
          Rating.PEAK_TORQUE,
          Fields.PEAK_TORQUE,
          Rating.RATED_SPEED,
          Fields.RATED_SPEED,
          Rating.MAX_SPEED,
          Fields.SPEED,
          Rating.INERTIA,
          Fields.MOTOR_INERTIA,
          Rating.INERTIA_WITH_BRAKE,
          Fields.MOTOR_INERTIA,
          Rating.SHAFT,
          Fields.MOTOR_SHAFT,
          Rating.FLANGE,
          Fields.MAX_DIAMETER);

  private final InputFields fields;
  private final Headings headings;
  private final Map<String, String> byName = new HashMap<>();

  /** A figure's column. */
  private record Column(int at, String name, FieldReader reader) {}

  @Inject
  MotorList(InputFields fields) {
    this.fields = fields;
    headings = Headings.of(fields);
    Stream.concat(TEXTS.stream(), READ_AS.keySet().stream().map(Rating::key))
        .forEach(
            key -> {
              byName.put(Spelling.fold(key), key);
              headings
                  .lexicon()
                  .list("motor.column." + key, "motor.figure." + key)
                  .forEach(name -> byName.put(name, key));
            });
  }

  @Override
  public List<Motor> read(InputFile file, List<Finding> warnings) throws IOException {
    try (Table table =
        Table.open(
            Books.open(file),
            null,
            row ->
                (int)
                    IntStream.range(0, row.filledWidth())
                        .filter(at -> keyOf(row.text(at)).isPresent())
                        .count())) {
      List<Row> sample = table.sample();
      boolean unitRow = !sample.isEmpty() && Heading.isUnitRow(sample.get(0), table.width());
      Row units = unitRow ? Objects.requireNonNull(table.next()) : Row.EMPTY;
      Map<String, Integer> places = places(table, file.name(), warnings);
      Map<Rating, Column> columns = new EnumMap<>(Rating.class);
      READ_AS.forEach(
          (rating, field) -> {
            Integer at = places.get(rating.key());
            if (at != null) {
              columns.put(
                  rating,
                  new Column(
                      at,
                      table.header().text(at),
                      reader(field, table.header().text(at), units.text(at), file.name())));
            }
          });
      Set<Character> marks =
          sample.stream()
              .flatMap(
                  row ->
                      columns.values().stream()
                          .flatMap(
                              column ->
                                  row.cell(column.at) instanceof String text
                                      ? column.reader.decimalMarkOf(text).stream()
                                      : Stream.empty()))
              .collect(Collectors.toSet());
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
      Motor motor =
          new Motor(
              text.apply("maker"),
              "",
              type,
              stepper,
              ratings,
              false,
              text.apply("source").isEmpty() ? source : source + ", " + text.apply("source"));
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
    columns.forEach(
        (rating, column) -> {
          if (!row.text(column.at).matches("(?i)[-–—]*|n/a")
              && !(row.cell(column.at) instanceof Row.Struck)) {
            Field<?> field = column.reader.field();
            Draft one =
                fields
                    .draft(Language.ENGLISH)
                    .put(
                        column.reader,
                        row.cell(column.at) instanceof String
                            ? row.text(column.at)
                            : row.cell(column.at));
            one.faultsSoFar()
                .forEach(
                    fault ->
                        faults.add(
                            Message.of("batch.cell", row.number(), column.name, fault.message())));
            one.value(field).ifPresent(value -> ratings.put(rating, (Quantity) value));
            if (names.putIfAbsent(field.key(), column.name) == null) {
              all.put(column.reader, row.cell(column.at));
            }
          }
        });
    if (row.fault() != null) {
      faults.add(Message.of("batch.row", row.number(), row.fault()));
    }
    try {
      if (faults.isEmpty() && !ratings.isEmpty()) {
        all.application();
      }
    } catch (InvalidInputException e) {
      e.faults()
          .forEach(
              fault ->
                  faults.add(
                      Message.of(
                          "batch.cell",
                          row.number(),
                          names.getOrDefault(fault.field(), fault.field()),
                          fault.message())));
    }
    return ratings;
  }

  /** A stall torque alone may be a servo motor's, whose peak is far higher. */
  private boolean isHolding(Map<Rating, Column> columns) {
    Column stall = columns.get(Rating.STALL_TORQUE);
    return stall != null
        && headings
            .read(stall.name)
            .filter(meaning -> meaning.field().equals(Fields.HOLDING_TORQUE))
            .isPresent();
  }

  private Optional<String> keyOf(String cell) {
    return Heading.readingsOf(cell).stream()
        .map(heading -> byName.get(Spelling.fold(heading.name())))
        .filter(Objects::nonNull)
        .findFirst()
        .or(
            () ->
                headings
                    .read(cell)
                    .flatMap(
                        meaning ->
                            meaning.field().equals(Fields.MOTOR)
                                ? Optional.of("type")
                                : Stream.of(Rating.values())
                                    .filter(
                                        rating ->
                                            meaning.field().equals(READ_AS.get(rating))
                                                && rating != Rating.FLANGE)
                                    .map(Rating::key)
                                    .findFirst()));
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
