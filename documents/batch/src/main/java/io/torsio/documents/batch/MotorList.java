package io.torsio.documents.batch;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.motors.Motor;
import io.torsio.motors.Rating;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import io.torsio.services.input.InputFields;
import io.torsio.services.spi.MotorListReader;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of motors as a list of axes is read, with a field standing for each of its columns.
 */
record MotorList(InputFields fields) implements MotorListReader {
  private static final int MOST_MOTORS = 10_000;
  private static final int MOST_FAULTS = 20;
  private static final Map<Field<?>, Rating> RATINGS =
      Map.of(
          Fields.POWER,
          Rating.POWER,
          Fields.RATED_TORQUE,
          Rating.RATED_TORQUE,
          Fields.HOLDING_TORQUE,
          Rating.STALL_TORQUE,
          Fields.PEAK_TORQUE,
          Rating.PEAK_TORQUE,
          Fields.RATED_SPEED,
          Rating.RATED_SPEED,
          Fields.SPEED,
          Rating.MAX_SPEED,
          Fields.MOTOR_INERTIA,
          Rating.INERTIA,
          Fields.MOTOR_SHAFT,
          Rating.SHAFT,
          Field.quantity("inertiaWithBrake", new Inertia(1e-9), new Inertia(100)),
          Rating.INERTIA_WITH_BRAKE,
          Field.quantity("flange", new Length(1), new Length(2000)),
          Rating.FLANGE);

  @Inject
  MotorList {}

  @Override
  public List<Motor> read(InputFile file, List<Finding> warnings) throws IOException {
    Map<Field<?>, String> keys =
        new HashMap<>(Map.of(Fields.ID, "type", Fields.AUTHOR, "maker", Fields.PROJECT, "source"));
    RATINGS.forEach((field, rating) -> keys.put(field, rating.key()));
    Headings headings = Headings.ofMotors(fields, keys);
    Map<String, Motor> motors = new LinkedHashMap<>();
    List<Message> faults = new ArrayList<>();
    try (AxisList list =
        AxisList.open(file, null, List.of(), headings, fields, fields.draft(Language.ENGLISH))) {
      warnings.addAll(list.warnings());
      for (Row taken = list.next();
          taken != null && faults.size() < MOST_FAULTS;
          taken = list.next()) {
        AxisRow row = list.read(taken, false);
        row.warnings().stream()
            .limit(Math.max(0, MOST_FAULTS - warnings.size()))
            .forEach(warning -> warnings.add(new Finding(file.name(), warning)));
        Motor motor = motor(row, list, headings, file.name(), faults);
        if (motor != null
            && (motor.type().isEmpty() || motors.put(Spelling.fold(motor.type()), motor) != null)) {
          faults.add(
              Message.of("batch.row", row.number(), Message.of("motor.no-type", motor.type())));
        }
        if (motors.size() > MOST_MOTORS) {
          throw InvalidInputException.of(file.name(), "motor.too-many", MOST_MOTORS);
        }
      }
    }
    InvalidInputException.throwIfAny(
        faults.stream().map(fault -> new Finding(file.name(), fault)).toList());
    return List.copyOf(motors.values());
  }

  /**
   * Null for a row that has a fault or no figure. The figures must make sense together, as an
   * axis's must.
   */
  private @Nullable Motor motor(
      AxisRow row, AxisList list, Headings headings, String source, List<Message> faults) {
    Draft draft = row.draft();
    if (row.fault() != null) {
      faults.add(Message.of("batch.row", row.number(), row.fault()));
    }
    if (draft == null
        || (RATINGS.keySet().stream().noneMatch(draft::has) && draft.faultsSoFar().isEmpty())) {
      return null;
    }
    Map<Field<?>, Object> given;
    try {
      given = draft.application().given();
    } catch (InvalidInputException e) {
      e.faults().forEach(fault -> faults.add(list.locate(row.number(), fault)));
      return null;
    }
    Map<Rating, Quantity> ratings = new EnumMap<>(Rating.class);
    RATINGS.forEach(
        (field, rating) -> ratings.compute(rating, (key, none) -> (Quantity) given.get(field)));
    Set<String> steppers = headings.lexicon().list("motor.stepper");
    // A stall torque alone may be a servo motor's, whose peak is far higher.
    boolean stepper =
        row.cells().stream().anyMatch(cell -> steppers.contains(Spelling.fold(cell.toString())))
            || (Stream.of(Fields.POWER, Fields.RATED_TORQUE, Fields.PEAK_TORQUE)
                    .noneMatch(draft::has)
                && Headings.of(fields)
                    .names(list.columnOf(Fields.HOLDING_TORQUE.key()), Fields.HOLDING_TORQUE));
    String origin = source + draft.value(Fields.PROJECT).map(own -> ", " + own).orElse("");
    return new Motor(
        draft.value(Fields.AUTHOR).orElse(""),
        "",
        draft.value(Fields.ID).orElse(""),
        stepper,
        ratings,
        false,
        origin);
  }
}
