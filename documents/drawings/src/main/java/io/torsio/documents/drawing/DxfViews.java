package io.torsio.documents.drawing;

import io.torsio.catalog.Figure;
import io.torsio.documents.drawing.DxfFile.Layer;
import io.torsio.documents.drawing.DxfFile.Point;
import io.torsio.documents.drawing.DxfFile.Space;
import io.torsio.documents.drawing.Geometry.Body;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A coupling from the side and from both ends, at 1:1. The side view has the geometry's own
 * coordinates, and each end view stands beside its end.
 */
final class DxfViews {
  private static final int LINEAR = 0;
  private static final int DIAMETRIC = 3;

  /** As much of a note as fits under the views, broken at a space if there is one. */
  private static final Pattern LINE = Pattern.compile("(?s)\\S.{0,89}(?=\\s|$)|\\S{90}");

  private final Geometry geometry;
  private final Texts texts;
  private final DxfFile file;
  private final Space model;

  /** The diameter of the screws' circle; 0 if none is printed. */
  private final double swing;

  /** Of the hubs or the screws' circle, whichever is larger. */
  private final double reach;

  /** The text height, by which everything around the coupling is spaced. */
  private final double em;

  private DxfViews(Geometry geometry, Texts texts) {
    this.geometry = geometry;
    this.texts = texts;
    double diameter = geometry.mm(Figure.HUB_DIAMETER);
    swing = geometry.get(Figure.SWING_DIAMETER).map(Length::value).orElse(0.0);
    reach = Math.max(diameter, swing) / 2;
    em = DoubleStream.of(7, 5, 3.5, 2.5, 1.8).filter(h -> h <= diameter / 18).findFirst().orElse(1);
    file = new DxfFile(em, texts.notation().number(0.5).charAt(1));
    model = file.model();
  }

  static String of(Geometry geometry, Texts texts) {
    return new DxfViews(geometry, texts).draw();
  }

  private String draw() {
    List<Body> bodies = geometry.bodies();
    double length = geometry.mm(Figure.LENGTH);
    double apart = reach + 9 * em;
    side(bodies);
    end(bodies.get(0), new Point(-apart, 0), -1, "drawing.motor-end");
    end(bodies.get(2), new Point(length + apart, 0), 1, "drawing.load-end");
    double left = -apart - reach;
    double y = -reach - 12 * em;
    model.note(new Point(left, y), 1.4 * em, geometry.name());
    y -= 2.4 * em;
    model.note(new Point(left, y), em, texts.get("drawing.scale"));
    for (String note : geometry.notes(texts)) {
      for (var line = LINE.matcher(note); line.find(); ) {
        y -= 1.8 * em;
        model.note(new Point(left, y), em, line.group());
      }
    }
    double right = Math.max(length + apart + reach + 8 * em, left + 70 * em);
    return file.finish(new Point(left - 8 * em, y - em), new Point(right, reach + 6 * em));
  }

  private void side(List<Body> bodies) {
    double length = geometry.mm(Figure.LENGTH);
    double radius = geometry.mm(Figure.HUB_DIAMETER) / 2;
    model.line(Layer.OUTLINE, new Point(0, -radius), new Point(0, radius));
    for (Body body : bodies) {
      model.line(Layer.OUTLINE, new Point(body.to(), -radius), new Point(body.to(), radius));
      along(Layer.OUTLINE, body, body.diameter());
      if (body.bore() > 0) {
        along(Layer.HIDDEN, body, body.bore());
      }
    }
    model.line(Layer.CENTRE, new Point(-em, 0), new Point(length + em, 0));
    Body element = bodies.get(1);
    Point corner = new Point(0, -radius);
    linear(Figure.LENGTH, corner, 0, length, -6);
    linear(Figure.HUB_LENGTH, corner, 0, element.from(), -3);
    double between = element.to() - element.from();
    linear(Figure.ELEMENT_LENGTH, new Point(element.from(), radius), 0, between, 2.5);
    linear(Figure.HUB_DIAMETER, new Point(length, -radius), 90, 2 * radius, -4.5);
  }

