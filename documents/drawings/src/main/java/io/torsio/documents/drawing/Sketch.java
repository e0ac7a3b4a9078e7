package io.torsio.documents.drawing;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.Outline;
import java.util.Optional;

/**
 * A coupling from the side, to scale and dimensioned from its catalogue's figures. What the
 * catalogue lacks is drawn in likely proportions, gets no dimension, and is called schematic. A
 * figure that the user gave, or that follows from others, stands in brackets.
 */
public final class Sketch {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 254;

  /** Two more rows of dimensions show how the shafts sit. */
  private static final int SEATING = 54;

  static final int LINE = 14;

  private static final double CENTRE = WIDTH / 2.0;
  static final double AXIS = 112;
  private static final double SHAFT = 58;
  private static final String HUB = "#d5dde4";
  private static final String CLASH = "#c0392b";
  private static final String STEEL = "#9fb0bd";
  private static final Outline.End UNKNOWN =
      new Outline.End(Optional.empty(), Optional.empty(), false);
  private static final Outline.Seating NOT_SEATED =
      new Outline.Seating(UNKNOWN, UNKNOWN, Optional.empty());

  /** Lengths that differ by less than this are drawn as equal. */
  private static final double HAIR = 1e-6;

  private final Geometry geometry;
  final Coupling coupling;
  private final Texts texts;
  private final Outline.Seating seating;
  final Svg svg;
  final Dimensions measure;
  final double scale;
  final double left;
  final double right;
  final double hub;
  final double radius;
  private final double inset;

  /**
   * How far each shoulder stands inside the coupling where it has no room. Below 0, the gap is
   * wider than the coupling, and the shafts end just short of it.
   */
  private final double overlap;

  /** Whether a dimension has its figure, or only its letter. */
  private final boolean figures;

  private Sketch(
      Geometry geometry, Outline.Seating seating, Texts texts, String title, boolean figures) {
    this.figures = figures;
    this.seating = seating;
    this.geometry = geometry;
    coupling = geometry.coupling();
    this.texts = texts;
    svg = new Svg("sketch", WIDTH, height(), texts.get("sheet.sketch-of", title));
    measure = new Dimensions(svg);
    double diameter = figure(Figure.HUB_DIAMETER, 2.1 * figure(Figure.MAX_BORE, 0));
    double length = figure(Figure.LENGTH, 1.3 * diameter);
    scale = Math.min(200 / length, 136 / Math.max(diameter, figure(Figure.SWING_DIAMETER, 0)));
    left = CENTRE - length * scale / 2;
    right = CENTRE + length * scale / 2;
    hub = Math.min(figure(Figure.HUB_LENGTH, length / 3), length / 2) * scale;
    radius = diameter * scale / 2;
    inset = Math.min(figure(Figure.SCREW_INSET, 0.3 * hub / scale) * scale, hub / 2);
    double unfilled =
        seating
            .gap()
            .flatMap(gap -> coupling.get(Figure.LENGTH).map(whole -> whole.value() - gap.value()))
            .map(room -> room * scale - reach(seating.motor()) - reach(seating.load()))
            .orElse(0.0);
    overlap = Math.max(unfilled / 2, -5);
  }

  /** An empty picture to the coupling's scale, into which its parts are drawn one by one. */
  Sketch(Outline outline, Texts texts, String title, boolean figures) {
    this(Geometry.of(outline), NOT_SEATED, texts, title, figures);
  }

  public static String of(Outline outline, Texts texts) {
    return of(Geometry.of(outline), outline.seating(), texts);
  }

