package io.torsio.documents.drawing;

import io.torsio.services.view.FindingView;
import java.util.List;
import java.util.Map;

/**
 * How a coupling can be drawn as it stands.
 *
 * @param code with {@code shafts}, what to ask {@link Drawings#draw} for
 * @param shafts by their fields' keys, spelt so that every language reads them alike
 * @param reasons why the other formats cannot be drawn
 * @param needsDiameter whether an outer diameter is all that they lack
 */
public record OfferView(
    String code,
    Map<String, String> shafts,
    List<DrawingFormat> formats,
    List<FindingView> reasons,
    boolean needsDiameter) {}
