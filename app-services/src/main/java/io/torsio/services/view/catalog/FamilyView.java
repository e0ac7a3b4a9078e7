package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Topic;
import io.torsio.i18n.Texts;
import io.torsio.services.view.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A family with its sizes. Figures have the keys and units of family files. */
public record FamilyView(
    String code,
    String name,
    String title,
    String maker,
    String edition,
    String method,
    Span temperature,
    @JsonPropertyDescription("By name: a list of steps, or a factor for each choice")
        Map<String, Object> factors,
    List<SizeView> sizes,
    Map<String, List<String>> texts,
    @JsonIgnore FamilyWords words) {
  /** In °C; null where no end is printed. */
  public record Span(@Nullable Double min, @Nullable Double max) {}

  /** The last step of a table may have no limit. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record FactorStep(@Nullable Double upTo, @Nullable Double below, double factor) {}

  public static FamilyView of(Family family, List<Coupling> sizes, Texts texts) {
    FamilyWords words = new FamilyWords(family, sizes, texts);
    Map<String, Object> factors = new LinkedHashMap<>();
    family.factors().forEach((name, table) -> factors.put(name, factors(table)));
    Map<String, List<String>> guidance = new LinkedHashMap<>();
    for (Topic topic : Topic.values()) {
      guidance.put(topic.key(), family.text(topic, texts.language().tag()));
    }
    return new FamilyView(
        family.code(),
        family.name(),
        words.title(),
        family.maker(),
        family.edition(),
        family.method(),
        new Span(Numbers.of(family.minTemperature()), Numbers.of(family.maxTemperature())),
        factors,
        sizes.stream().map(SizeView::of).toList(),
        guidance,
        words);
  }

  private static Object factors(FactorTable table) {
    if (table instanceof FactorTable.Steps steps) {
      return steps.steps().stream().map(FamilyView::step).toList();
    }
    Map<String, Double> choices = new LinkedHashMap<>();
    ((FactorTable.Choices) table)
        .factors()
        .forEach((id, factor) -> choices.put(id, factor.value()));
    return choices;
  }

  private static FactorStep step(FactorTable.Step step) {
    Double limit = Double.isInfinite(step.limit()) ? null : step.limit();
    return new FactorStep(
        step.inclusive() ? limit : null, step.inclusive() ? null : limit, step.factor().value());
  }
}
