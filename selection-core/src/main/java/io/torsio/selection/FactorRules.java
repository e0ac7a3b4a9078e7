package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Tolerance;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.compatibility.Compatibility;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
   * @throws IllegalArgumentException if the family has none; {@link #requireSteps} finds that
   */
  public static FactorTable.Steps steps(Family family, String table) {
    if (family.factors().get(table) instanceof FactorTable.Steps steps) {
      return steps;
    }
    throw new IllegalArgumentException(family.code() + " has no steps for " + table);
  }

  /** Returns a fault unless the table has a factor for exactly these choices. */
  public static List<Finding> requireChoices(Family family, String table, List<?> choices) {
    List<String> ids = choices.stream().map(Object::toString).toList();
    boolean sound =
        family.factors().get(table) instanceof FactorTable.Choices given
            && given.factors().keySet().equals(Set.copyOf(ids));
    return sound ? List.of() : fault(table, "family.needs-choices", ids);
  }

  /**
   * A fault unless the table has steps. Its last step has no limit, unless it is the table of
   * starts and the file's format lets that end.
   */
  public static List<Finding> requireSteps(Family family, String table) {
    boolean mayEnd = Compatibility.tablesMayEnd(family) && table.equals(FactorTable.START);
    return reaches(family, table, mayEnd ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
        ? List.of()
        : fault(table, mayEnd ? "family.needs-steps" : "family.needs-open-steps");
  }

  /**
   * The table is optional. Unless the file's format lets it end, it must have a factor for every
   * temperature that passes.
   */
  public static List<Finding> checkTemperatureSteps(Family family) {
    String table = FactorTable.TEMPERATURE;
    double hottest =
        Compatibility.tablesMayEnd(family)
            ? Double.NEGATIVE_INFINITY
            : family.maxTemperature().map(Temperature::value).orElse(Double.POSITIVE_INFINITY);
    return !family.factors().containsKey(table) || reaches(family, table, hottest)
        ? List.of()
        : fault(
            table,
            Compatibility.tablesMayEnd(family)
                ? "family.needs-steps"
                : "family.needs-temperature-steps");
  }

  /**
   * Why a method's checks cannot be relied on, if the starts or the heat lie past the end of their
   * table.
   */
  static @Nullable Message pastTheEnd(Application axis, Coupling coupling) {
    Family family = coupling.family();
    Message starts = pastTheEnd(family, FactorTable.START, axis.get(Fields.STARTS_PER_HOUR));
    Optional<Temperature> heat = axis.get(Fields.TEMPERATURE);
    if (starts != null || heat.isEmpty()) {
      return starts;
    }
    // Above the coupling's own range, the temperature check already fails it.
    double hottest =
        coupling.maxTemperature().map(Temperature::value).orElse(Double.POSITIVE_INFINITY);
    return Tolerance.atMost(heat.get().value(), hottest)
        ? pastTheEnd(family, FactorTable.TEMPERATURE, heat)
        : null;
  }

  private static @Nullable Message pastTheEnd(
      Family family, String table, Optional<? extends Quantity> value) {
    return Compatibility.tablesMayEnd(family)
            && value.isPresent()
            && family.factors().get(table) instanceof FactorTable.Steps steps
            && !steps.covers(value.get())
        ? Message.of("reason.past-table", Message.of("catalog.factor." + table), value.get())
        : null;
  }

  private static boolean reaches(Family family, String table, double value) {
    return family.factors().get(table) instanceof FactorTable.Steps given
        && given.steps().get(given.steps().size() - 1).limit() >= value;
  }

  private static List<Finding> fault(String table, String key, Object... arguments) {
    return List.of(Finding.of("factors." + table, key, arguments));
  }
}
