package io.torsio.documents.drawing;

import io.torsio.i18n.Texts;
import io.torsio.services.request.AxisRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a drawing of the coupling with that code.
 *
 * @param shafts for a code that carries no bores
 * @param diameter as typed, for a coupling whose catalogue prints no outer diameter
 */
public record DrawingRequest(
    String code, AxisRequest shafts, @Nullable String diameter, DrawingFormat format, Texts texts) {
  /** The fields that it takes. */
  public static final List<String> FIELDS = List.of("motorShaft", "loadShaft");
}
