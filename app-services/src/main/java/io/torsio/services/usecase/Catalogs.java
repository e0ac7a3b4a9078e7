package io.torsio.services.usecase;

import com.google.inject.Provider;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Ranking;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Environment;
import io.torsio.services.Families;
import io.torsio.services.Makers;
import io.torsio.services.Plugins;
import io.torsio.services.Torsio;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.catalog.FamiliesView;
import io.torsio.services.view.catalog.FamilyView;
import io.torsio.services.view.catalog.OrderCodeView;
import io.torsio.services.view.catalog.ValidationView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows, exports and validates families, and decodes order codes. Thread-safe. */
public final class Catalogs {
  private final Provider<Torsio> torsio;
  private final Provider<Families> families;
  private final Plugins plugins;
  private final Environment environment;

  /** The families are loaded on first use, so that validating other files does not load them. */
  @Inject
  Catalogs(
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

  /** Lists all families, including those that take part in a selection only when named. */
  public FamiliesView families(Texts texts) {
    return families(List.of(), texts);
  }

  /** Lists the families of these makers, or all families if the list is empty. */
  public FamiliesView families(List<String> makers, Texts texts) {
    Catalog all = torsio.get().wholeCatalog();
    return FamiliesView.of(
        makers.isEmpty() ? all : Catalog.of(Makers.familiesOf(Shortlist.parted(makers), all)),
        texts);
  }

  /** Shows a family with all its sizes, or with only the size that is named. */
  public FamilyView family(String code, @Nullable String size, Texts texts) {
    Family family = torsio.get().family(code);
    return FamilyView.of(
        family, size == null ? family.couplings() : torsio.get().couplings(family, size), texts);
  }

  /**
   * Returns a family's file in the newest format. It runs a sample axis to learn which checks are
   * the maker's.
   */
  public String export(String code) {
    Family family = torsio.get().family(code);
    Application axis =
        Application.builder()
            .set(Fields.PEAK_TORQUE, family.couplings().get(0).nominalTorque())
            .build();
    Assessment sample =
        torsio.get().selector(List.of(family.code()), Ranking.INERTIA).select(axis).best();
    return families
        .get()
        .fileOf(family.code())
        .orElseThrow()
        .inNewestFormat(
            sample.checks().stream().filter(sample::isMakersRule).map(Check::id).toList());
  }

  /** Returns the faults and warnings that loading these family files would give. */
  public ValidationView validate(List<String> paths, Texts texts) throws IOException {
    Families read = Families.load(plugins, environment.familyFiles(paths));
    return new ValidationView(
        read.faults().isEmpty(),
        FindingView.of(read.faults(), texts),
        FindingView.of(read.allWarnings(), texts));
  }

  public OrderCodeView decode(String code, Texts texts) {
    return OrderCodeView.of(Codes.read(code, torsio.get()), texts);
  }
}
