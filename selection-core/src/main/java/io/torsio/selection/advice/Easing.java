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
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/**
 * Finds how far an axis's {@linkplain Field#isDemand demands} must be eased for a check to stop
 * failing. It asks the check itself, so it holds for any method, and finds a cause that lies in a
 * mechanism or a recording.
 *
 * <p>Each demand is scaled by a share between 0 and 1: 0.5 halves a mass, and doubles a ramp.
 */
public final class Easing {
  private static final double LEAST_SHARE = 1e-6;
  private static final double PRECISION = 1e-10;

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
   * The one demand that needs the least change or, if none does it alone, as few as do it together.
   * Empty if no demand is the cause.
   *
   * @param preferred fields that change anyway
   */
  public static Map<Field<?>, Quantity> of(
      Application axis, Predicate<Application> fails, Set<Field<?>> preferred) {
    Easing easing = new Easing(axis, fails);
    Map<Field<?>, Double> shares =
        easing
            .alone(preferred)
            .or(() -> easing.alone(easing.demands.keySet()))
            .orElseGet(easing::together);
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

  /** Of two that need the same share, the one that is declared first. */
  private Optional<Map<Field<?>, Double>> alone(Set<Field<?>> among) {
    Map<Field<?>, Double> best = null;
    double largest = 0;
    for (Field<?> field : demands.keySet()) {
      double share = among.contains(field) ? commonShare(List.of(field)) : 0;
      if (share > largest * (1 + 1e-6)) {
        largest = share;
        best = Map.of(field, share);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Lowers all, leaves out each that the others can do without, and lets the rest rise again. */
  private Map<Field<?>, Double> together() {
    List<Field<?>> needed = demands.keySet().stream().filter(field -> !raises(field)).toList();
    if (commonShare(needed) == 0) {
      return Map.of();
    }
    for (int at = needed.size() - 1; at >= 0; at--) {
      List<Field<?>> others = new ArrayList<>(needed);
      others.remove(at);
      needed = commonShare(others) > 0 ? others : needed;
    }
    double common = commonShare(needed);
    Map<Field<?>, Double> shares = all(needed, common);
    for (Field<?> field : needed) {
      shares.put(
          field,
          largest(
              common,
              share -> {
                shares.put(field, share);
                return outcome(shares) == Outcome.PASSES;
              }));
    }
    return shares;
  }

  /**
   * The largest with which the check passes; 0 if there is none. A value that is refused, such as a
   * peak below the rated torque, has gone too far.
   */
  private double commonShare(List<Field<?>> fields) {
    DoublePredicate farEnough = share -> outcome(all(fields, share)) != Outcome.FAILS;
    double share = farEnough.test(LEAST_SHARE) ? largest(LEAST_SHARE, farEnough) : 0;
    return share > 0 && outcome(all(fields, share)) == Outcome.PASSES ? share : 0;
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
