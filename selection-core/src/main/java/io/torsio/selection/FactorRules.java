package io.torsio.selection;

import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Temperature;
import java.util.List;
import java.util.Set;

/**
 * Reads a family's factor tables for a method, and finds what is wrong with them. A method that
 * returns these faults from {@link SelectionMethod#faultsOf} can rely on its look-ups.
 */
public final class FactorRules {
  private FactorRules() {}

  /**
   * The factor for one of a field's choices.
   *
   * @throws IllegalArgumentException if the family has none; {@link #requireChoices} finds that
   */
  public static Factor forChoice(Family family, String table, Object choice) {
    Factor factor =
        family.factors().get(table) instanceof FactorTable.Choices choices
            ? choices.factors().get(choice.toString())
            : null;
    if (factor == null) {
      throw new IllegalArgumentException(family.code() + " has no " + table + " for " + choice);
    }
    return factor;
  }

  /**
   * A table of steps.
   *
   * @throws IllegalArgumentException if the family has none; {@link #requireOpenSteps} finds that
   */
  public static FactorTable.Steps steps(Family family, String table) {
    if (family.factors().get(table) instanceof FactorTable.Steps steps) {
      return steps;
    }
    throw new IllegalArgumentException(family.code() + " has no steps for " + table);
  }

  /** A fault unless the table has a factor for exactly these choices. */
  public static List<Finding> requireChoices(Family family, String table, List<?> choices) {
    List<String> ids = choices.stream().map(Object::toString).toList();
    boolean sound =
        family.factors().get(table) instanceof FactorTable.Choices given
            && given.factors().keySet().equals(Set.copyOf(ids));
    return sound ? List.of() : fault(table, "family.needs-choices", ids);
  }

  /** A fault unless the table has steps, of which the last has no limit. */
  public static List<Finding> requireOpenSteps(Family family, String table) {
    return reaches(family, table, Double.POSITIVE_INFINITY)
        ? List.of()
        : fault(table, "family.needs-open-steps");
  }

  /** The table is optional, but must have a factor for every temperature that passes. */
  public static List<Finding> checkTemperatureSteps(Family family) {
    String table = FactorTable.TEMPERATURE;
    double hottest =
        family.maxTemperature().map(Temperature::value).orElse(Double.POSITIVE_INFINITY);
    return !family.factors().containsKey(table) || reaches(family, table, hottest)
        ? List.of()
        : fault(table, "family.needs-temperature-steps");
  }

  private static boolean reaches(Family family, String table, double value) {
    return family.factors().get(table) instanceof FactorTable.Steps given
        && given.steps().get(given.steps().size() - 1).limit() >= value;
  }

  private static List<Finding> fault(String table, String key, Object... arguments) {
    return List.of(Finding.of("factors." + table, key, arguments));
  }
}
