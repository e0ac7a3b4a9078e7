package io.torsio.http.api;

import io.torsio.catalog.Family;
import io.torsio.documents.json.ApplicationJson;
import io.torsio.documents.json.CatalogJson;
import io.torsio.documents.json.ResultJson;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.Ranking;
import io.torsio.services.Torsio;
import io.torsio.services.input.Draft;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;

/** The light routes: selections, checks, loads, the catalogue and order codes. */
public final class SelectionApi {
  private final Torsio torsio;

  @Inject
  SelectionApi(Torsio torsio) {
    this.torsio = torsio;
  }

  public List<Route> routes() {
    return List.of(
        Route.post("/api/v1/selections", Route.Weight.LIGHT, this::select),
        Route.post("/api/v1/checks", Route.Weight.LIGHT, this::check),
        Route.post("/api/v1/loads", Route.Weight.LIGHT, this::load),
        Route.get(
            "/api/v1/families",
            call -> Reply.json(new CatalogJson(onlyTexts(call)).families(torsio.catalog()))),
        Route.get("/api/v1/families/{code}", this::family),
        Route.get(
            "/api/v1/order-codes/{code}",
            call -> Reply.json(new ResultJson(onlyTexts(call)).code(torsio.decode(call.rest())))));
  }

  /**
   * The body's application, with the faults of the query; ask for the route's own parameters first.
   */
  static Draft draft(Call call, Torsio torsio) throws IOException {
    Draft draft = torsio.fields().draft(call.query().statedLanguage());
    ApplicationJson.read(Refusal.BODY, call.json(), draft);
    return draft.refuse(call.query().faults());
  }

  private Reply select(Call call) throws IOException {
    Texts texts = call.texts(torsio.fields());
    List<String> families = call.query().families();
    Ranking ranking = call.query().choice("rank", Ranking.INERTIA);
    return Reply.json(
        new ResultJson(texts)
            .selection(torsio.select(draft(call, torsio), families, ranking), torsio.fields()));
  }

  private Reply check(Call call) throws IOException {
    Texts texts = call.texts(torsio.fields());
    String code = call.query().get("code").orElse("");
    return Reply.json(
        new ResultJson(texts).selection(torsio.check(code, draft(call, torsio)), torsio.fields()));
  }

  private Reply load(Call call) throws IOException {
    Texts texts = call.texts(torsio.fields());
    return Reply.json(new ResultJson(texts).load(draft(call, torsio).load()));
  }

  private Reply family(Call call) {
    Texts texts = onlyTexts(call);
    try {
      Family family = torsio.family(call.rest());
      return Reply.json(new CatalogJson(texts).family(family, family.couplings()));
    } catch (InvalidInputException e) {
      throw new Refusal(404, e.faults());
    }
  }

  /** For a route with no parameters but language and units. */
  private Texts onlyTexts(Call call) {
    Texts texts = call.texts(torsio.fields());
    call.query().refuseFaults();
    return texts;
  }
}
