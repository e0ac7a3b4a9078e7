package io.torsio.http.page;

import com.google.common.primitives.Ints;
import io.torsio.files.InputFile;
import io.torsio.http.exchange.Assets;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.services.request.Detail;
import io.torsio.services.request.FormRequest;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Catalogs;
import io.torsio.services.usecase.Forms;
import io.torsio.services.usecase.MotorTable;
import io.torsio.services.view.form.FormView;
import io.torsio.services.view.form.OpenedView;
import io.torsio.services.view.form.SideBySideView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The page on which a coupling is selected. A user's mistake is shown on it, and it is still a 200.
 */
public record SelectionPage(Forms forms, Catalogs catalogs, MotorTable motors) implements Routes {
  private static final List<String> ASSETS =
      List.of(
          "torsio.css",
          "logo.svg",
          "torsio.js",
          "page.js",
          "selection.js",
          "machine.js",
          "lookup.js",
          "files.js");

  @Inject
  public SelectionPage {}

  @Override
  public List<Route> routes() {
    return Stream.concat(
            Stream.of(
                Route.get(
                    "/", Reply.HTML, call -> select(call, call.query(), List.of(), List.of()))),
            ASSETS.stream().map(name -> Assets.route("/assets/" + name, SelectionPage.class, name)))
        .toList();
  }

  /** For a sheet or an application file: the page of the link that holds the same. */
  Reply open(Call call, InputFile file) throws IOException {
    OpenedView opened;
    try {
      opened = forms.open(file, call.query().numbers(), call.texts());
    } catch (InvalidInputException e) {
      opened = new OpenedView(Map.of(), e.faults(), List.of());
    }
    Map<String, String> link = call.query().among(List.of("lang", "units"));
    link.putAll(opened.link());
    return select(call, Query.of(link), opened.faults(), opened.notices());
  }

  private Reply select(Call call, Query query, List<Finding> faults, List<String> notices)
      throws IOException {
    Texts texts = call.texts();
    Shortlist shortlist = call.shortlistOf(query).about(query.get("code").orElse(""));
    Map<String, String> shown = query.among(List.of("sort", "tab", "row", "units"));
    Map<String, String> sideBySide = query.among(SideBySideView.KEYS);
    SelectRequest select =
        new SelectRequest(query.asFields().and(faults), shortlist, Detail.AT_A_GLANCE, texts);
    int tab = Objects.requireNonNullElse(Ints.tryParse(shown.getOrDefault("tab", "")), 0);
    FormView form =
        forms.fill(new FormRequest(select, shown.getOrDefault("sort", ""), sideBySide, tab));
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
                shortlist.code(),
                "notices",
                notices,
                "sideBySide",
                sideBySide));
  }
}
