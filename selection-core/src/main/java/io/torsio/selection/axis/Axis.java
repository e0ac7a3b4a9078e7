package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * What is built into an axis, together with the ways in which it runs, such as rapid, cutting and
 * an emergency stop. Each case is a whole application, and is judged as if it ran all the time.
 * Immutable.
 *
 * <pre>{@code
 * Axis axis = Axis.builder()
 *     .add("rapid", builtIn.copy().set(Fields.PEAK_TORQUE, Torque.ofNewtonMetres(7)))
 *     .add("drilling", builtIn.copy().set(Fields.PEAK_TORQUE, Torque.ofNewtonMetres(9)))
 *     .build();
 * }</pre>
 *
 * @since 1.2.0
 */
public final class Axis {
  public static final int MOST_CASES = 50;

  private final List<Application> cases;
  private final boolean hasCases;

  private Axis(List<Application> cases, boolean hasCases) {
    this.cases = cases;
    this.hasCases = hasCases;
  }

  /** An axis that runs in one way, which needs no name. */
  public static Axis of(Application only) {
    return new Axis(List.of(only), false);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** What a fault about one case is reported under, such as {@code cases.2.mass} for index 1. */
  public static String keyOf(int index, String field) {
    return "cases." + (index + 1) + "." + field;
  }

  /** Returns at least one case. All agree in the {@linkplain Field#isBuiltIn built-in} fields. */
  public List<Application> cases() {
    return cases;
  }

  /** Whether the axis has named cases. One made by {@link #of} has not. */
  public boolean hasCases() {
    return hasCases;
  }

  /** What was given alike for all cases, without their names. */
  public Map<Field<?>, Object> shared() {
    Map<Field<?>, Object> shared = new LinkedHashMap<>(cases.get(0).given());
    if (hasCases) {
      shared.remove(Fields.CASE);
      for (Application other : cases) {
        shared.entrySet().retainAll(other.given().entrySet());
      }
    }
    return shared;
  }

  /** The same axis with each case changed. What is built in must change alike in all of them. */
  public Axis map(UnaryOperator<Application> change) {
    return new Axis(cases.stream().map(change).toList(), hasCases);
  }

  @Override
  public String toString() {
    return cases.toString();
  }

  /** Collects the cases of an axis. Not thread-safe. */
  public static final class Builder {
    private final List<Application.Builder> cases = new ArrayList<>();
    private final List<Message> places = new ArrayList<>();

    private Builder() {}

    /** Adds a case. A built-in value that it lacks is taken from the other cases. */
    public Builder add(String name, Application.Builder values) {
      return add(name, values, Message.of("case.named", name));
    }

    /** Adds a case, with the words that tell the user in a fault where that case was entered. */
    public Builder add(String name, Application.Builder values, Message place) {
      cases.add(values.copy().set(Fields.CASE, name));
      places.add(place);
      return this;
    }

    /**
     * Validates each case, and that they describe one axis.
     *
     * @throws InvalidInputException with every fault. One that only some cases have is named by
     *     {@link #keyOf}
     */
    public Axis build() {
      if (cases.isEmpty() || cases.size() > MOST_CASES) {
        throw InvalidInputException.of("cases", "case.count", cases.size(), MOST_CASES);
      }
      List<Finding> faults = Agreement.settle(cases, places);
      List<Application> built = new ArrayList<>();
      List<List<Finding>> own = new ArrayList<>();
      for (Application.Builder each : cases) {
        try {
          built.add(each.build());
          own.add(List.of());
        } catch (InvalidInputException e) {
          own.add(e.faults());
        }
      }
      Set<Finding> common = new LinkedHashSet<>(own.get(0));
      own.forEach(common::retainAll);
      faults.addAll(common);
      for (int at = 0; at < cases.size(); at++) {
        for (Finding fault : own.get(at)) {
          if (!common.contains(fault)) {
            faults.add(
                Finding.of(
                    keyOf(at, fault.field()),
                    "case.in",
                    List.of(Agreement.nameOf(cases.get(at))),
                    fault.message()));
          }
        }
      }
      InvalidInputException.throwIfAny(faults);
      return new Axis(List.copyOf(built), true);
    }
  }
}
