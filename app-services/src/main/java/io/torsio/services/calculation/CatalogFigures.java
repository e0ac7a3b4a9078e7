package io.torsio.services.calculation;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.SizingProcedure;
import io.torsio.message.Message;
import io.torsio.quantity.Dimension;
import io.torsio.services.input.FieldReader;
import io.torsio.services.request.Ids;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The catalogue's figures as a sheet keeps them, and which of them have changed since. */
public final class CatalogFigures {
  private static final String HUB_TORQUE = "hubTorque";
  private static final String MIN_TEMPERATURE = "minTemperature";
  private static final String MAX_TEMPERATURE = "maxTemperature";

  private CatalogFigures() {}

  /**
   * Those of a coupling under its designation, and those of its family under the family's code. A
   * key has a row of its table behind a blank.
   */
  public static Map<String, Map<String, String>> of(Coupling coupling) {
    Map<String, Object> size = new LinkedHashMap<>();
    Figure.all()
        .forEach(
            figure ->
                coupling.get(figure).ifPresent(value -> size.put(figure.key(), value.value())));
    coupling.minTemperature().ifPresent(value -> size.put(MIN_TEMPERATURE, value.value()));
    coupling.maxTemperature().ifPresent(value -> size.put(MAX_TEMPERATURE, value.value()));
    size.putAll(coupling.size().methodFigures());
    coupling
        .size()
        .hubTable()
        .rows()
        .forEach(
            row ->
                size.put(
                    HUB_TORQUE + " " + FieldReader.asText(row.bore().value()),
                    row.torque().value()));

    Family family = coupling.family();
    Map<String, Object> common = new TreeMap<>(Map.of("method", family.method()));
    family.shaftTolerance().ifPresent(fit -> common.put("shaftTolerance", fit));
    family.boreTolerance().ifPresent(fit -> common.put("boreTolerance", fit));
    family.procedure().stream()
        .flatMap(procedure -> procedure.checks().stream())
        .forEach(check -> common.put("procedure." + check.id(), inShort(check)));
    family
        .factors()
        .forEach(
            (name, table) -> {
              if (table instanceof FactorTable.Choices choices) {
                choices
                    .factors()
                    .forEach((choice, factor) -> common.put(name + " " + choice, factor.value()));
              } else if (table instanceof FactorTable.Steps steps) {
                steps
                    .steps()
                    .forEach(
                        step ->
                            common.put(
                                name
                                    + (step.inclusive() ? " ≤" : " <")
                                    + FieldReader.asText(step.limit()).replace("Infinity", "∞"),
                                step.factor().value()));
              }
            });
    return ImmutableMap.of(
        coupling.designation(),
        Maps.transformValues(size, FieldReader::asText),
        family.code(),
        Maps.transformValues(common, FieldReader::asText));
  }

  private static String inShort(SizingProcedure.Line check) {
    return check.terms().stream()
        .map(term -> Ids.of(term.torque()) + " " + term.factors())
        .collect(Collectors.joining(" + ", "", " ≤ " + check.limit().key()));
  }

  /** Returns a message for each figure of the coupling or its family that has changed. */
  static List<Message> changes(Map<String, Map<String, String>> kept, Coupling coupling) {
    List<Message> changes = new ArrayList<>();
    of(coupling)
        .forEach(
            (owner, now) -> {
              Map<String, String> then = kept.getOrDefault(owner, now);
              for (String key : Sets.union(now.keySet(), then.keySet())) {
                if (!Objects.equals(then.get(key), now.get(key))) {
                  changes.add(
                      Message.of(
                          "case.figure-changed",
                          owner,
                          label(key),
                          value(key, then.get(key)),
                          value(key, now.get(key))));
                }
              }
            });
    return changes;
  }

  private static Object label(String key) {
    String[] words = key.split(" ", 2);
    if (words.length > 1) {
      return words[0].equals(HUB_TORQUE)
          ? Message.of("case.hub-torque-at", words[1])
          : Message.of("input.in-unit", Message.of("catalog.factor." + words[0]), words[1]);
    }
    return dimensionOf(key).isPresent() ? Message.of("catalog.figure." + key) : key;
  }

  private static Object value(String key, @Nullable String text) {
    Double number = text == null ? null : Doubles.tryParse(text);
    if (number == null || !Double.isFinite(number)) {
      return text == null ? "–" : text;
    }
    return dimensionOf(key).<Object>map(dimension -> dimension.of(number)).orElse(number);
  }

  private static Optional<Dimension> dimensionOf(String key) {
    return switch (key.split(" ", 2)[0]) {
      case HUB_TORQUE -> Optional.of(Dimension.TORQUE);
      case MIN_TEMPERATURE, MAX_TEMPERATURE -> Optional.of(Dimension.TEMPERATURE);
      default ->
          Figure.all().stream()
              .filter(figure -> figure.key().equals(key))
              .map(Figure::dimension)
              .findFirst();
    };
  }
}
