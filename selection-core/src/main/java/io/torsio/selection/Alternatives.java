package io.torsio.selection;

import io.torsio.catalog.Coupling;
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
import java.util.Optional;

/** Finds out whether an assumption matters, by trying other values that are usual for its field. */
final class Alternatives {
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

  /** Whether another value would recommend another coupling, or none. */
  static boolean changeTheChoice(String key, List<Assessment> ranked) {
    Application axis = ranked.get(0).application();
    Optional<Coupling> chosen = choice(ranked, axis);
    return Fields.all().stream()
        .filter(field -> field.key().equals(key) && !axis.given().containsKey(field))
        .flatMap(
            field ->
                values(field, axis).stream()
                    .flatMap(value -> axis.asIfGiven(field, value).stream()))
        .anyMatch(other -> !choice(ranked, other).equals(chosen));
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

  private static Optional<Coupling> choice(List<Assessment> ranked, Application axis) {
    return ranked.stream()
        .filter(each -> each.on(axis).verdict() == Verdict.SUITABLE)
        .findFirst()
        .map(Assessment::coupling);
  }
}
