package io.torsio.selection.method;

import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Temperature;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What both methods need to know of factors: their values, their defaults, and what their tables
 * must be like.
 */
final class FactorRules {
  private FactorRules() {}

  static Factor forChoice(Family family, String table, Object choice) {
    FactorTable.Choices choices =
        (FactorTable.Choices) Objects.requireNonNull(family.factors().get(table));
    return Objects.requireNonNull(choices.factors().get(choice.toString()));
  }

  static FactorTable.Steps steps(Family family, String table) {
    return (FactorTable.Steps) Objects.requireNonNull(family.factors().get(table));
  }

  static void requireChoices(Family family, String table, List<?> choices, List<Finding> faults) {
    List<String> ids = choices.stream().map(Object::toString).toList();
    if (!(family.factors().get(table) instanceof FactorTable.Choices given)
        || !given.factors().keySet().equals(Set.copyOf(ids))) {
      faults.add(Finding.of("factors." + table, "family.needs-choices", ids));
    }
  }

  static void requireOpenSteps(Family family, String table, List<Finding> faults) {
    if (!reaches(family, table, Double.POSITIVE_INFINITY)) {
      faults.add(Finding.of("factors." + table, "family.needs-open-steps"));
    }
  }

  /** The table is optional, but must have a factor for every temperature that passes. */
  static void checkTemperatureSteps(Family family, List<Finding> faults) {
    double hottest =
        family.maxTemperature().map(Temperature::value).orElse(Double.POSITIVE_INFINITY);
    if (family.factors().containsKey(FactorTable.TEMPERATURE)
        && !reaches(family, FactorTable.TEMPERATURE, hottest)) {
      faults.add(
          Finding.of("factors." + FactorTable.TEMPERATURE, "family.needs-temperature-steps"));
    }
  }

  static void assumeWholePeak(Application axis, List<Finding> assumptions) {
    if (axis.loadShare().isEmpty()) {
      Field<?> lacking =
          axis.get(Fields.MOTOR_INERTIA).isEmpty() ? Fields.MOTOR_INERTIA : Fields.LOAD_INERTIA;
      assumptions.add(Finding.of(lacking.key(), "note.whole-peak"));
    }
  }

  private static boolean reaches(Family family, String table, double value) {
    return family.factors().get(table) instanceof FactorTable.Steps given
        && given.steps().get(given.steps().size() - 1).limit() >= value;
  }
}
