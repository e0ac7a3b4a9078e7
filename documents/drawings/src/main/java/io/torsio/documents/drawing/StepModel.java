package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Geometry.Body;
import io.torsio.documents.drawing.StepFile.Token;
import io.torsio.i18n.Texts;
import io.torsio.services.usecase.Vocabulary;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A coupling as one AP214 part with three solids, bounded by planes and true cylinders. A cylinder
 * is two half faces, since some CAD systems take no face that closes on itself.
 */
final class StepModel {
  private static final Token DERIVED = new Token("*");
  private static final Token UNSET = new Token("$");

  private final StepFile file = new StepFile();
  private final Token alongX = file.add("DIRECTION", "", List.of(1.0, 0.0, 0.0));
  private final Token alongY = file.add("DIRECTION", "", List.of(0.0, 1.0, 0.0));

  /** An edge, and whether a loop follows it from its start. */
  private record Way(Token edge, boolean forward) {
    Way back() {
      return new Way(edge, !forward);
    }
  }

  /** A circle about the axis: from its top vertex to its bottom one, and on to the top. */
  private record Rim(Token top, Token bottom, Way first, Way second) {
    List<Way> loop() {
      return List.of(first, second);
    }
  }

  private StepModel() {}

  static String of(Geometry geometry, String fileName, Instant time, Texts texts) {
    StepModel model = new StepModel();
    List<String> notes = new ArrayList<>(geometry.notes(texts));
    model.part(geometry, String.join(" ", notes), texts);
    notes.add(0, geometry.name());
    return model.file.finish(fileName, notes, time, "Torsio " + Vocabulary.version());
  }

  private void part(Geometry geometry, String description, Texts texts) {
    String name = geometry.name();
    Token application =
        file.add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes");
    file.add(
        "APPLICATION_PROTOCOL_DEFINITION",
        "international standard",
        "automotive_design",
        2000,
        application);
    Token discipline = file.add("PRODUCT_CONTEXT", "", application, "mechanical");
    Token product = file.add("PRODUCT", name, name, description, List.of(discipline));
    file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "part", UNSET, List.of(product));
    Token definition =
        file.add(
            "PRODUCT_DEFINITION",
            "design",
            "",
            file.add("PRODUCT_DEFINITION_FORMATION", "", "", product),
            file.add("PRODUCT_DEFINITION_CONTEXT", "part definition", application, "design"));

    Token origin = point(0, 0);
    Token alongZ = file.add("DIRECTION", "", List.of(0.0, 0.0, 1.0));
    List<Token> items = new ArrayList<>();
    items.add(file.add("AXIS2_PLACEMENT_3D", "", origin, alongZ, alongX));
    List<Token> styles = new ArrayList<>();
    for (Body body : geometry.bodies()) {
      Token solid = solid(name + " " + texts.get(body.key()), body);
      items.add(solid);
      styles.add(grey(solid, body.bore() > 0 ? 0.8 : 0.5));
    }
    Token context = millimetres();
    file.add(
        "SHAPE_DEFINITION_REPRESENTATION",
        file.add("PRODUCT_DEFINITION_SHAPE", "", "", definition),
        file.add("ADVANCED_BREP_SHAPE_REPRESENTATION", name, items, context));
    file.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "", styles, context);
  }

  private Token millimetres() {
    Token length = file.complex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
    Token angle = file.complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
    Token solid = file.complex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
    Token accuracy =
        file.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT",
            new Token("LENGTH_MEASURE(1.E-06)"),
            length,
            "distance_accuracy_value",
            "");
    return file.complex(
        "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
        "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy.text() + "))",
        "GLOBAL_UNIT_ASSIGNED_CONTEXT(("
            + String.join(",", length.text(), angle.text(), solid.text())
            + "))",
        "REPRESENTATION_CONTEXT('','3D')");
  }

  private Token solid(String name, Body body) {
    List<Token> faces = new ArrayList<>();
    List<Token> nearBounds = new ArrayList<>();
    List<Token> farBounds = new ArrayList<>();
    for (boolean outer : body.bore() > 0 ? List.of(true, false) : List.of(true)) {
      double radius = (outer ? body.diameter() : body.bore()) / 2;
      Rim near = rim(body.from(), radius);
      Rim far = rim(body.to(), radius);
      Way top = line(near.top(), far.top(), body.from(), radius);
      Way bottom = line(near.bottom(), far.bottom(), body.from(), -radius);
      // Seen from outside the material, every loop has its face on the left.
      for (List<Way> half :
          List.of(
              List.of(near.first(), bottom, far.first().back(), top.back()),
              List.of(near.second(), top, far.second().back(), bottom.back()))) {
        Token wall = file.add("CYLINDRICAL_SURFACE", "", axisAt(body.from()), radius);
        faces.add(file.add("ADVANCED_FACE", "", List.of(bound(true, half, outer)), wall, outer));
      }
      nearBounds.add(bound(outer, near.loop(), !outer));
      farBounds.add(bound(outer, far.loop(), outer));
    }
    faces.add(file.add("ADVANCED_FACE", "", nearBounds, plane(body.from()), false));
    faces.add(file.add("ADVANCED_FACE", "", farBounds, plane(body.to()), true));
    return file.add("MANIFOLD_SOLID_BREP", name, file.add("CLOSED_SHELL", "", faces));
  }

  private Token bound(boolean outer, List<Way> loop, boolean forward) {
    List<Token> edges = new ArrayList<>();
    for (Way way : loop) {
      edges.add(
          forward ? edges.size() : 0,
          file.add("ORIENTED_EDGE", "", DERIVED, DERIVED, way.edge(), way.forward() == forward));
    }
    return file.add(
        outer ? "FACE_OUTER_BOUND" : "FACE_BOUND", "", file.add("EDGE_LOOP", "", edges), true);
  }

  private Rim rim(double x, double radius) {
    Token top = file.add("VERTEX_POINT", "", point(x, radius));
    Token bottom = file.add("VERTEX_POINT", "", point(x, -radius));
    Token circle = file.add("CIRCLE", "", axisAt(x), radius);
    return new Rim(top, bottom, edge(top, bottom, circle), edge(bottom, top, circle));
  }

  private Way line(Token from, Token to, double x, double y) {
    return edge(from, to, file.add("LINE", "", point(x, y), file.add("VECTOR", "", alongX, 1.0)));
  }

  private Way edge(Token from, Token to, Token curve) {
    return new Way(file.add("EDGE_CURVE", "", from, to, curve, true), true);
  }

  private Token plane(double x) {
    return file.add("PLANE", "", axisAt(x));
  }

  private Token axisAt(double x) {
    return file.add("AXIS2_PLACEMENT_3D", "", point(x, 0), alongX, alongY);
  }

  private Token point(double x, double y) {
    return file.add("CARTESIAN_POINT", "", List.of(x, y, 0.0));
  }

  /** Hubs and element have one diameter, so only their shades tell them apart. */
  private Token grey(Token solid, double shade) {
    Token colour = file.add("COLOUR_RGB", "", shade, shade, shade);
    Token fill =
        file.add("FILL_AREA_STYLE", "", List.of(file.add("FILL_AREA_STYLE_COLOUR", "", colour)));
    Token side =
        file.add("SURFACE_SIDE_STYLE", "", List.of(file.add("SURFACE_STYLE_FILL_AREA", fill)));
    Token usage = file.add("SURFACE_STYLE_USAGE", new Token(".BOTH."), side);
    Token style = file.add("PRESENTATION_STYLE_ASSIGNMENT", List.of(usage));
    return file.add("STYLED_ITEM", "color", List.of(style), solid);
  }
}
