package io.torsio.documents.drawing;

import io.torsio.services.request.Ids;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a coupling is drawn as. */
public enum DrawingFormat {
  /** Three solids. */
  STEP("model/step"),
  /** Three views at 1:1. */
  DXF("image/vnd.dxf"),
  /** The sheet's sketch, which does without the figures that a catalogue lacks. */
  SVG("image/svg+xml");

  private final String mediaType;

  DrawingFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** By the name's extension, in any case. */
  public static Optional<DrawingFormat> ofFile(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.stp$", ".step");
    return Arrays.stream(values()).filter(format -> plain.endsWith("." + format.id())).findFirst();
  }

  public static Optional<DrawingFormat> ofMediaType(String type) {
    return Arrays.stream(values()).filter(format -> format.mediaType.equals(type)).findFirst();
  }

  /** In the order of the formats. */
  public static List<String> mediaTypes() {
    return Arrays.stream(values()).map(DrawingFormat::mediaType).toList();
  }

  /** Its name in a link, and its files' extension. */
  public String id() {
    return Ids.of(this);
  }

  public String mediaType() {
    return mediaType;
  }
}
