package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Time;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds every reason to refuse a set of values: each value alone, then the values together. */
final class Validation {
  private static final List<Field<?>> ORDER = Fields.all();

  private static final List<Field<?>> WAYS_TO_THE_PEAK =
      List.of(
          Fields.MOTOR,
          Fields.POWER,
          Fields.HOLDING_TORQUE,
          Fields.RATED_TORQUE,
          Fields.MECHANISM,
          Fields.ACCELERATION_TIME,
          Fields.RECORDED_PEAK_TORQUE);

  private final Values given;
  private final @Nullable MotorFigures motor;
  private final List<Finding> unread;
  private final List<Finding> faults = new ArrayList<>();
  private final Set<Field<?>> faulty = new HashSet<>();

  Validation(
      Values given, @Nullable MotorFigures motor, List<Field<?>> bare, List<Finding> unread) {
    this.given = given;
    this.motor = motor;
    this.unread = unread;
    Mechanism mechanism = given.find(Fields.MECHANISM);
    for (Field<?> field : given.fields()) {
      value(field, given.get(field), mechanism);
    }
    slips(bare);
    if (given.has(Fields.MOTOR) && motor == null) {
      refuse(Fields.MOTOR, Message.of("input.motor-unread"));
    }
    together(Fields.SHAFT_WARMING, Fields.GROWTH_LENGTH);
    // The length is built in, and not every case of an axis is a warm one.
    if (!given.has(Fields.CASE)) {
      together(Fields.GROWTH_LENGTH, Fields.SHAFT_WARMING);
    }
    if (given.has(Fields.GEARBOX_INERTIA)) {
      require(Fields.GEARBOX_RATIO, "input.needed-beside", Fields.GEARBOX_INERTIA.label());
      // Without the rotor's inertia, the move would ignore the gearbox's inertia as well.
      if (given.has(Fields.ACCELERATION_TIME)
          && (motor == null || !motor.values().containsKey(Fields.MOTOR_INERTIA))) {
        require(Fields.MOTOR_INERTIA, "input.needed-beside", Fields.GEARBOX_INERTIA.label());
      }
    }
    if (mechanism != null) {
      for (Field<?> field : ORDER) {
        if (field.declared.needed && mechanism.takes(field)) {
          require(field, "input.mechanism-needs", mechanism.toString());
        }
      }
      if (mechanism == Mechanism.LEAD_SCREW) {
        require(Fields.EFFICIENCY, "input.lead-screw-efficiency");
      }
      if (mechanism == Mechanism.ROTARY && given.has(Fields.WORKPIECE_MASS)) {
        require(Fields.WORKPIECE_CIRCLE, "input.needed-beside", Fields.WORKPIECE_MASS.label());
      }
      if (mechanism == Mechanism.ROTARY && given.has(Fields.WORKPIECE_CIRCLE)) {
        require(Fields.WORKPIECE_MASS, "input.needed-beside", Fields.WORKPIECE_CIRCLE.label());
      }
      move(mechanism);
    }
  }

  List<Finding> ofApplication() {
    boolean moves = given.has(Fields.MECHANISM) && given.has(Fields.ACCELERATION_TIME);
    if (!moves
        && !given.has(Fields.RECORDED_PEAK_TORQUE)
        && !Drive.hasRating(given, motor)
        && WAYS_TO_THE_PEAK.stream().noneMatch(way -> isUnread(way) || faulty.contains(way))) {
      require(
          Fields.PEAK_TORQUE,
          given.has(Fields.MECHANISM) ? "input.peak-or-move" : "input.peak-required");
    }
    if (given.has(Fields.RECORDED_RMS_TORQUE)) {
      require(Fields.RECORDED_PEAK_TORQUE, "input.recording-needs");
    }
    notAbovePeak(Fields.RATED_TORQUE, Fields.PEAK_TORQUE);
    notAbovePeak(Fields.RECORDED_RMS_TORQUE, Fields.RECORDED_PEAK_TORQUE);
    return inOrder();
  }

  List<Finding> ofLoad() {
    require(Fields.MECHANISM, "input.mechanism-required", Fields.MECHANISM.choices());
    return inOrder();
  }

  static Dimension dimensionOf(Field<?> field, Values given) {
    boolean atTable =
        field.equals(Fields.MAX_POSITION_ERROR) && given.find(Fields.MECHANISM) == Mechanism.ROTARY;
    return atTable ? Dimension.ANGULAR_ERROR : field.dimension();
  }

