package io.torsio.contract;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Ranking;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.Selector;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** Makes up axes around the ratings of a family's sizes, and assesses them. */
final class Axes {
  private static final int AXES_A_SIZE = 40;
  private static final int RUNGS = 24;

  /** Where a method's field has no end, the values tried stop here. */
  private static final double OPEN_END = 1000;

  private final Family family;
  private final List<Field<?>> fields;
  private final Map<Coupling, Selector> selectors = new HashMap<>();

  /** The values given for one axis, and the coupling that it is tried on. */
  record Axis(Coupling coupling, Map<Field<?>, Object> values) {
    Axis with(Field<?> field, double value) {
      Map<Field<?>, Object> changed = new LinkedHashMap<>(values);
      changed.put(field, field.dimension().of(value));
      return new Axis(coupling, changed);
    }

    /** Keeps only the peak and that group's fields. Without inertias, the whole peak counts. */
    Axis withOnly(Field.Group group) {
      Map<Field<?>, Object> kept = new LinkedHashMap<>(values);
      kept.keySet().removeIf(field -> field.group() != group && !field.equals(Fields.PEAK_TORQUE));
      return new Axis(coupling, kept);
    }

    /**
     * A rotor so heavy that the share of its peak which accelerates the load is next to nothing.
     */
    Axis withHeavyRotor() {
      double light = coupling.inertia().value();
      return with(Fields.MOTOR_INERTIA, 500 * light).with(Fields.LOAD_INERTIA, light);
    }

    @Override
    public String toString() {
      Map<Field<?>, Object> plain = new LinkedHashMap<>(values);
      plain.replaceAll((field, value) -> value instanceof Quantity it ? it.value() : value);
      return coupling + " with " + plain;
    }
  }

  private record Span(double from, double to) {
    double at(double share) {
      return from + share * (to - from);
    }
  }

  Axes(Family family, SelectionMethods methods) {
    this.family = family;
    fields = methods.fields();
    Selector all = Selector.of(Catalog.of(List.of(family)), methods);
    for (Coupling coupling : family.couplings()) {
      selectors.put(coupling, all.narrowedTo(List.of(coupling), Ranking.INERTIA));
    }
  }

  Family family() {
    return family;
  }

  /** An axis of which only the peak is known. */
  static Axis bare(Coupling coupling, double peak) {
    return new Axis(coupling, Map.of()).with(Fields.PEAK_TORQUE, peak);
  }

  /** Draws mostly light axes, since only an axis that passes can show a verdict changing. */
  List<Axis> samples() {
    Random random = new Random(740);
    List<Axis> axes = new ArrayList<>();
    for (Coupling coupling : family.couplings()) {
      for (int i = 0; i < AXES_A_SIZE; i++) {
        axes.add(sample(coupling, i == 0 ? 0 : random.nextDouble(), random));
      }
    }
    return axes;
  }

  /** The axis with ever larger values of one field. */
  List<Axis> ladder(Axis axis, Field<?> field) {
    Span span = span(field, axis.coupling());
    List<Axis> rungs = new ArrayList<>();
    for (int rung = 0; rung <= RUNGS; rung++) {
      // Close together at the low end, where a factor of two or more on a torque puts the limit.
      double share = (double) rung / RUNGS;
      Axis varied =
          axis.with(field, span.at(field.dimension() == Dimension.TORQUE ? share * share : share));
      if (!(number(varied, Fields.RATED_TORQUE) > number(varied, Fields.PEAK_TORQUE))) {
        rungs.add(varied);
      }
    }
    return rungs;
  }

  Assessment assess(Axis axis) {
    Application.Builder builder = Application.builder();
    axis.values().forEach((field, value) -> set(builder, field, value));
    return Objects.requireNonNull(selectors.get(axis.coupling()))
        .select(builder.build())
        .candidates()
        .get(0);
  }

