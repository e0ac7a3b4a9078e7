package io.torsio.http;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import io.torsio.http.api.DocumentApi;
import io.torsio.http.api.OpenApi;
import io.torsio.http.api.SelectionApi;
import io.torsio.http.exchange.BrowserPolicy;
import io.torsio.http.exchange.Dispatcher;
import io.torsio.http.exchange.Problems;
import io.torsio.http.exchange.Route;
import io.torsio.http.page.Pages;
import io.torsio.services.input.InputFields;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Wires the routes into a server. It needs a {@code TorsioModule} beside it. */
final class HttpModule extends AbstractModule {
  private final Settings settings;

  HttpModule(Settings settings) {
    this.settings = settings;
  }

  @Provides
  List<Route> routes(
      SelectionApi selections,
      DocumentApi documents,
      OpenApi openApi,
      Pages pages,
      Monitoring monitoring)
      throws IOException {
    return Stream.of(
            selections.routes(),
            documents.routes(),
            openApi.routes(),
            pages.routes(),
            monitoring.routes())
        .flatMap(List::stream)
        .toList();
  }

  @Provides
  WebServer server(List<Route> routes, InputFields fields, Monitoring monitoring) {
    Problems problems = new Problems(fields);
    return new WebServer(
        settings,
        new Dispatcher(routes, settings.limits(), new BrowserPolicy(settings.origins()), problems),
        problems,
        monitoring);
  }
}
