package io.torsio.http.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.torsio.catalog.Family;
import io.torsio.documents.batch.BatchTemplate;
import io.torsio.documents.table.TableFormat;
import io.torsio.documents.table.TableWriter;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Form;
import io.torsio.http.exchange.Refusal;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Resources;
import io.torsio.http.exchange.Route;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.services.Torsio;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The routes of the web pages. A user's mistake is shown on the page, which is then still a 200.
 */
public final class Pages {
  private final TemplateEngine templates =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, Pages.class.getClassLoader(), "io.torsio.http.page.templates");
  private final Torsio torsio;

  /** Makes a page's content from a posted file. */
  private interface FileView {
    Object of(Form form, Torsio torsio, Texts texts, Language numbers) throws IOException;
  }

  @Inject
  Pages(Torsio torsio) {
    this.torsio = torsio;
  }

  public List<Route> routes() {
    return List.of(
        Route.get("/", call -> render("select", Map.of("view", new SelectionView(call, torsio)))),
        Route.get("/catalog", this::catalog),
        Route.get("/codes", this::codes),
        Route.get("/batch", call -> render("batch", model(call, "batch"))),
        Route.post("/batch", Route.Weight.HEAVY, call -> upload(call, "batch", BatchView::of)),
        Route.get("/batch-template.xlsx", this::template),
        Route.get("/trace", call -> render("trace", model(call, "trace"))),
        Route.post("/trace", Route.Weight.HEAVY, call -> upload(call, "trace", TraceView::of)),
        Resources.route("/assets/torsio.css", Pages.class, "torsio.css"),
        Resources.route("/assets/torsio.js", Pages.class, "torsio.js"),
        Resources.route("/assets/logo.svg", Pages.class, "logo.svg"));
  }

  private Reply catalog(Call call) {
    Map<String, Object> model = model(call, "catalog");
    List<Family> families = torsio.catalog().families();
    model.put("families", families);
    try {
      model.put("family", call.query().get("family").map(torsio::family).orElse(families.get(0)));
    } catch (InvalidInputException e) {
      throw new Refusal(404, e.faults());
    }
    return render("catalog", model);
  }

  private Reply codes(Call call) {
    Map<String, Object> model = model(call, "codes");
    try {
      call.query().get("code").ifPresent(code -> model.put("code", torsio.decode(code)));
    } catch (InvalidInputException e) {
      model.put("faults", e.faults());
    }
    return render("codes", model);
  }

  private Reply upload(Call call, String page, FileView view) throws IOException {
    Map<String, Object> model = model(call, page);
    try (Form form = call.form()) {
      model.put(
          "view",
          view.of(form, torsio, call.texts(torsio.fields()), call.query().statedLanguage()));
    } catch (InvalidInputException e) {
      model.put("faults", e.faults());
    }
    return render(page, model);
  }

  private Reply template(Call call) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BatchTemplate.write(
        out,
        TableFormat.XLSX,
        TableWriter.Dialect.PLAIN,
        torsio.fields(),
        call.texts(torsio.fields()));
    return Reply.of(TableFormat.XLSX.mediaType(), out.toByteArray());
  }

  private Map<String, Object> model(Call call, String path) {
    return new HashMap<>(
        Map.of(
            "frame",
            new Frame(path, call.texts(torsio.fields()), call.query(), language -> Map.of()),
            "faults",
            List.of()));
  }

  private Reply render(String page, Map<String, Object> model) {
    StringOutput html = new StringOutput();
    templates.render(page + ".jte", model, html);
    return Reply.of(Reply.HTML, html.toString().strip());
  }
}
