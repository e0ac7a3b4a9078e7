package io.torsio.documents.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.torsio.catalog.CodeForm;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Selection;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import io.torsio.selection.axis.Step;
import io.torsio.services.Orders;
import io.torsio.services.input.InputFields;
import io.torsio.services.wording.CatalogWords;
import io.torsio.services.wording.Ids;
import io.torsio.services.wording.ResultWords;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The JSON of selections, loads and order codes. Numbers are unrounded and in their fields' units.
 */
public final class ResultJson {
  private static final List<String> LOAD_RESULTS =
      List.of(
          Load.INERTIA,
          Load.SPEED,
          Load.STEADY_TORQUE,
          Load.PEAK_TORQUE,
          Load.RMS_TORQUE,
          Load.STARTS_PER_HOUR,
          Load.STIFFNESS);

  private final Texts texts;
  private final ResultWords words;
  private final CatalogWords catalog;

  public ResultJson(Texts texts) {
    this.texts = texts;
    words = new ResultWords(texts);
    catalog = new CatalogWords(texts);
  }

  public Json selection(Selection selection, InputFields fields) {
    Application axis = selection.application();
    Assessment best = selection.best();
    boolean suitable = best.verdict() == Verdict.SUITABLE;
    return Json.object(
        "id", axis.get(Fields.ID).orElse(null),
        "application", ApplicationJson.given(axis, fields),
        "derived",
            axis.derived().stream()
                .map(
                    derived ->
                        Json.object(
                            "field",
                            derived.field().key(),
                            "value",
                            derived.value(),
                            "source",
                            Ids.of(derived.source())))
                .toList(),
        "load", axis.load().map(this::load).orElse(null),
        "assumptions", findings(selection.assumptions()),
        "warnings", findings(axis.warnings()),
        "recommended", suitable ? best.coupling().designation() : null,
        "nearest", suitable ? null : nearest(best),
        "candidates", selection.candidates().stream().map(this::candidate).toList());
  }

  public Json load(Load load) {
    Map<String, Object> results = new LinkedHashMap<>();
    LOAD_RESULTS.forEach(id -> load.get(id).ifPresent(value -> results.put(id, value)));
    results.put(
        "steps",
        load.steps().stream()
            .map(
                step ->
                    Json.object(
                        "id",
                        step.id(),
                        "value",
                        step.value(),
                        "unit",
                        step.value().dimension().unit(),
                        "formula",
                        words.formula(step)))
            .toList());
    results.put("assumptions", findings(load.assumptions()));
    results.put("warnings", findings(load.warnings()));
    return Json.of(results);
  }

  public Json code(OrderCode code) {
    return Json.object(
        "code", code.text(),
        "coupling", code.coupling().designation(),
        "family", code.coupling().family().code(),
        "form", code.form().key(),
        "meaning", catalog.meaning(code),
        "motorBore", code.motorBore().orElse(null),
        "loadBore", code.loadBore().orElse(null),
        "bore", code.hubBore().orElse(null),
        "parts", parts(code));
  }

  public List<Json> findings(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                Json.object("field", finding.field(), "message", texts.get(finding.message())))
        .toList();
  }

  private Json nearest(Assessment nearest) {
    return Json.object(
        "coupling", nearest.coupling().designation(),
        "changes",
            nearest.remedies().stream()
                .map(
                    remedy ->
                        Json.object(
                            "field",
                            remedy.field().key(),
                            "relation",
                            Ids.of(remedy.relation()).replace('_', '-'),
                            "value",
                            remedy.value(),
                            "message",
                            words.remedy(remedy)))
                .toList());
  }

  private Json candidate(Assessment assessment) {
    OrderCode order = Orders.of(assessment).orElse(null);
    Map<String, Quantity> figures = new LinkedHashMap<>();
    for (Step figure : assessment.figures()) {
      figures.put(figure.id(), figure.value());
    }
    return Json.object(
        "coupling", assessment.coupling().designation(),
        "family", assessment.coupling().family().code(),
        "verdict", Ids.of(assessment.verdict()),
        "orderCode", order != null && order.form() == CodeForm.COMPLETE ? order.text() : null,
        "parts", order == null ? List.of() : parts(order),
        "governingCheck", assessment.governing().id(),
        "checks", (Json) json -> checks(json, assessment),
        "figures", figures,
        "softerSpring", assessment.softerSpring().map(Ids::of).orElse(null));
  }

  private List<Json> parts(OrderCode code) {
    return code.parts().stream()
        .map(
            part ->
                Json.object(
                    "code",
                    part.code().text(),
                    "quantity",
                    part.quantity(),
                    "description",
                    catalog.meaning(part.code())))
        .toList();
  }

  private void checks(JsonGenerator json, Assessment assessment) throws IOException {
    json.writeStartArray();
    for (Check check : assessment.checks()) {
      json.writeStartObject();
      json.writeStringField("id", check.id());
      json.writeStringField("status", Ids.of(check.status()));
      json.writeStringField("rule", assessment.isMakersRule(check) ? "maker" : "torsio");
      Quantity demand = check.demand().orElse(null);
      if (demand != null) {
        Json.member(json, "demand", demand);
        Json.member(json, "limit", check.limit().orElse(null));
        json.writeStringField("unit", demand.dimension().unit());
        Json.member(
            json,
            "utilisation",
            check.utilisation().isPresent() ? check.utilisation().getAsDouble() : null);
        json.writeStringField("formula", words.formula(check));
      }
      json.writeStringField("message", words.message(check));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
