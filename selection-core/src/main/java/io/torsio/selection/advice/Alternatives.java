package io.torsio.selection.advice;

import io.torsio.quantity.Angle;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Length;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The other values that are usual for a field whose value Torsio has assumed. */
public final class Alternatives {
  private static final Map<Field<?>, List<?>> USUAL =
      Map.ofEntries(
          Map.entry(Fields.STARTS_PER_HOUR, List.of(new StartRate(10))),
          Map.entry(Fields.PEAK_FACTOR, List.of(Factor.of(3), Factor.of(4))),
          Map.entry(Fields.RATED_SPEED, List.of(new Speed(1500), new Speed(3000))),
          Map.entry(Fields.TEMPERATURE, List.of(new Temperature(80))),
          Map.entry(Fields.RADIAL, List.of(new Length(0), new Length(0.1))),
          Map.entry(Fields.INCLINE, List.of(new Angle(90))),
          Map.entry(Fields.FRICTION, List.of(Factor.of(0.01), Factor.of(0.2))),
          Map.entry(Fields.EFFICIENCY, List.of(Factor.of(0.8))),
          Map.entry(Fields.PROCESS_FORCE, List.of(new Force(1000))),
          Map.entry(Fields.PROCESS_TORQUE, List.of(new Torque(100))),
          Map.entry(Fields.AXIAL, List.of(new Length(0.2))),
          Map.entry(Fields.ANGULAR, List.of(new Angle(0.5))));

  private Alternatives() {}

  /** Returns the axis once with each usual value of the field, or none if the field was given. */
  public static Stream<Application> to(String key, Application axis) {
    return Fields.all().stream()
        .filter(field -> field.key().equals(key) && !axis.given().containsKey(field))
        .flatMap(
            field ->
                values(field, axis).stream()
                    .flatMap(value -> axis.asIfGiven(field, value).stream()));
  }

  private static List<?> values(Field<?> field, Application axis) {
    if (field.equals(Fields.RATED_TORQUE)) {
      return List.of(axis.asGiven(field, new Torque(axis.peakTorque().value() / 3)));
    }
    if (field.equals(Fields.STEADY_TORQUE)) {
      return List.of(axis.peakTorque());
    }
    return USUAL.getOrDefault(field, field.choices());
  }
}
