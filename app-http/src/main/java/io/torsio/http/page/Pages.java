package io.torsio.http.page;

import io.torsio.http.exchange.Assets;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.EquivalentRequest;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Equivalents;
import io.torsio.services.usecase.Forms;
import io.torsio.services.usecase.MotorTable;
import io.torsio.services.view.catalog.EquivalentsView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.OrderCodeView;
import io.torsio.services.view.form.FormView;
import io.torsio.services.view.form.SideBySideView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pages that their address fills. A user's mistake is shown on the page, which is still a 200.
 */
public record Pages(Forms forms, Catalogs catalogs, Equivalents equivalents, MotorTable motors)
    implements Routes {
  @Inject
  public Pages {}

  /** What a code means and, for a whole coupling, what could take its place. */
  public record CodePage(OrderCodeView code, @Nullable EquivalentsView equivalents) {}

  @Override
  public List<Route> routes() {
    return List.of(
        Route.get("/", Reply.HTML, this::select),
        Route.get("/catalog", Reply.HTML, this::catalog),
        Route.get("/codes", Reply.HTML, this::codes),
        Assets.route("/assets/torsio.css", Pages.class, "torsio.css"),
        Assets.route("/assets/torsio.js", Pages.class, "torsio.js"),
        Assets.route("/assets/logo.svg", Pages.class, "logo.svg"));
  }

  private Reply select(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    Shortlist shortlist = call.shortlist().about(query.get("code").orElse(""));
    String sort = query.get("sort").orElse("");
    Map<String, String> sideBySide = query.among(SideBySideView.KEYS);
    SelectRequest select =
        new SelectRequest(query.asFields(), shortlist, Detail.AT_A_GLANCE, texts);
    FormView form = forms.fill(new FormRequest(select, sort, sideBySide));
    var sample = catalogs.families(texts).families().get(0).words().outline();
    return new Frame(Frame.HOME, texts, query, form.rewrites(), call.letterhead().orElse(null))
        .render(
            "select",
            Map.of(
                "form",
                form,
                "motors",
                motors.types(),
                "sample",
                sample,
                "code",
                shortlist.code()));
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
