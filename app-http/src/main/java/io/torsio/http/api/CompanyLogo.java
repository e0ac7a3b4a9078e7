package io.torsio.http.api;

import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.Letterhead;
import jakarta.inject.Inject;
import java.util.List;

/** The logo of the company's profile, for the pages. Without one there is no such route. */
public record CompanyLogo(Vocabulary vocabulary) implements Routes {
  @Inject
  public CompanyLogo {}

  @Override
  public List<Route> routes() {
    return vocabulary.letterhead().map(Letterhead::logo).stream().map(CompanyLogo::route).toList();
  }

  private static Route route(Letterhead.Logo logo) {
    Reply reply = Reply.of(logo.mediaType(), logo.bytes()).header("Cache-Control", "max-age=600");
    return Route.get("/assets/company-logo", logo.mediaType(), call -> reply);
  }
}