  /** The two lines in which a cylinder shows from the side. */
  private void along(Layer layer, Body body, double diameter) {
    for (double y : new double[] {diameter / 2, -diameter / 2}) {
      model.line(layer, new Point(body.from(), y), new Point(body.to(), y));
    }
  }

  /** The side is −1 for the motor's and 1 for the load's. */
  private void end(Body hub, Point centre, int side, String caption) {
    model.circle(Layer.OUTLINE, centre, hub.diameter());
    model.circle(Layer.OUTLINE, centre, hub.bore());
    for (double angle : new double[] {0, 90}) {
      model.line(
          Layer.CENTRE, centre.towards(angle, -reach - em), centre.towards(angle, reach + em));
    }
    diametric(centre, hub.bore(), 90 - 45 * side, true);
    if (swing > 0) {
      model.circle(Layer.SWING, centre, swing);
      diametric(centre, swing, 45 * side - 90, false);
    }
    model.label(Layer.TEXT, centre.towards(-90, reach + 5 * em), 0, texts.get(caption));
  }

  /**
   * A figure that is not printed stands in brackets.
   *
   * @param offset of the dimension line, in text heights to the left of the measured direction
   */
  private void linear(
      Figure<Length> figure, Point from, double angle, double length, double offset) {
    Point to = from.towards(angle, length);
    double across = angle + 90;
    double gap = Math.signum(offset) * 0.4 * em;
    Space picture = file.picture();
    for (Point end : List.of(from, to)) {
      picture.line(
          Layer.DIMENSIONS, end.towards(across, gap), end.towards(across, offset * em + gap));
    }
    Point start = from.towards(across, offset * em);
    Point stop = to.towards(across, offset * em);
    boolean narrow = length < 3 * em;
    double over = narrow ? 2 * em : 0;
    picture.line(Layer.DIMENSIONS, start.towards(angle, -over), stop.towards(angle, over));
    arrow(picture, start, narrow ? angle + 180 : angle);
    arrow(picture, stop, narrow ? angle : angle + 180);
    String text = figure.equals(Figure.HUB_DIAMETER) ? "Ø<>" : "<>";
    text = geometry.isPrinted(figure) ? text : "(" + text + ")";
    Point middle = start.towards(angle, length / 2).towards(across, 1.1 * em);
    picture.label(Layer.DIMENSIONS, middle, angle, text.replace("<>", file.measure(length)));
    file.dimension(picture, LINEAR, stop, middle, text.replace("Ø", "%%c"))
        .add(42, length, 100, "AcDbAlignedDimension")
        .at(13, from)
        .at(14, to)
        .add(50, angle, 100, "AcDbRotatedDimension");
  }

  /** Its line runs through the circle, or only up to it, and out to the text. */
  private void diametric(Point centre, double diameter, double angle, boolean through) {
    Point near = centre.towards(angle, diameter / 2);
    Point far = centre.towards(angle, -diameter / 2);
    Point bend = centre.towards(angle, reach + 3 * em);
    String text = "Ø" + file.measure(diameter);
    double shelf = Math.signum(bend.x() - centre.x()) * text.length() * em;
    Space picture = file.picture();
    boolean inside = through && diameter >= 3 * em;
    Point start = inside ? far : far.towards(angle, -2 * em);
    picture.line(Layer.DIMENSIONS, through ? start : near, bend);
    picture.line(Layer.DIMENSIONS, bend, bend.towards(0, shelf));
    arrow(picture, near, inside ? angle + 180 : angle);
    if (through) {
      arrow(picture, far, inside ? angle : angle + 180);
    }
    Point middle = bend.towards(0, shelf / 2).towards(90, 1.1 * em);
    picture.label(Layer.DIMENSIONS, middle, 0, text);
    file.dimension(picture, DIAMETRIC, far, middle, "<>")
        .add(42, diameter, 100, "AcDbDiametricDimension")
        .at(15, near)
        .add(40, 0.0);
  }

  /** The angle leads from its tip to its base. */
  private void arrow(Space picture, Point tip, double angle) {
    Point base = tip.towards(angle, em);
    picture.triangle(
        Layer.DIMENSIONS, tip, base.towards(angle + 90, em / 6), base.towards(angle - 90, em / 6));
  }
}