  private Axis sample(Coupling coupling, double shareGiven, Random random) {
    double peak = coupling.nominalTorque().value() * (0.02 + 0.4 * random.nextDouble());
    Map<Field<?>, Object> values = new LinkedHashMap<>(bare(coupling, peak).values());
    for (Field<?> field : fields) {
      if (values.containsKey(field) || !isDrawn(field) || random.nextDouble() >= shareGiven) {
        continue;
      }
      if (field.kind() != Field.Kind.QUANTITY) {
        values.put(field, field.choices().get(random.nextInt(field.choices().size())));
      } else {
        boolean anywhere =
            field.group() == Field.Group.METHOD
                || (field.group() == Field.Group.SHAFTS && !isOffset(field));
        double value =
            field.equals(Fields.RATED_TORQUE)
                ? peak * random.nextDouble()
                : span(field, coupling).at(random.nextDouble() * (anywhere ? 1 : 0.1));
        values.put(field, field.dimension().of(value));
      }
    }
    return new Axis(coupling, values);
  }

  /**
   * A motor or a mechanism only derives other fields, and the limits are judged by Torsio itself.
   */
  private static boolean isDrawn(Field<?> field) {
    return switch (field.group()) {
      case DRIVE, SHAFTS, DUTY, METHOD -> field.kind() != Field.Kind.TEXT;
      case RATING, MECHANISM, RECORDING, INSTALLATION, CONFIRMED, LIMITS, LABELS -> false;
    };
  }

  private static boolean isOffset(Field<?> field) {
    return List.of(Fields.RADIAL, Fields.AXIAL, Fields.ANGULAR).contains(field);
  }

  /** Returns the values to try for a field, from a harmless one to the hardest. */
  private static Span span(Field<?> field, Coupling coupling) {
    if (field.group() == Field.Group.METHOD) {
      double min = field.range().min();
      double max = field.range().max();
      double from = Double.isFinite(min) ? min : Math.min(max, 0) - OPEN_END;
      return new Span(from, Double.isFinite(max) ? max : Math.max(from, 0) + OPEN_END);
    }
    if (isOffset(field)) {
      Figure<?> limit =
          field.equals(Fields.RADIAL)
              ? Figure.MAX_RADIAL
              : field.equals(Fields.AXIAL) ? Figure.MAX_AXIAL : Figure.MAX_ANGULAR;
      return new Span(0, 1.5 * figure(coupling, limit, 1));
    }
    double largestBore = figure(coupling, Figure.MAX_BORE, 0);
    return switch (field.dimension()) {
      case TORQUE ->
          new Span(coupling.nominalTorque().value() / 100, 2 * coupling.maxTorque().value());
      case SPEED -> new Span(0, 1.5 * figure(coupling, Figure.MAX_SPEED, 10_000));
      case INERTIA -> new Span(coupling.inertia().value(), 200 * coupling.inertia().value());
      case LENGTH -> new Span(largestBore / 2, largestBore);
      case START_RATE -> new Span(0, 480);
      case TEMPERATURE -> {
        // Cold is no easier than room temperature, so only heat is ordered.
        double from = Math.max(20, coupling.minTemperature().map(Quantity::value).orElse(0.0));
        double hottest = coupling.maxTemperature().map(Quantity::value).orElse(200.0);
        yield new Span(from, Math.max(from, hottest) + 20);
      }
      default -> new Span(1, 8);
    };
  }

  private static double figure(Coupling coupling, Figure<?> figure, double unprinted) {
    return coupling.get(figure).map(Quantity::value).orElse(unprinted);
  }

  private static double number(Axis axis, Field<?> field) {
    return axis.values().get(field) instanceof Quantity quantity ? quantity.value() : 0;
  }

  @SuppressWarnings("unchecked") // Each value was made from its field's dimension or choices.
  private static <T> void set(Application.Builder builder, Field<T> field, Object value) {
    builder.set(field, (T) value);
  }
}
