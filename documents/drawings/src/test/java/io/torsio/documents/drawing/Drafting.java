package io.torsio.documents.drawing;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.torsio.catalog.Coupling;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.Environment;
import io.torsio.services.Torsio;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The use case, with the bundled families and those that an environment adds. */
record Drafting(Injector injector) {
  static final Texts ENGLISH = Texts.of(Language.ENGLISH);
  static final Drafting BUNDLED = in(Map.of());

  static Drafting in(Map<String, String> variables) {
    return new Drafting(Guice.createInjector(new TorsioModule(new Environment(variables))));
  }

  DrawingView draw(String code, DrawingFormat format) throws IOException {
    return draw(code, Map.of(), null, format);
  }

  DrawingView draw(
      String code, Map<String, String> shafts, @Nullable String diameter, DrawingFormat format)
      throws IOException {
    AxisRequest axis = AxisRequest.of(Language.ENGLISH, shafts, List.of());
    return draw(new DrawingRequest(code, axis, diameter, format, ENGLISH));
  }

  DrawingView draw(DrawingRequest request) throws IOException {
    return injector.getInstance(Drawings.class).draw(request);
  }

  List<Coupling> couplings() {
    return injector.getInstance(Torsio.class).wholeCatalog().couplings();
  }

  Coupling coupling(String code) {
    return injector.getInstance(Torsio.class).decode(code).coupling();
  }
}
