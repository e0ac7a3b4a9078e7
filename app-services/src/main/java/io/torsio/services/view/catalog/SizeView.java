package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.services.view.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One size of a family.
 *
 * @param printed the figures that the catalogue gives, each under its own key
 * @param figures those that only the family's method knows
 */
@JsonClassDescription("The keys and units of a family file's sizes, and the coupling's designation")
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder({"size", "variant", "coupling", "printed"})
public record SizeView(
    String size,
    @Nullable String variant,
    String coupling,
    @Nullable String hubType,
    @Nullable Boolean hubsHoldRating,
    FamilyView.@Nullable Span temperature,
    @JsonAnyGetter Map<String, Double> printed,
    @Nullable ScrewView clampScrew,
    @Nullable ScrewView elementScrew,
    List<HubTorque> hubTorques,
    @Nullable Map<String, Double> figures) {
  /** A screw, and its torque in Nm. */
  public record ScrewView(String thread, double tighteningTorque) {}

  /** What a hub holds, in Nm, on a shaft of that size in mm. */
  public record HubTorque(double bore, double torque) {}

  static SizeView of(Coupling coupling) {
    Size size = coupling.size();
    Map<String, Double> printed = new LinkedHashMap<>();
    for (Figure<?> figure : Figure.all()) {
      size.get(figure).ifPresent(value -> printed.put(figure.key(), value.value()));
    }
    return new SizeView(
        size.name(),
        size.variant().isEmpty() ? null : size.variant(),
        coupling.designation(),
        size.hubType().isEmpty() ? null : size.hubType(),
        size.hubsHoldRating() ? true : null,
        hasOwnTemperature(coupling)
            ? new FamilyView.Span(
                Numbers.of(coupling.minTemperature()), Numbers.of(coupling.maxTemperature()))
            : null,
        printed,
        screw(size.clampScrew()),
        screw(size.elementScrew()),
        size.hubTable().rows().stream()
            .map(row -> new HubTorque(row.bore().value(), row.torque().value()))
            .toList(),
        size.methodFigures().isEmpty() ? null : new TreeMap<>(size.methodFigures()));
  }

  static boolean hasOwnTemperature(Coupling coupling) {
    return !coupling.minTemperature().equals(coupling.family().minTemperature())
        || !coupling.maxTemperature().equals(coupling.family().maxTemperature());
  }

  private static @Nullable ScrewView screw(Optional<Screw> screw) {
    return screw
        .map(each -> new ScrewView(each.thread(), each.tighteningTorque().value()))
        .orElse(null);
  }
}
