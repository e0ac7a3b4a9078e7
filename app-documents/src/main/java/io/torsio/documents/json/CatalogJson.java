package io.torsio.documents.json;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.FactorTable;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.catalog.Topic;
import io.torsio.i18n.Texts;
import io.torsio.services.wording.CatalogWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON of the catalogue. Figures have the keys and units of family files. */
public record CatalogJson(Texts texts) {
  public Json families(Catalog catalog) {
    return Json.object(
        "families",
        catalog.families().stream()
            .map(
                family -> {
                  Map<String, Object> summary = head(family);
                  summary.put(
                      "couplings", family.couplings().stream().map(Coupling::designation).toList());
                  return summary;
                })
            .toList());
  }

  /** A family with these of its sizes. */
  public Json family(Family family, List<Coupling> sizes) {
    Map<String, Object> whole = head(family);
    whole.put(
        "temperature",
        Json.object(
            "min",
            family.minTemperature().orElse(null),
            "max",
            family.maxTemperature().orElse(null)));
    Map<String, Object> factors = new LinkedHashMap<>();
    family.factors().forEach((name, table) -> factors.put(name, factors(table)));
    whole.put("factors", factors);
    whole.put("sizes", sizes.stream().map(CatalogJson::size).toList());
    Map<String, Object> guidance = new LinkedHashMap<>();
    for (Topic topic : Topic.values()) {
      guidance.put(topic.key(), family.text(topic, texts.language().tag()));
    }
    whole.put("texts", guidance);
    return Json.of(whole);
  }

  private Map<String, Object> head(Family family) {
    Map<String, Object> head = new LinkedHashMap<>();
    head.put("code", family.code());
    head.put("name", family.name());
    head.put("title", new CatalogWords(texts).title(family));
    head.put("maker", family.maker());
    head.put("edition", family.edition());
    head.put("method", family.method());
    return head;
  }

  private static Object factors(FactorTable table) {
    if (table instanceof FactorTable.Steps steps) {
      return steps.steps().stream()
          .map(
              step ->
                  Double.isInfinite(step.limit())
                      ? Json.object("factor", step.factor())
                      : Json.object(
                          step.inclusive() ? "upTo" : "below",
                          step.limit(),
                          "factor",
                          step.factor()))
          .toList();
    }
    return ((FactorTable.Choices) table).factors();
  }

  private static Map<String, Object> size(Coupling coupling) {
    Size size = coupling.size();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("size", size.name());
    row.put("coupling", coupling.designation());
    for (Figure<?> figure : Figure.all()) {
      size.get(figure).ifPresent(value -> row.put(figure.key(), value));
    }
    size.clampScrew().ifPresent(screw -> row.put("clampScrew", screw(screw)));
    size.elementScrew().ifPresent(screw -> row.put("elementScrew", screw(screw)));
    row.put(
        "hubTorques",
        size.hubTable().rows().stream()
            .map(hub -> Json.object("bore", hub.bore(), "torque", hub.torque()))
            .toList());
    if (!size.methodFigures().isEmpty()) {
      row.put("figures", new TreeMap<>(size.methodFigures()));
    }
    return row;
  }

  private static Json screw(Screw screw) {
    return Json.object("thread", screw.thread(), "tighteningTorque", screw.tighteningTorque());
  }
}
