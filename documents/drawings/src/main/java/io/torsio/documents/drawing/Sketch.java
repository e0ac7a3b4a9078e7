package io.torsio.documents.drawing;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.Outline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A coupling from the side, to scale and dimensioned from its catalogue's figures. What the
 * catalogue lacks is drawn in likely proportions, gets no dimension, and is called schematic. A
 * figure that the user gave, or that follows from others, stands in brackets.
 */
public final class Sketch {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 254;

  /** Two more rows of dimensions show how the shafts sit. */
  private static final int SEATING = 48;

  private static final double CENTRE = WIDTH / 2.0;
  private static final double AXIS = 112;
  private static final double SHAFT = 58;
  private static final String HUB = "#d5dde4";
  private static final String CLASH = "#c0392b";
  private static final String STEEL = "#9fb0bd";

  private final Geometry geometry;
  private final Coupling coupling;
  private final Texts texts;
  private final Outline.@Nullable Seating seating;
  private final Svg svg;
  private final Dimensions measure;
  private final double scale;
  private final double left;
  private final double right;
  private final double hub;
  private final double radius;

  private Sketch(Geometry geometry, Outline.@Nullable Seating seating, Texts texts) {
    this.seating = seating;
    this.geometry = geometry;
    coupling = geometry.coupling();
    this.texts = texts;
    svg = new Svg("sketch", WIDTH, height(), texts.get("sheet.sketch-of", coupling.designation()));
    measure = new Dimensions(svg);
    double diameter = figure(Figure.HUB_DIAMETER, 2.1 * figure(Figure.MAX_BORE, 0));
    double length = figure(Figure.LENGTH, 1.3 * diameter);
    scale = Math.min(200 / length, 136 / Math.max(diameter, figure(Figure.SWING_DIAMETER, 0)));
    left = CENTRE - length * scale / 2;
    right = CENTRE + length * scale / 2;
    hub = Math.min(figure(Figure.HUB_LENGTH, length / 3), length / 2) * scale;
    radius = diameter * scale / 2;
  }

  public static String of(Outline outline, Texts texts) {
    return of(Geometry.of(outline), outline.seating().isKnown() ? outline.seating() : null, texts);
  }

