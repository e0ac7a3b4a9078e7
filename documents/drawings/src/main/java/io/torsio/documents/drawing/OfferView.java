package io.torsio.documents.drawing;

import io.torsio.services.view.FindingView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a coupling can be drawn as it stands.
 *
 * @param code with {@code shafts}, what to ask {@link Drawings#draw} for
 * @param shafts by their fields' keys, spelt so that every language reads them alike
 * @param reasons why the other formats cannot be drawn
 * @param diameters null unless an outer diameter is all that they lack
 */
public record OfferView(
    String code,
    Map<String, String> shafts,
    List<DrawingFormat> formats,
    List<FindingView> reasons,
    @Nullable Diameters diameters) {
  /** The whole millimetres between which a given diameter is drawn. */
  public record Diameters(int least, int most) {}
}
