package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Texts;
import io.torsio.services.Environment;
import io.torsio.services.Families;
import io.torsio.services.Plugins;
import io.torsio.services.Torsio;
import io.torsio.services.request.CodeRequest;
import io.torsio.services.request.FamilyRequest;
import io.torsio.services.request.ValidationRequest;
import io.torsio.services.view.FamiliesView;
import io.torsio.services.view.FamilyView;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.OrderCodeView;
import io.torsio.services.view.ValidationView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;

/** Shows, exports and validates families, and decodes order codes. Thread-safe. */
public final class Catalogue {
  private final Provider<Torsio> torsio;
  private final Provider<Families> families;
  private final Plugins plugins;
  private final Environment environment;

  /** The families are read on first use, which validating other files does not make. */
  @Inject
  Catalogue(
      Provider<Torsio> torsio,
      Provider<Families> families,
      Plugins plugins,
      Environment environment) {
    this.torsio = torsio;
    this.families = families;
    this.plugins = plugins;
    this.environment = environment;
  }

  /** The JSON Schema of family files. */
  public static String schema() {
    return FamilyFiles.schema();
  }

  public FamiliesView families(Texts texts) {
    return FamiliesView.of(torsio.get().catalog(), texts);
  }

  public FamilyView family(FamilyRequest request) {
    Family family = torsio.get().family(request.code());
    return FamilyView.of(
        family,
        request.size() == null
            ? family.couplings()
            : List.of(torsio.get().coupling(family, request.size())),
        request.texts());
  }

  /** A family's file as it was written. */
  public String export(String code) {
    return families.get().fileOf(torsio.get().family(code).code()).orElseThrow().text();
  }

  /** Finds what loading the files would. */
  public ValidationView validate(ValidationRequest request) throws IOException {
    Families read = Families.load(plugins, environment.familyFiles(request.paths()));
    return new ValidationView(
        read.faults().isEmpty(),
        FindingView.of(read.faults(), request.texts()),
        FindingView.of(read.warnings(), request.texts()));
  }

  public OrderCodeView decode(CodeRequest request) {
    return OrderCodeView.of(torsio.get().decode(request.code()), request.texts());
  }
}