  /** As a file of its own, with the font and the ground that a page would give it. */
  static String file(Geometry geometry, Texts texts) {
    String ground = "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + of(geometry, null, texts)
            .replaceFirst(">", " font-family=\"sans-serif\">" + ground)
            // XML has no way to write these.
            .replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]", " ")
        + "\n";
  }

  private static String of(Geometry geometry, Outline.@Nullable Seating seating, Texts texts) {
    Sketch sketch = new Sketch(geometry, seating, texts);
    geometry.motorBore().ifPresent(shaft -> sketch.shaft(shaft, -1, "sheet.motor"));
    geometry.loadBore().ifPresent(shaft -> sketch.shaft(shaft, 1, "sheet.load"));
    sketch.element();
    sketch.hub(-1);
    sketch.hub(1);
    if (seating != null) {
      sketch.seat(seating);
    }
    sketch.svg.line(
        Svg.MUTED, 0.8, "12 3 2 3", sketch.left - SHAFT - 6, AXIS, sketch.right + SHAFT + 6, AXIS);
    sketch.dimensions();
    return sketch.svg.toString();
  }

  /** The side is −1 for the motor's and 1 for the load's. */
  private void shaft(Length shaft, int side, String name) {
    double half = Math.min(shaft.value() * scale / 2, radius);
    double face = side < 0 ? left : right;
    svg.box(Math.min(face, face + side * SHAFT), AXIS - half, SHAFT, 2 * half, STEEL, Svg.INK);
    Anchor anchor = side < 0 ? Anchor.END : Anchor.START;
    svg.text(
        face + side * 8, AXIS - half - 8, anchor, Svg.INK, "Ø" + texts.notation().quantity(shaft));
    svg.text(face + side * 8, AXIS + half + 17, anchor, Svg.MUTED, texts.get(name));
  }

  private int height() {
    return seating == null ? HEIGHT : HEIGHT + SEATING;
  }

  private void seat(Outline.Seating known) {
    double motorEnd = end(known.motor(), geometry.motorBore(), -1, "A");
    double loadEnd = end(known.load(), geometry.loadBore(), 1, "L");
    known
        .gap()
        .ifPresent(
            gap ->
                measure.across(
                    motorEnd, loadEnd, AXIS, 274, 0, "E = " + texts.notation().quantity(gap, 4)));
  }

  /**
   * Draws a shaft inside the coupling, with its shoulder if that is near. Returns where the shaft
   * ends.
   */
  private double end(Outline.End end, Optional<Length> diameter, int side, String index) {
    double face = side < 0 ? left : right;
    Length reach = end.reach().orElse(null);
    if (reach == null) {
      return face;
    }
    double half =
        Math.min(diameter.map(Length::value).orElse(0.8 * radius / scale) * scale / 2, radius);
    double tip = face - side * reach.value() * scale;
    String edge = end.clashes() ? CLASH : Svg.INK;
    svg.box(
        Math.min(face, tip),
        AXIS - half,
        reach.value() * scale,
        2 * half,
        end.clashes() ? "#f3c1bb" : STEEL,
        edge);
    measure.across(
        face,
        tip,
        AXIS + half,
        252,
        side,
        "e" + index + " = " + texts.notation().quantity(reach, 4));
    end.length()
        .ifPresent(
            length -> {
              double free = Math.min((length.value() - reach.value()) * scale, SHAFT);
              double shoulder = face + side * free;
              if (free < SHAFT) {
                svg.box(
                    Math.min(shoulder, face + side * SHAFT),
                    AXIS - half - 4,
                    SHAFT - free,
                    2 * half + 8,
                    STEEL,
                    edge);
              }
              measure.across(
                  shoulder,
                  tip,
                  259,
                  274,
                  side,
                  "l" + index + " = " + texts.notation().quantity(length, 4));
            });
    return tip;
  }

  private void hub(int side) {
    double face = side < 0 ? left : right;
    svg.box(Math.min(face, face - side * hub), AXIS - radius, hub, 2 * radius, HUB, Svg.INK);
    double inset = Math.min(figure(Figure.SCREW_INSET, 0.3 * hub / scale) * scale, hub / 2);
    double x = face - side * inset;
    double y =
        AXIS - Math.min(figure(Figure.SCREW_OFFSET, 0.7 * radius / scale) * scale, 0.75 * radius);
    double head = Math.min(0.75 * inset, 0.2 * radius);
    svg.polygon("#ffffff", Svg.INK, ring(x, y, head, 24))
        .polygon(Svg.MUTED, Svg.NONE, ring(x, y, head * 0.55, 6));
    svg.line(Svg.INK, 1.5, face - side * 2 * inset, AXIS - radius, face - side * 2 * inset, AXIS);
  }

  private void element() {
    double from = left + hub;
    double width = right - hub - from;
    switch (coupling.construction()) {
      case BELLOWS -> {
        svg.box(from, AXIS - 0.68 * radius, width, 1.36 * radius, STEEL, Svg.INK);
        for (int fold = 0; fold < 6; fold++) {
          fold(from + width * (fold + 0.2) / 6, width * 0.1);
        }
      }
      case SINGLE_DISC -> discPack(from, width);
      case DOUBLE_DISC -> {
        double pack =
            Math.min(figure(Figure.DISC_PACK_WIDTH, width / scale / 5) * scale, width / 2);
        svg.box(from + pack, AXIS - radius, width - 2 * pack, 2 * radius, HUB, Svg.INK);
        discPack(from, pack);
        discPack(from + width - pack, pack);
      }
      case JAW -> {
        svg.box(from, AXIS - 0.96 * radius, width, 1.92 * radius, "#e2a654", Svg.INK);
        for (int jaw = 0; jaw < 3; jaw++) {
          double x = jaw % 2 == 0 ? from : from + 0.15 * width;
          svg.box(
              x, AXIS - radius + jaw * 0.78 * radius, 0.85 * width, 0.44 * radius, HUB, Svg.INK);
        }
      }
      case OTHER -> svg.box(from, AXIS - 0.85 * radius, width, 1.7 * radius, STEEL, Svg.INK);
    }
  }

  /** One fold of a bellows, pointed at both ends. */
  private void fold(double x, double width) {
    double mid = x + width / 2;
    double end = x + width;
    double top = AXIS - 0.9 * radius;
    double low = AXIS + 0.9 * radius;
    double[] corners = {x, top + 3, mid, top, end, top + 3, end, low - 3, mid, low, x, low - 3};
    svg.polygon("#eef2f5", Svg.INK, corners);
  }

  private void discPack(double x, double width) {
    svg.box(x, AXIS - 0.8 * radius, width, 0.2 * radius, STEEL, Svg.INK)
        .box(x, AXIS + 0.6 * radius, width, 0.2 * radius, STEEL, Svg.INK);
    svg.box(x + 0.35 * width, AXIS - 0.96 * radius, 0.3 * width, 1.92 * radius, Svg.INK, Svg.NONE);
  }

  private void dimensions() {
    double top = AXIS - radius;
    double bottom = AXIS + radius;
    label(Figure.ELEMENT_LENGTH)
        .ifPresent(label -> measure.across(left + hub, right - hub, top, 18, 0, label));
    label(Figure.DISC_PACK_WIDTH)
        .ifPresent(
            label ->
                measure.across(
                    left + hub,
                    left + hub + figure(Figure.DISC_PACK_WIDTH, 0) * scale,
                    top,
                    32,
                    -1,
                    label));
    label(Figure.HUB_LENGTH)
        .ifPresent(label -> measure.across(left, left + hub, bottom, 200, -1, label));
    label(Figure.SCREW_INSET)
        .ifPresent(
            label ->
                measure.across(
                    right - figure(Figure.SCREW_INSET, 0) * scale, right, bottom, 200, 1, label));
    label(Figure.LENGTH).ifPresent(label -> measure.across(left, right, bottom, 226, 0, label));
    label(Figure.SCREW_OFFSET)
        .ifPresent(
            label -> {
              double screw = AXIS - figure(Figure.SCREW_OFFSET, 0) * scale;
              measure.upright(screw, AXIS, left, 14);
              svg.text(8, screw - 6, Anchor.START, Svg.BRAND, label);
            });
    Optional<String> outer = label(Figure.HUB_DIAMETER);
    double swing = Math.max(radius, figure(Figure.SWING_DIAMETER, 0) * scale / 2);
    outer.ifPresent(
        label -> {
          measure.upright(top, bottom, right + 3, WIDTH - 40);
          svg.text(WIDTH - 36, AXIS - swing - 6, Anchor.END, Svg.BRAND, "Ø " + label);
        });
    label(Figure.SWING_DIAMETER)
        .ifPresent(
            label -> {
              measure.upright(AXIS - swing, AXIS + swing, right + 3, WIDTH - 12);
              svg.text(WIDTH - 6, AXIS - swing - 21, Anchor.END, Svg.BRAND, "Ø " + label);
            });
    if (seating != null && (seating.motor().clashes() || seating.load().clashes())) {
      svg.text(CENTRE, height() - 8, Anchor.MIDDLE, CLASH, texts.get("drawing.clash"));
    } else if (outer.isEmpty()
        || label(Figure.LENGTH).isEmpty()
        || label(Figure.HUB_LENGTH).isEmpty()) {
      caption(outer.isEmpty() ? "sheet.schematic-diameter" : "sheet.schematic-length");
    } else if (!geometry.isAllPrinted()) {
      caption("drawing.in-brackets");
    }
  }

  private void caption(String key) {
    svg.text(CENTRE, height() - 8, Anchor.MIDDLE, Svg.MUTED, texts.get(key));
  }

  private Optional<String> label(Figure<Length> figure) {
    return geometry
        .get(figure)
        .map(length -> texts.notation().quantity(length, 4))
        .map(length -> geometry.isPrinted(figure) ? length : "(" + length + ")")
        .map(length -> coupling.family().symbol(figure).replace("_", "") + " = " + length);
  }

  private double figure(Figure<Length> figure, double otherwise) {
    return geometry.get(figure).map(Length::value).orElse(otherwise);
  }

  private static double[] ring(double x, double y, double radius, int corners) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / corners);
      points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / corners);
    }
    return points;
  }
}