  private void value(Field<?> field, Object value, @Nullable Mechanism mechanism) {
    if (mechanism == null && field.needsMechanism() && !isUnread(Fields.MECHANISM)) {
      String key =
          field.equals(Fields.GEAR_RATIO) ? "input.gear-needs-mechanism" : "input.needs-mechanism";
      refuse(field, Message.of(key, Fields.MECHANISM.choices()));
    } else if (mechanism != null && !mechanism.takes(field)) {
      refuse(field, Message.of("input.other-mechanism", mechanism.toString()));
    } else if (value instanceof Quantity quantity
        && quantity.dimension() != dimensionOf(field, given)) {
      refuse(field, Message.of("input.dimension", quantity, dimensionOf(field, given).unit()));
    } else {
      Message fault = field.faultOf(value).orElse(null);
      if (fault != null) {
        refuse(field, fault);
      }
    }
  }

  /** Refuses each number without a unit whose size suggests that another unit was meant. */
  private void slips(List<Field<?>> bare) {
    Values sound = faulty.isEmpty() ? given : given.without(faulty);
    Values around = Drive.withLikelyPeak(sound, motor);
    for (Field<?> field : bare) {
      if (sound.find(field) instanceof Quantity quantity
          && field.declared.slip.shows().test(quantity.value(), around)) {
        refuse(field, field.declared.slip.refusal(quantity));
      }
    }
  }

  private void together(Field<?> field, Field<?> other) {
    if (given.has(field) && !given.has(other) && !isUnread(other)) {
      refuse(field, Message.of("input.needs-beside", other.label()));
    }
  }

  private void notAbovePeak(Field<Torque> lastingField, Field<Torque> peakField) {
    Torque lasting = sound(lastingField);
    Torque peak = sound(peakField);
    if (lasting != null && peak != null && Tolerance.below(peak.value(), lasting.value())) {
      refuse(lastingField, Message.of("input.rated-above-peak", lasting, peak));
    }
  }

  /** Requires the fields of a move, and that both ramps fit the move and the move the cycle. */
  private void move(Mechanism mechanism) {
    if (given.has(Fields.MOVE_TIME)) {
      require(Fields.ACCELERATION_TIME, "input.move-needs");
    }
    Field<?> speed = mechanism == Mechanism.ROTARY ? Fields.TABLE_SPEED : Fields.VELOCITY;
    Field<?> distance = mechanism == Mechanism.ROTARY ? Fields.INDEX_ANGLE : Fields.STROKE;
    if (given.has(distance) && !given.has(speed) && !given.has(Fields.SPEED)) {
      require(Fields.MOVE_TIME, "input.needed-beside", distance.label());
    } else if (given.has(Fields.ACCELERATION_TIME) && !given.has(Fields.SPEED)) {
      require(speed, "input.move-needs");
    }
    Time ramp = sound(Fields.ACCELERATION_TIME);
    Time move = sound(Fields.MOVE_TIME);
    Time cycle = sound(Fields.CYCLE_TIME);
    Time ramps = new Time(ramp == null ? 0 : 2 * ramp.value());
    if (move != null && Tolerance.below(move.value(), ramps.value())) {
      refuse(Fields.MOVE_TIME, Message.of("input.ramps-too-long", move, ramps));
    }
    Time shortest = move == null ? ramps : move;
    if (cycle != null && Tolerance.below(cycle.value(), shortest.value())) {
      refuse(Fields.CYCLE_TIME, Message.of("input.move-too-long", cycle, shortest));
    }
  }

  private <T> @Nullable T sound(Field<T> field) {
    return faulty.contains(field) ? null : given.find(field);
  }

  private void require(Field<?> field, String key, Object... arguments) {
    if (!given.has(field)) {
      refuse(field, Message.of(key, arguments));
    }
  }

  private void refuse(Field<?> field, Message message) {
    faulty.add(field);
    if (!isUnread(field)) {
      faults.add(new Finding(field.key(), message));
    }
  }

  private boolean isUnread(Field<?> field) {
    return unread.stream().anyMatch(fault -> fault.field().equals(field.key()));
  }

  private List<Finding> inOrder() {
    faults.sort(
        Comparator.comparingInt(
            fault -> ORDER.stream().map(Field::key).toList().indexOf(fault.field())));
    faults.addAll(0, unread);
    return faults;
  }
}
