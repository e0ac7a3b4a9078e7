package io.torsio.documents.sheet;

import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Shortlist;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the sheet of the coupling that the shortlist names, or else of its best one.
 *
 * @param paper the id of the pages' size; null for A4
 * @param card whether only the fitter's card is wanted
 * @param pdf else it is one HTML file
 */
public record ReportRequest(
    AxisRequest axis,
    Shortlist shortlist,
    @Nullable String paper,
    boolean pdf,
    boolean card,
    Texts texts) {}
