package io.torsio.selection.advice;

import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Finds how far an axis's {@linkplain Field#isDemand demands} must be eased for a check to stop
 * failing. It asks the check itself, so it holds for any method, and finds a cause that lies in a
 * mechanism or a recording.
 *
 * <p>Each demand is scaled by a share between 0 and 1: 0.5 halves a mass, and doubles a ramp.
 */
public final class Easing {
  private static final double LEAST_SHARE = 1e-6;
  private static final double PRECISION = 1e-9;

  private final Application axis;
  private final Predicate<Application> fails;
  private final Map<Field<?>, Quantity> demands = new LinkedHashMap<>();

  private enum Outcome {
    PASSES,
    FAILS,
    REFUSED
  }

  /** A value that the motor supplies counts too, since a given one takes its place. */
  private Easing(Application axis, Predicate<Application> fails) {
    this.axis = axis;
    this.fails = fails;
    Map<Field<?>, Object> values = new HashMap<>();
    axis.derived().stream()
        .filter(
            each -> each.source() == Derived.Source.MOTOR || each.source() == Derived.Source.RATING)
        .forEach(each -> values.put(each.field(), each.value()));
    values.putAll(axis.given());
    for (Field<?> field : Fields.all()) {
      if (field.isDemand() && values.get(field) instanceof Quantity value && value.value() > 0) {
        demands.put(field, value);
      }
    }
  }

  /**
   * Returns the eased value of the one demand that needs the least change or, if no demand is
   * enough alone, of the few that are enough together. It is empty if no demand is the cause.
   *
   * @param preferred fields that change anyway
   */
  public static Map<Field<?>, Quantity> of(
      Application axis, Predicate<Application> fails, Set<Field<?>> preferred) {
    Easing easing = new Easing(axis, fails);
    Map<Field<?>, Double> shares = easing.alone(preferred);
    shares = shares.isEmpty() ? easing.alone(easing.demands.keySet()) : shares;
    shares = shares.isEmpty() ? easing.together() : shares;
    Map<Field<?>, Quantity> values = easing.values(shares);
    // The search ends at the far edge of the tolerance; this cuts 75.00000007 back to 75.
    values.replaceAll(
        (field, value) ->
            value
                .dimension()
                .of(
                    new BigDecimal(
                            value.value(),
                            new MathContext(
                                7, raises(field) ? RoundingMode.CEILING : RoundingMode.FLOOR))
                        .doubleValue()));
    return values;
  }

  /** Whether more of it is easier on the coupling, as with a ramp's time. */
  public static boolean raises(Field<?> field) {
    return field.reading() == Field.Reading.FLOOR;
  }

  private Map<Field<?>, Double> alone(Set<Field<?>> among) {
    return best(demands.keySet().stream().filter(among::contains).map(List::<Field<?>>of).toList());
  }

  /**
   * Lowers all, leaves out the one that is least missed while the others can do without it, and
   * lets the rest rise again.
   */
  private Map<Field<?>, Double> together() {
    List<Field<?>> needed = demands.keySet().stream().filter(field -> !raises(field)).toList();
    Map<Field<?>, Double> fewest = Map.of();
    for (Map<Field<?>, Double> fewer = best(List.of(needed));
        !fewer.isEmpty();
        fewer = withoutOne(fewest.keySet())) {
      fewest = fewer;
    }
    Map<Field<?>, Double> shares = new LinkedHashMap<>(fewest);
    fewest.forEach(
        (field, common) ->
            shares.put(
                field,
                largest(
                    common,
                    share -> {
                      shares.put(field, share);
                      return outcome(shares) == Outcome.PASSES;
                    })));
    return shares;
  }

  /**
   * The largest with which the check passes; 0 if there is none. A value that is refused, such as a
   * peak below the rated torque, has gone too far.
   */
  private double commonShare(List<Field<?>> fields) {
    DoublePredicate farEnough = share -> outcome(all(fields, share)) != Outcome.FAILS;
    // Step by step, since far too little can be harder again: a tiny lead races the screw.
    double share =
        DoubleStream.iterate(0.25, step -> step > LEAST_SHARE, step -> step / 4)
            .filter(farEnough)
            .limit(1)
            .map(step -> largest(step, farEnough))
            .findFirst()
            .orElse(0);
    return share > 0 && outcome(all(fields, share)) == Outcome.PASSES ? share : 0;
  }

  /** Finds the best shares with one field left out. The result is empty if all are needed. */
  private Map<Field<?>, Double> withoutOne(Set<Field<?>> fields) {
    List<List<Field<?>>> choices = new ArrayList<>();
    fields.forEach(
        left -> choices.add(0, fields.stream().filter(field -> !field.equals(left)).toList()));
    return best(choices);
  }

  /**
   * The fields that need the least change, with their share; of equals, the first. Empty if none
   * will do.
   */
  private Map<Field<?>, Double> best(List<List<Field<?>>> choices) {
    Map<Field<?>, Double> best = Map.of();
    double toBeat = 0;
    for (List<Field<?>> fields : choices) {
      double share =
          toBeat > 0 && outcome(all(fields, toBeat)) == Outcome.FAILS ? 0 : commonShare(fields);
      if (share > toBeat) {
        toBeat = share * (1 + 1e-6);
        best = all(fields, share);
      }
    }
    return best;
  }

  private static double largest(double known, DoublePredicate holds) {
    double low = known;
    double high = 1;
    while (high > low * (1 + PRECISION)) {
      double middle = Math.sqrt(low * high);
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Outcome outcome(Map<Field<?>, Double> shares) {
    Application eased;
    try {
      eased = axis.withGiven(values(shares));
    } catch (InvalidInputException e) {
      return Outcome.REFUSED;
    }
    return fails.test(eased) ? Outcome.FAILS : Outcome.PASSES;
  }

  private Map<Field<?>, Quantity> values(Map<Field<?>, Double> shares) {
    Map<Field<?>, Quantity> values = new LinkedHashMap<>();
    shares.forEach(
        (field, share) -> {
          Quantity value = Objects.requireNonNull(demands.get(field));
          values.put(
              field,
              value.dimension().of(raises(field) ? value.value() / share : value.value() * share));
        });
    return values;
  }

  private static Map<Field<?>, Double> all(List<Field<?>> fields, double share) {
    Map<Field<?>, Double> shares = new LinkedHashMap<>();
    fields.forEach(field -> shares.put(field, share));
    return shares;
  }
}