  /** As a file of its own, with the font and the ground that a page would give it. */
  static String file(Geometry geometry, Texts texts) {
    String ground = "<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>";
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + of(geometry, NOT_SEATED, texts)
            .replaceFirst(">", " font-family=\"sans-serif\">" + ground)
            // XML has no way to write these.
            .replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]", " ")
        + "\n";
  }

  private static String of(Geometry geometry, Outline.Seating seating, Texts texts) {
    Sketch sketch = new Sketch(geometry, seating, texts, geometry.coupling().designation(), true);
    sketch.element();
    sketch.hub(-1);
    sketch.hub(1);
    sketch.shaft(geometry.motorBore(), seating.motor(), -1);
    sketch.shaft(geometry.loadBore(), seating.load(), 1);
    sketch.axis();
    sketch.dimensions();
    seating.gap().ifPresent(sketch::gap);
    sketch.captions();
    return sketch.svg.toString();
  }

  void axis() {
    svg.line(Svg.MUTED, 0.8, "12 3 2 3", left - SHAFT - 6, AXIS, right + SHAFT + 6, AXIS);
  }

  private int height() {
    return HEIGHT + (seating.isKnown() ? SEATING : 0) + (clashes() ? LINE : 0);
  }

  private boolean clashes() {
    return seating.isKnown() && (seating.motor().clashes() || seating.load().clashes());
  }

  private double reach(Outline.End end) {
    return end.reach().map(Length::value).orElse(0.0) * scale;
  }

  private double tip(Outline.End end, int side) {
    return (side < 0 ? left : right) - side * (reach(end) + overlap);
  }

  /** The side is −1 for the motor's and 1 for the load's. */
  private void shaft(Optional<Length> diameter, Outline.End end, int side) {
    if (diameter.isEmpty() && end.reach().isEmpty()) {
      return;
    }
    double half = Math.min(diameter.map(it -> it.value() * scale / 2).orElse(0.4 * radius), radius);
    double face = side < 0 ? left : right;
    double tip = tip(end, side);
    double edge = face + side * SHAFT;
    bar(tip, edge, half, false);
    String index = side < 0 ? "A" : "L";
    if (end.length().isPresent()) {
      double free = end.length().get().value() * scale - reach(end) - overlap;
      double shoulder = face + side * Math.min(free, SHAFT - 8);
      bar(shoulder, edge, half + 4, false);
      if (free > SHAFT - 8) {
        breakLine(face + side * SHAFT / 2, half);
      }
      measure.across(shoulder, tip, 229, 244, side, dimension("l" + index, end.length().get()));
    }
    if (reach(end) > 0) {
      double from = face - side * overlap;
      measure.across(
          from, tip, AXIS + half, 222, side, dimension("e" + index, end.reach().orElseThrow()));
    }
    if (end.clashes()) {
      markClash(face, tip, side, half);
    }
    // The diameter stays clear of the line that leads to the screw.
    double above = AXIS - half - 8;
    double screw = AXIS - figure(Figure.SCREW_OFFSET, 0) * scale;
    double y = side < 0 && Math.abs(screw - above + 4) < 7 ? screw - 4 : above;
    Anchor anchor = side < 0 ? Anchor.END : Anchor.START;
    diameter.ifPresent(
        it -> svg.text(face + side * 8, y, anchor, Svg.INK, "Ø" + texts.notation().quantity(it)));
    String name = texts.get(side < 0 ? "sheet.motor" : "sheet.load");
    svg.text(face + side * 8, AXIS + half + 17, anchor, Svg.MUTED, name);
  }

  /** Only what is wrong is red: a shoulder in the hub, the part past the hub, or a short end. */
  private void markClash(double face, double tip, int side, double half) {
    double reach = side * (face - tip);
    if (overlap > HAIR) {
      bar(face, face - side * Math.max(overlap, 3), half + 4, true);
    } else if (reach > hub + HAIR) {
      bar(tip + side * Math.max(reach - hub, 3), tip, half, true);
    } else if (reach < 2 * inset - HAIR) {
      bar(tip + side * Math.max(reach, 6), tip, half, true);
    }
  }

  private void bar(double from, double to, double half, boolean clashes) {
    svg.box(
        Math.min(from, to),
        AXIS - half,
        Math.abs(to - from),
        2 * half,
        clashes ? "#f3c1bb" : STEEL,
        clashes ? CLASH : Svg.INK);
  }

  /** Shows that a shaft is drawn shorter than it is. */
  private void breakLine(double x, double half) {
    double top = AXIS - half - 2;
    double low = AXIS + half + 2;
    svg.polygon("#ffffff", Svg.INK, x + 1, top, x + 5, top, x - 1, low, x - 5, low);
  }

  /** The gap is named in words, since some catalogues call their element's length E. */
  private void gap(Length gap) {
    double from = tip(seating.motor(), -1);
    double to = tip(seating.load(), 1);
    String label = texts.get("drawing.gap", texts.notation().quantity(gap, 4));
    double middle = (from + to) / 2;
    measure.across(from, to, AXIS, 244);
    svg.box(middle - 3.2 * label.length(), 249, 6.4 * label.length(), LINE, "#ffffff", Svg.NONE)
        .text(middle, 260, Anchor.MIDDLE, Svg.BRAND, label);
  }

  private String dimension(String symbol, Length length) {
    return symbol + " = " + texts.notation().quantity(length, 4);
  }

  void hub(int side) {
    double face = side < 0 ? left : right;
    svg.box(Math.min(face, face - side * hub), AXIS - radius, hub, 2 * radius, HUB, Svg.INK);
    double x = face - side * inset;
    double y =
        AXIS - Math.min(figure(Figure.SCREW_OFFSET, 0.7 * radius / scale) * scale, 0.75 * radius);
    double head = Math.min(0.75 * inset, 0.2 * radius);
    svg.polygon("#ffffff", Svg.INK, ring(x, y, head, 24))
        .polygon(Svg.MUTED, Svg.NONE, ring(x, y, head * 0.55, 6));
    svg.line(Svg.INK, 1.5, face - side * 2 * inset, AXIS - radius, face - side * 2 * inset, AXIS);
  }

  void element() {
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

  void dimensions() {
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
    double lowest = seating.isKnown() ? 226 + SEATING : 226;
    label(Figure.LENGTH).ifPresent(label -> measure.across(left, right, bottom, lowest, 0, label));
    label(Figure.SCREW_OFFSET)
        .ifPresent(
            label -> {
              double screw = AXIS - figure(Figure.SCREW_OFFSET, 0) * scale;
              measure.upright(screw, AXIS, left, 14);
              svg.text(8, screw - 6, Anchor.START, Svg.BRAND, label);
            });
    double swing = Math.max(radius, figure(Figure.SWING_DIAMETER, 0) * scale / 2);
    label(Figure.HUB_DIAMETER)
        .ifPresent(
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
  }

  void captions() {
    if (clashes()) {
      svg.text(CENTRE, height() - 8 - LINE, Anchor.MIDDLE, CLASH, texts.get(clash()));
    }
    if (label(Figure.HUB_DIAMETER).isEmpty()) {
      caption("sheet.schematic-diameter");
    } else if (label(Figure.LENGTH).isEmpty() || label(Figure.HUB_LENGTH).isEmpty()) {
      caption("sheet.schematic-length");
    } else if (!geometry.isAllPrinted()) {
      caption("drawing.in-brackets");
    }
  }

  private String clash() {
    double motor = reach(seating.motor());
    double load = reach(seating.load());
    if (overlap > HAIR) {
      return "drawing.no-room";
    }
    if (Math.max(motor, load) > hub + HAIR) {
      return "drawing.past-the-hub";
    }
    boolean tooShort =
        (seating.motor().clashes() && motor < 2 * inset - HAIR)
            || (seating.load().clashes() && load < 2 * inset - HAIR);
    return tooShort ? "drawing.too-short" : "drawing.gap-open";
  }

  private void caption(String key) {
    svg.text(CENTRE, height() - 8, Anchor.MIDDLE, Svg.MUTED, texts.get(key));
  }

  Optional<String> label(Figure<Length> figure) {
    return geometry
        .get(figure)
        .map(length -> texts.notation().quantity(length, 4))
        .map(length -> geometry.isPrinted(figure) ? length : "(" + length + ")")
        .map(
            length ->
                coupling.family().symbol(figure).replace("_", "")
                    + (figures ? " = " + length : ""));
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
