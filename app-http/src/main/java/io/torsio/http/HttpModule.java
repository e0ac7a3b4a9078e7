package io.torsio.http;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import io.torsio.http.api.CompanyLogo;
import io.torsio.http.api.DocumentApi;
import io.torsio.http.api.DrawingApi;
import io.torsio.http.api.MotorApi;
import io.torsio.http.api.OpenApi;
import io.torsio.http.api.SelectionApi;
import io.torsio.http.exchange.Routes;
import io.torsio.http.page.CatalogPages;
import io.torsio.http.page.SelectionPage;
import io.torsio.http.page.UploadPages;
import java.util.List;

/**
 * Binds the routes that the {@link WebServer} serves. It needs the modules of the services and
 * recordings beside it.
 */
public final class HttpModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<Routes> routes = Multibinder.newSetBinder(binder(), Routes.class);
    for (Class<? extends Routes> type :
        List.of(
            SelectionApi.class,
            MotorApi.class,
            DocumentApi.class,
            DrawingApi.class,
            OpenApi.class,
            SelectionPage.class,
            CatalogPages.class,
            CompanyLogo.class,
            UploadPages.class,
            Monitoring.class)) {
      routes.addBinding().to(type);
    }
  }
}
