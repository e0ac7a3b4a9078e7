package io.torsio.catalog;

import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A maker's table of factors on the torque, looked up by a choice or by a number. */
public sealed interface FactorTable {
  /** k, by load type. */
  String SERVICE = "serviceFactor";

  /** S_D, by drive type. */
  String STIFFNESS = "stiffnessFactor";

  /** S_Z, in steps of starts an hour. */
  String START = "startFactor";

  /** S_θ, in steps of °C. */
  String TEMPERATURE = "temperatureFactor";

  /**
   * A factor for each choice, such as a load type.
   *
   * @param factors by the choice's id, in the file's order
   */
  record Choices(Map<String, Factor> factors) implements FactorTable {
    public Choices {
      factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }
  }

  /**
   * A factor that changes in steps.
   *
   * @param steps at least one, by rising limit
   */
  record Steps(List<Step> steps) implements FactorTable {
    public Steps {
      steps = List.copyOf(steps);
    }

    /** The factor of the first step that holds the value, else of the last. */
    public Factor at(Quantity value) {
      for (Step step : steps) {
        if (step.holds(value)) {
          return step.factor;
        }
      }
      return last();
    }

    /** Whether a step holds the value, which else lies past the table's end. */
    public boolean covers(Quantity value) {
      return steps.get(steps.size() - 1).holds(value);
    }

    public Factor last() {
      return steps.get(steps.size() - 1).factor;
    }
  }

  /**
   * One step.
   *
   * @param limit where it ends, in the unit of what is looked up; infinite for an open last step
   * @param inclusive whether the limit itself still belongs to it
   */
  record Step(double limit, boolean inclusive, Factor factor) {
    private boolean holds(Quantity value) {
      return Double.isInfinite(limit)
          || (inclusive
              ? Tolerance.atMost(value.value(), limit)
              : Tolerance.below(value.value(), limit));
    }
  }
}
