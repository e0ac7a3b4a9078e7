package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Length;
import io.torsio.quantity.StartRate;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.DriveType;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.LoadType;
import java.util.List;
import java.util.Optional;

/**
 * An assumed value that is all that keeps a coupling from being suitable.
 *
 * @param value the one with which it would be
 */
public record Relief(Field<?> field, Object value, Coupling coupling) {
  private static final Factor LOWER_PEAK_FACTOR = Factor.of(3);

  /** The first that helps, with the best coupling that it makes suitable. */
  static Optional<Relief> among(List<Assessment> ranked) {
    Application axis = ranked.get(0).application();
    List<Assessment> fitting =
        ranked.stream()
            .filter(
                each ->
                    Side.MOTOR.fits(axis, each.coupling()) && Side.LOAD.fits(axis, each.coupling()))
            .toList();
    return assuming(fitting, Fields.LOAD_TYPE, LoadType.UNIFORM)
        .or(() -> assuming(fitting, Fields.RADIAL, new Length(0)))
        .or(() -> assuming(fitting, Fields.DRIVE_TYPE, DriveType.MACHINE_TOOL))
        .or(() -> assuming(fitting, Fields.STARTS_PER_HOUR, new StartRate(10)))
        .or(() -> withLowerPeak(fitting, axis));
  }

  private static <T> Optional<Relief> assuming(List<Assessment> ranked, Field<T> field, T value) {
    return ranked.stream()
        .filter(
            each ->
                each.application().get(field).isEmpty()
                    && each.with(field, value).verdict() == Verdict.SUITABLE)
        .findFirst()
        .map(each -> new Relief(field, value, each.coupling()));
  }

  private static Optional<Relief> withLowerPeak(List<Assessment> ranked, Application axis) {
    boolean assumed =
        axis.assumptions().stream().anyMatch(each -> each.field().equals(Fields.PEAK_FACTOR.key()));
    return axis.asIfGiven(Fields.PEAK_FACTOR, LOWER_PEAK_FACTOR)
        .filter(lower -> assumed)
        .flatMap(
            lower ->
                ranked.stream()
                    .filter(each -> each.on(lower).verdict() == Verdict.SUITABLE)
                    .findFirst())
        .map(each -> new Relief(Fields.PEAK_FACTOR, LOWER_PEAK_FACTOR, each.coupling()));
  }
}
