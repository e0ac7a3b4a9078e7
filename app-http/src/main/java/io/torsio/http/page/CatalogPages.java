package io.torsio.http.page;

import io.torsio.http.exchange.Assets;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Codes;
import io.torsio.services.usecase.Equivalents;
import io.torsio.services.view.catalog.EquivalentsView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.OrderCodeView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The catalogue and the page for order codes. A user's mistake is shown beside its form. */
public record CatalogPages(Catalogs catalogs, Codes codes, Equivalents equivalents)
    implements Routes {
  @Inject
  public CatalogPages {}

  /** What a code means and, for a whole coupling, what could take its place. */
  public record CodePage(OrderCodeView code, @Nullable EquivalentsView equivalents) {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/catalog", Reply.HTML, this::catalog),
        Route.get("/codes", Reply.HTML, this::decode),
        Assets.route("/assets/catalog.css", CatalogPages.class, "catalog.css"));
  }

  private Reply catalog(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    FamiliesView all = catalogs.families(texts);
    String code = query.get("family").orElse(all.families().get(0).code());
    String size = query.get("size").orElse(null);
    FamilyView family = Refusal.orNotFound(() -> catalogs.family(code, size, texts));
    Map<String, Object> model =
        new HashMap<>(Map.of("all", all, "family", family, "faults", List.of()));
    if (family.sizes().size() == 1) {
      try {
        model.put("order", codes.decode(family.sizes().get(0).coupling(), shafts(query), texts));
      } catch (InvalidInputException e) {
        model.put("faults", e.faults());
      }
    }
    return Frame.of("catalog", call).render("catalog", model);
  }

  private Reply decode(Call call) throws IOException {
    Frame frame = Frame.of("codes", call);
    String code = call.query().get("code").orElse(null);
    return code == null
        ? frame.renderEmpty()
        : frame.render(() -> codePage(code, shafts(call.query()), frame.texts()));
  }

  private CodePage codePage(String code, AxisRequest shafts, Texts texts) throws IOException {
    OrderCodeView read = codes.decode(code, shafts, texts);
    Shortlist about = Shortlist.ALL.about(read.orderLine());
    return new CodePage(
        read,
        read.isCoupling() ? equivalents.find(new EquivalentRequest(about, shafts, texts)) : null);
  }

  private static AxisRequest shafts(Query query) {
    return AxisRequest.of(query.numbers(), query.among(EquivalentRequest.FIELDS), List.of());
  }
}
