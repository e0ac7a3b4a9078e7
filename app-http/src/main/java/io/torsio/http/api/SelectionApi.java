package io.torsio.http.api;

import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.Detail;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Equivalents;
import io.torsio.services.usecase.Selections;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;

/** The light routes: selections, checks, loads, the catalogue and order codes. */
public record SelectionApi(Selections selections, Catalogs catalogs, Equivalents equivalents)
    implements Routes {
  @Inject
  public SelectionApi {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/api/v1/selections", this::select),
        Route.post("/api/v1/checks", this::check),
        Route.post("/api/v1/loads", this::load),
        Route.get(
            "/api/v1/families", Reply.JSON, call -> Reply.json(catalogs.families(onlyTexts(call)))),
        Route.get("/api/v1/equivalents/{code}", Reply.JSON, this::equivalents),
        Route.get("/api/v1/families/{code}", Reply.JSON, this::family),
        Route.get(
            "/api/v1/order-codes/{code}",
            Reply.JSON,
            call -> Reply.json(catalogs.decode(call.rest(), onlyTexts(call)))));
  }

  private Reply select(Call call) throws IOException {
    Texts texts = call.texts();
    Shortlist shortlist = call.shortlist();
    Detail detail = detail(call);
    return Reply.json(
        selections.select(new SelectRequest(call.axis(), shortlist, detail, texts)).in(detail));
  }

  private Reply check(Call call) throws IOException {
    Texts texts = call.texts();
    String code = call.query().get("code").orElse("");
    Detail detail = detail(call);
    return Reply.json(selections.check(code, call.axis(), texts).in(detail));
  }

  private Reply equivalents(Call call) throws IOException {
    Texts texts = call.texts();
    Query query = call.query();
    Shortlist shortlist = new Shortlist(call.rest(), query.all("family"), query.all("maker"), null);
    return Reply.json(
        equivalents.find(
            new EquivalentRequest(shortlist, query.asFields(EquivalentRequest.FIELDS), texts)));
  }

  private static Detail detail(Call call) {
    return Detail.of(call.query().get("detail").orElse(null), Detail.FULL);
  }

  private Reply load(Call call) throws IOException {
    Texts texts = call.texts();
    return Reply.json(selections.load(call.axis(), texts));
  }

  private Reply family(Call call) {
    Texts texts = onlyTexts(call);
    return Reply.json(Refusal.orNotFound(() -> catalogs.family(call.rest(), null, texts)));
  }

  /** For a route with no parameters but language and units. */
  static Texts onlyTexts(Call call) {
    Texts texts = call.texts();
    InvalidInputException.throwIfAny(call.query().faults());
    return texts;
  }
}
