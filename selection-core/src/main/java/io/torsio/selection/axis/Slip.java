package io.torsio.selection.axis;

import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import java.util.List;

/**
 * The sizes at which a field's number was probably meant in another unit. Only a slip that could
 * make the coupling too small is declared.
 *
 * @param text the key of the refusal
 * @param likely the units that it may have been meant in
 */
record Slip(Symptom shows, String text, List<String> likely) {
  private static final String OUT_OF_PROPORTION = "input.bare-number";
  private static final List<String> DATASHEET_INERTIA = List.of("kg·cm²");

  /** In rad/s². Servo motors speed their own rotors up by more than a hundred times this. */
  private static final double SLOWEST_ROTOR = 50;

  private static final double HEAVIEST_ROTOR = 1;

  static final Slip NONE = new Slip((number, others) -> false, OUT_OF_PROPORTION, List.of());

  /** A rotor that is taken too heavy seems to keep the motor's peak from the coupling. */
  static final Slip ROTOR =
      new Slip(
          (inertia, others) -> {
            Torque peak = others.find(Fields.PEAK_TORQUE);
            return peak == null
                ? Tolerance.below(HEAVIEST_ROTOR, inertia)
                : Tolerance.below(peak.value() / inertia, SLOWEST_ROTOR);
          },
          "input.bare-rotor",
          DATASHEET_INERTIA);

  /** A load that is taken too heavy errs to the safe side, unless its own peak is the larger. */
  static final Slip LOAD =
      new Slip(
          (inertia, others) ->
              others.has(Fields.MOTOR_INERTIA)
                  && inertia
                      > Warnings.WIDEST_INERTIA_RATIO * others.get(Fields.MOTOR_INERTIA).value()
                  && others.get(Fields.LOAD_PEAK_TORQUE, Torque.ZERO).value()
                      > others.get(Fields.PEAK_TORQUE, Torque.ZERO).value(),
          OUT_OF_PROPORTION,
          DATASHEET_INERTIA);

  /** Belts are rated in N/mm, and the widest hold a slide with some tens of N/µm. */
  static final Slip SLIDE_SPRING =
      new Slip(
          (stiffness, others) ->
              stiffness > (others.get(Fields.MECHANISM, Mechanism.RACK).isBelt() ? 100 : 10_000),
          OUT_OF_PROPORTION,
          List.of("N/mm"));

  /** Takes the number and the application's other values. */
  interface Symptom {
    boolean test(double number, Values others);
  }

  static Slip above(double largest, String... likely) {
    return new Slip(
        (number, others) -> Tolerance.below(largest, number), OUT_OF_PROPORTION, List.of(likely));
  }

  /** Suspects a number smaller than this, except for 0, which is the same in any unit. */
  static Slip below(double smallest, String... likely) {
    return new Slip(
        (number, others) -> number != 0 && Tolerance.below(Math.abs(number), smallest),
        OUT_OF_PROPORTION,
        List.of(likely));
  }

  boolean isPossible() {
    return !likely.isEmpty();
  }

  /** A factor has no unit to write, so one that is meant is confirmed in percent. */
  Message refusal(Quantity value) {
    double number = value.value();
    String unit = value.dimension().unit();
    Message meant = inUnit(number, likely.get(0));
    for (String other : likely.subList(1, likely.size())) {
      meant = Message.of("input.or", meant, inUnit(number, other));
    }
    return unit.isEmpty()
        ? Message.of(text, number, meant, inUnit(100 * number, "%"))
        : Message.of(text, inUnit(number, unit), meant, inUnit(number, unit));
  }

  private static Message inUnit(double number, String unit) {
    return Message.of("input.in-unit", number, unit);
  }
}
