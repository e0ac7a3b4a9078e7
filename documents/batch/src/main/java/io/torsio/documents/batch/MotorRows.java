package io.torsio.documents.batch;

import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.layout.AxisList;
import io.torsio.documents.batch.layout.AxisRow;
import io.torsio.documents.table.Row;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.message.Spelling;
import io.torsio.motors.Motor;
import io.torsio.motors.Rating;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.Draft;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes motors of a list's rows, which can be done once. Not thread-safe. */
final class MotorRows {
  private static final int MOST_MOTORS = 10_000;
  private static final int MOST_FAULTS = 20;

  /** The figure that each field stands for. */
  static final Map<Field<?>, Rating> RATINGS =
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

  /** No servo motor in the bundled table has more than 5.4 times its rated torque at rest. */
  private static final double MOST_AT_REST = 6;

  private final String source;
  private final AxisList list;
  private final Set<String> steppers;
  private final boolean hasHoldingTorques;
  private final Set<Finding> faults = new LinkedHashSet<>();
  private final Set<Finding> warnings;
  private int typeColumn = -1;

  /** The headings are those of a list of axes, which tell a holding torque from a stall torque. */
  MotorRows(String source, AxisList list, Headings headings) {
    this.source = source;
    this.list = list;
    steppers = headings.lexicon().list("motor.stepper");
    hasHoldingTorques =
        headings.names(list.columnOf(Fields.HOLDING_TORQUE.key()), Fields.HOLDING_TORQUE);
    warnings = new LinkedHashSet<>(list.warnings());
  }

  /** Refuses the table with the faults of its first few bad rows. */
  List<Motor> read() throws IOException {
    Map<String, Motor> motors = new LinkedHashMap<>();
    for (Row taken = list.next();
        taken != null && faults.size() < MOST_FAULTS;
        taken = list.next()) {
      AxisRow row = list.read(taken, false);
      row.warnings().forEach(this::warn);
      Motor motor = motor(row);
      if (motor != null
          && (motor.type().isEmpty()
              || !motors
                  .computeIfAbsent(Spelling.fold(motor.type()), type -> motor)
                  .equals(motor))) {
        refuse(Message.of("batch.row", row.number(), Message.of("motor.no-type", motor.type())));
      }
      if (motors.size() > MOST_MOTORS) {
        throw InvalidInputException.of(source, "motor.too-many", MOST_MOTORS);
      }
    }
    InvalidInputException.throwIfAny(List.copyOf(faults));
    return List.copyOf(motors.values());
  }

  Set<Finding> warnings() {
    return warnings;
  }

  /**
   * Null for a row that has a fault or no figure. The figures must make sense together, as an
   * axis's must.
   */
  private @Nullable Motor motor(AxisRow row) {
    Draft draft = row.draft();
    if (row.fault() != null) {
      refuse(Message.of("batch.row", row.number(), row.fault()));
    }
    if (draft == null
        || (RATINGS.keySet().stream().noneMatch(draft::has) && draft.faultsSoFar().isEmpty())) {
      return null;
    }
    try {
      Application figures = draft.application();
      Map<Rating, Quantity> ratings = ratings(figures);
      if (!ratings.containsKey(Rating.PEAK_TORQUE)) {
        refuseUnusedPeaks(row, draft, figures.peakTorque());
      }
      // A stall torque alone may be a servo motor's, whose peak is far higher.
      boolean stepper =
          row.cells().stream().anyMatch(cell -> steppers.contains(Spelling.fold(cell.toString())))
              || (hasHoldingTorques
                  && Stream.of(Fields.POWER, Fields.RATED_TORQUE, Fields.PEAK_TORQUE)
                      .noneMatch(draft::has));
      String origin = source + draft.value(Fields.PROJECT).map(own -> ", " + own).orElse("");
      return new Motor(
          draft.value(Fields.AUTHOR).orElse(""),
          "",
          draft.value(Fields.ID).orElseGet(() -> unheadedType(row)),
          stepper,
          ratings,
          false,
          origin);
    } catch (InvalidInputException e) {
      e.faults().forEach(fault -> refuse(list.locate(row.number(), fault)));
      return null;
    }
  }

  /** Else every coupling for this motor would be sized for the lower peak that is assumed. */
  private void refuseUnusedPeaks(AxisRow row, Draft draft, Torque assumed) {
    row.doubts()
        .forEach(
            (doubt, cell) ->
                Optional.ofNullable(doubt.suspect())
                    .flatMap(reader -> draft.copy().put(reader, cell).value(Fields.PEAK_TORQUE))
                    .filter(peak -> peak.value() > assumed.value())
                    .ifPresent(peak -> refuse(Message.of("motor.unused-peak", doubt.column()))));
  }

  /**
   * A servo motor holds its stall torque for ever. That of a small DC motor is its peak, and many
   * times its rated one.
   */
  private Map<Rating, Quantity> ratings(Application figures) {
    Map<Field<?>, Object> given = figures.given();
    Map<Rating, Quantity> ratings = new EnumMap<>(Rating.class);
    RATINGS.forEach(
        (field, rating) -> ratings.compute(rating, (key, none) -> (Quantity) given.get(field)));
    Quantity rated = ratings.get(Rating.RATED_TORQUE);
    Quantity stall = ratings.get(Rating.STALL_TORQUE);
    if (rated != null
        && stall != null
        && stall.value() > MOST_AT_REST * rated.value()
        && !ratings.containsKey(Rating.PEAK_TORQUE)) {
      ratings.put(Rating.PEAK_TORQUE, stall);
      ratings.remove(Rating.STALL_TORQUE);
      warn(
          Message.of(
              "motor.stall-is-peak", list.columnOf(Fields.HOLDING_TORQUE.key()), MOST_AT_REST));
    }
    return ratings;
  }

  /**
   * Where no heading names the type, it is in the first column in which the first motor has a text.
   */
  private String unheadedType(AxisRow row) {
    if (typeColumn < 0 && list.columnOf(Fields.ID.key()).equals(Fields.ID.key())) {
      typeColumn =
          IntStream.range(0, row.cells().size())
              .filter(
                  at ->
                      list.isCarried(at)
                          && row.cells().get(at).toString().matches("(?s).*\\p{L}.*"))
              .findFirst()
              .orElse(-1);
    }
    return typeColumn < 0 ? "" : Row.unpadded(Row.asText(row.cells().get(typeColumn)));
  }

  private void refuse(Message fault) {
    faults.add(new Finding(source, fault));
  }

  private void warn(Message warning) {
    if (warnings.size() < MOST_FAULTS) {
      warnings.add(new Finding(source, warning));
    }
  }
}
