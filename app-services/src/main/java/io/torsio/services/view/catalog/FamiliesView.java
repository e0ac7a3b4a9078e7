package io.torsio.services.view.catalog;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.i18n.Texts;
import java.util.List;

/** The catalogue in short. */
public record FamiliesView(List<Summary> families) {
  /** A family and its couplings' designations. */
  public record Summary(
      String code,
      String name,
      String title,
      String maker,
      String edition,
      String method,
      List<String> couplings,
      @JsonIgnore FamilyWords words) {}

  public static FamiliesView of(Catalog catalog, Texts texts) {
    return new FamiliesView(
        catalog.families().stream().map(family -> entry(family, texts)).toList());
  }

  private static Summary entry(Family family, Texts texts) {
    FamilyWords words = new FamilyWords(family, family.couplings(), texts);
    return new Summary(
        family.code(),
        family.name(),
        words.title(),
        family.maker(),
        family.edition(),
        family.method(),
        words.designations(),
        words);
  }
}
