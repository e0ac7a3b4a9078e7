package io.torsio.documents.sheet;

import io.torsio.services.view.Letterhead;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whose name stands at the head and foot of the pages. It is public only for the templates' sake.
 *
 * @param footer what stands before Torsio's version
 * @param logo as a data URI; empty if there is none
 * @param logoSize as a style
 */
public record Brand(String name, String footer, String logo, String logoSize) {
  private static final double LOGO_WIDTH_MM = 45;
  private static final double LOGO_HEIGHT_MM = 8;

  static Brand of(@Nullable Letterhead company) {
    if (company == null) {
      return new Brand("Torsio", "", "", "");
    }
    String footer = company.footer().isEmpty() ? "" : company.footer() + " · ";
    Letterhead.Logo logo = company.logo();
    if (logo == null) {
      return new Brand(company.name(), footer, "", "");
    }
    double scale = Math.min(LOGO_WIDTH_MM / logo.width(), LOGO_HEIGHT_MM / logo.height());
    return new Brand(
        company.name(),
        footer,
        logo.dataUri(),
        String.format(
            Locale.ROOT,
            "width: %.2fmm; height: %.2fmm",
            scale * logo.width(),
            scale * logo.height()));
  }
}
