package io.torsio.documents.drawing;

import io.torsio.services.request.Ids;

/**
 * An SVG picture of polygons, lines and texts, styled by attributes alone. That keeps it within a
 * strict Content-Security-Policy, and small enough for the PDF to draw it too.
 */
public final class Svg {
  public static final String INK = "#1c2b36";
  public static final String MUTED = "#5b6b78";
  public static final String FAINT = "#dfe6ec";
  public static final String BRAND = "#0b5c8a";
  public static final String NONE = "none";

  private final StringBuilder markup = new StringBuilder();

  /** Which point of a text its position is. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /**
   * Starts a picture.
   *
   * @param kind its CSS class
   * @param label what a screen reader says; empty for a picture that only repeats the text beside
   *     it
   */
  public Svg(String kind, int width, int height, String label) {
    markup.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("class", kind).attribute("viewBox", "0 0 " + width + " " + height);
    if (label.isEmpty()) {
      attribute("aria-hidden", true);
    } else {
      attribute("role", "img").attribute("aria-label", Markup.escape(label));
    }
    markup.append('>');
  }

  public Svg box(double x, double y, double width, double height, String fill, String stroke) {
    return polygon(fill, stroke, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  /** The points are x and y in turn. */
  public Svg polygon(String fill, String stroke, double... points) {
    return shape("polygon", fill, stroke, 1, "", points);
  }

  public Svg line(String stroke, double width, double... points) {
    return shape("polyline", NONE, stroke, width, "", points);
  }

  /** The dashes are lengths of line and gap in turn. */
  Svg line(String stroke, double width, String dashes, double... points) {
    return shape("polyline", NONE, stroke, width, dashes, points);
  }

  public Svg text(double x, double y, Anchor anchor, String fill, String text) {
    markup.append("<text");
    attribute("x", round(x)).attribute("y", round(y)).attribute("font-size", 12);
    attribute("fill", fill).attribute("text-anchor", Ids.of(anchor));
    markup.append('>').append(Markup.escape(text)).append("</text>");
    return this;
  }

  /** The finished element. */
  @Override
  public String toString() {
    return markup + "</svg>";
  }

  private Svg shape(
      String tag, String fill, String stroke, double width, String dashes, double[] points) {
    markup.append('<').append(tag).append(" points=\"");
    for (int i = 0; i < points.length; i++) {
      markup.append(i == 0 ? "" : " ").append(round(points[i]));
    }
    markup.append('"');
    attribute("fill", fill).attribute("stroke", stroke).attribute("stroke-width", width);
    if (!dashes.isEmpty()) {
      attribute("stroke-dasharray", dashes);
    }
    markup.append("/>");
    return this;
  }

  private Svg attribute(String name, Object value) {
    markup.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static double round(double coordinate) {
    return Math.rint(coordinate * 10) / 10;
  }
}
