package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Length;
import io.torsio.quantity.StartRate;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.DriveType;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An assumed value that is all that keeps a coupling from being suitable.
 *
 * @param value the one with which it would be
 */
public record Relief(Field<?> field, Object value, Coupling coupling) {
  /** Finds the first assumption whose change makes a coupling suitable, and that coupling. */
  static Optional<Relief> in(Selection selection) {
    List<Application> cases = selection.axis().cases();
    boolean estimatedPeak =
        cases.stream()
            .flatMap(each -> each.assumptions().stream())
            .anyMatch(each -> each.field().equals(Fields.PEAK_FACTOR.key()));
    return assuming(selection, Fields.LOAD_TYPE, LoadType.UNIFORM)
        .or(() -> assuming(selection, Fields.RADIAL, new Length(0)))
        .or(() -> assuming(selection, Fields.DRIVE_TYPE, DriveType.MACHINE_TOOL))
        .or(
            () ->
                estimatedPeak
                    ? assuming(selection, Fields.PEAK_FACTOR, Factor.of(3))
                    : Optional.empty())
        .or(
            () ->
                cases.stream().anyMatch(Relief::startsOften)
                    ? Optional.empty()
                    : assuming(selection, Fields.STARTS_PER_HOUR, new StartRate(10)));
  }

  /**
   * Whether the value is true of many axes, and so may come before other advice. Only a low rate of
   * starts is not, since most servo axes start often.
   *
   * @since 1.2.0
   */
  public boolean isLikely() {
    return !field.equals(Fields.STARTS_PER_HOUR);
  }

  /** A servo motor or a stepper is bought to start and stop, and so is an axis that positions. */
  private static boolean startsOften(Application axis) {
    return Stream.of(Fields.MOTOR, Fields.HOLDING_TORQUE, Fields.ACCELERATION_TIME)
            .anyMatch(field -> axis.get(field).isPresent())
        || axis.get(Fields.DRIVE_TYPE).equals(Optional.of(DriveType.POSITIONING));
  }

  private static <T> Optional<Relief> assuming(Selection selection, Field<T> field, T value) {
    Axis axis = selection.axis();
    return axis.cases().stream().allMatch(each -> each.get(field).isPresent())
        ? Optional.empty()
        : selection
            .firstToSuit(
                axis.map(
                    each ->
                        each.get(field).isPresent()
                            ? each
                            : each.asIfGiven(field, value).orElse(each)))
            .map(coupling -> new Relief(field, value, coupling));
  }
}
