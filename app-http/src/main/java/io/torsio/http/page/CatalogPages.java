package io.torsio.http.page;

import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Equivalents;
import io.torsio.services.view.catalog.EquivalentsView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.OrderCodeView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The catalogue and the page for order codes. */
public record CatalogPages(Catalogs catalogs, Equivalents equivalents) implements Routes {
  @Inject
  public CatalogPages {}

  /** What a code means and, for a whole coupling, what could take its place. */
  public record CodePage(OrderCodeView code, @Nullable EquivalentsView equivalents) {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/catalog", Reply.HTML, this::catalog),
        Route.get("/codes", Reply.HTML, this::codes));
  }

  private Reply catalog(Call call) {
    FamiliesView all = catalogs.families(call.texts());
    String code = call.query().get("family").orElse(all.families().get(0).code());
    return Frame.of("catalog", call)
        .render(
            "catalog",
            Map.of(
                "all",
                all,
                "family",
                Refusal.orNotFound(() -> catalogs.family(code, null, call.texts()))));
  }

  private Reply codes(Call call) throws IOException {
    Frame frame = Frame.of("codes", call);
    String code = call.query().get("code").orElse(null);
    return code == null
        ? frame.renderEmpty()
        : frame.render(() -> codePage(code, call.query(), frame.texts()));
  }

  private CodePage codePage(String code, Query query, Texts texts) throws IOException {
    OrderCodeView read = catalogs.decode(code, texts);
    AxisRequest shafts =
        AxisRequest.of(
            query.numbers(),
            read.motorBore() == null ? query.among(EquivalentRequest.FIELDS) : Map.of(),
            List.of());
    return new CodePage(
        read,
        read.isCoupling()
            ? equivalents.find(new EquivalentRequest(Shortlist.ALL.about(code), shafts, texts))
            : null);
  }
}
