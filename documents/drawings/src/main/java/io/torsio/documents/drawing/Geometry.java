package io.torsio.documents.drawing;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.codes.OrderCode;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.Outline;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A coupling as three bodies on the x axis, in mm, with the motor side's face at 0. It holds only
 * what is printed, what follows from that, and what the user gave.
 *
 * @param givenDiameter counts where the catalogue prints no outer diameter
 */
record Geometry(
    Coupling coupling,
    Optional<Length> motorBore,
    Optional<Length> loadBore,
    Optional<Length> givenDiameter) {
  static final String DIAMETER = "diameter";

  private static final List<Figure<Length>> LENGTHS =
      List.of(Figure.LENGTH, Figure.HUB_LENGTH, Figure.ELEMENT_LENGTH);

  /** By which printed lengths may miss their sum, in mm; a family file is warned of more. */
  private static final double ROUNDING = 0.25;

  /** An outer diameter of more than this many largest bores is a slip of unit. */
  private static final int WIDEST = 10;

  /** A cylinder between two planes. With a bore of 0 it is full. */
  record Body(String key, double from, double to, double diameter, double bore) {}

  static Geometry of(Outline outline) {
    return new Geometry(
        outline.coupling(), outline.motorShaft(), outline.loadShaft(), Optional.empty());
  }

  /** To the micrometre, as a bore is ordered. */
  static double round(double millimetres) {
    return BigDecimal.valueOf(millimetres).setScale(3, RoundingMode.HALF_UP).doubleValue();
  }

  /** As printed; else the given diameter, or the length that the other two leave. */
  Optional<Length> get(Figure<Length> figure) {
    if (isPrinted(figure) || !LENGTHS.contains(figure)) {
      return coupling
          .get(figure)
          .or(() -> givenDiameter.filter(given -> figure.equals(Figure.HUB_DIAMETER)));
    }
    if (LENGTHS.stream().filter(this::isPrinted).count() < 2) {
      return Optional.empty();
    }
    double length;
    if (figure.equals(Figure.LENGTH)) {
      length = 2 * mm(Figure.HUB_LENGTH) + mm(Figure.ELEMENT_LENGTH);
    } else if (figure.equals(Figure.HUB_LENGTH)) {
      length = (mm(Figure.LENGTH) - mm(Figure.ELEMENT_LENGTH)) / 2;
    } else {
      length = mm(Figure.LENGTH) - 2 * mm(Figure.HUB_LENGTH);
    }
    return Optional.of(new Length(round(length))).filter(left -> left.value() > 0);
  }

  boolean isPrinted(Figure<Length> figure) {
    return coupling.get(figure).isPresent();
  }

  /** Whether the catalogue prints the diameter and the three lengths. */
  boolean isAllPrinted() {
    return isPrinted(Figure.HUB_DIAMETER) && LENGTHS.stream().allMatch(this::isPrinted);
  }

  double mm(Figure<Length> figure) {
    return get(figure).orElseThrow().value();
  }

  /** The motor's hub, the element and the load's hub, of a geometry that has no {@link #gaps}. */
  List<Body> bodies() {
    double length = mm(Figure.LENGTH);
    double hub = mm(Figure.HUB_LENGTH);
    double diameter = mm(Figure.HUB_DIAMETER);
    double motor = round(motorBore.orElseThrow().value());
    double load = round(loadBore.orElseThrow().value());
    // A family's data lacks the element's diameters, so it fills the space between the hubs.
    return List.of(
        new Body("drawing.motor-hub", 0, hub, diameter, motor),
        new Body("drawing.element", hub, length - hub, diameter, 0),
        new Body("drawing.load-hub", length - hub, length, diameter, load));
  }

  /** Empty if the size is not made with these bores. */
  Optional<OrderCode> orderCode() {
    return OrderCode.of(coupling, motorBore.orElse(null), loadBore.orElse(null));
  }

  String name() {
    return orderCode().map(OrderCode::text).orElse(coupling.designation());
  }

  /** What is wrong with the input, whatever the format. */
  List<Finding> faults() {
    List<Finding> faults = new ArrayList<>();
    Length largest = coupling.size().bores().upper();
    if (orderCode().isEmpty()) {
      faults.add(
          Finding.of("code", "drawing.bores-do-not-fit", name(), bores().toList(), boresMade()));
    }
    if (givenDiameter.isEmpty()) {
      return faults;
    }
    Length given = givenDiameter.get();
    if (isPrinted(Figure.HUB_DIAMETER)) {
      if (given.value() != round(mm(Figure.HUB_DIAMETER))) {
        Length printed = new Length(mm(Figure.HUB_DIAMETER));
        faults.add(Finding.of(DIAMETER, "drawing.diameter-printed", given, name(), printed));
      }
    } else if (given.value() <= largest.value()) {
      faults.add(Finding.of(DIAMETER, "drawing.diameter-too-small", given, name(), largest));
    } else if (given.value() > WIDEST * largest.value()) {
      faults.add(Finding.of(DIAMETER, "drawing.diameter-too-large", given, name(), largest));
    }
    return faults;
  }

  OfferView.Diameters diameters() {
    double largest = coupling.size().bores().upper().value();
    return new OfferView.Diameters((int) largest + 1, (int) (WIDEST * largest));
  }

  /** What keeps it from being drawn to size. */
  List<Finding> gaps() {
    List<Finding> gaps = new ArrayList<>();
    if (motorBore.isEmpty()) {
      gaps.add(Finding.of("motorShaft", "drawing.no-motor-bore", name()));
    }
    if (loadBore.isEmpty()) {
      gaps.add(Finding.of("loadShaft", "drawing.no-load-bore", name()));
    }
    double bore = bores().mapToDouble(Length::value).max().orElse(0);
    if (get(Figure.HUB_DIAMETER).isEmpty()) {
      gaps.add(Finding.of(DIAMETER, "drawing.no-diameter", name()));
    } else if (mm(Figure.HUB_DIAMETER) <= round(bore)) {
      Length hub = new Length(mm(Figure.HUB_DIAMETER));
      gaps.add(Finding.of("code", "drawing.hub-too-small", name(), hub, new Length(bore)));
    }
    List<Figure<Length>> unprinted = LENGTHS.stream().filter(each -> !isPrinted(each)).toList();
    if (unprinted.size() > 1) {
      List<String> keys = unprinted.stream().map(Figure::key).toList();
      gaps.add(Finding.of("code", "drawing.no-lengths", name(), keys));
    } else if (!lengthsAddUp()) {
      List<String> printed =
          LENGTHS.stream().filter(this::isPrinted).map(each -> each + " " + mm(each)).toList();
      gaps.add(Finding.of("code", "drawing.lengths-disagree", name(), printed));
    }
    return gaps;
  }

  /** What the drawing shows that the catalogue does not print. */
  List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>();
    if (givenDiameter.isPresent() && !isPrinted(Figure.HUB_DIAMETER)) {
      warnings.add(Finding.of(DIAMETER, "drawing.diameter-given", givenDiameter.get()));
    }
    for (Figure<Length> figure : LENGTHS) {
      if (!isPrinted(figure) && get(figure).isPresent()) {
        Message name = Message.of("catalog.figure." + figure.key());
        warnings.add(Finding.of("code", "drawing.length-follows", name, new Length(mm(figure))));
      }
    }
    if (!coupling.size().hubTable().rows().isEmpty()) {
      bores()
          .map(bore -> round(bore.value()))
          .distinct()
          .filter(bore -> !coupling.size().hubTable().lists(new Length(bore)))
          .forEach(bore -> warnings.add(Finding.of("code", "code.confirm-bore", bore)));
    }
    return warnings;
  }

  /** What a file that is drawn to size says about itself, a sentence or two each. */
  List<String> notes(Texts texts) {
    List<Body> bodies = bodies();
    List<String> notes = new ArrayList<>();
    notes.add(texts.get("drawing.envelope"));
    notes.add(texts.get("drawing.bores", bodies.get(0).bore(), bodies.get(2).bore()));
    Optional<Length> swing = get(Figure.SWING_DIAMETER);
    notes.add(
        swing.isPresent()
            ? texts.get("drawing.swing", swing.get())
            : texts.get("drawing.no-swing"));
    warnings().forEach(warning -> notes.add(texts.get(warning.message())));
    notes.add(texts.get("drawing.source", coupling.family().maker(), coupling.family().edition()));
    return notes;
  }

  /** Those that are known, the motor's first. */
  private Stream<Length> bores() {
    return Stream.concat(motorBore.stream(), loadBore.stream());
  }

  private boolean lengthsAddUp() {
    if (LENGTHS.stream().anyMatch(figure -> get(figure).isEmpty())) {
      return false;
    }
    double between = round(mm(Figure.LENGTH) - 2 * mm(Figure.HUB_LENGTH));
    return between > 0 && round(Math.abs(between - mm(Figure.ELEMENT_LENGTH))) <= ROUNDING;
  }

  private Message boresMade() {
    var range = coupling.size().bores();
    return bores().allMatch(range::contains)
        ? Message.of(
            "reason.one-large-bore", coupling.get(Figure.MAX_SMALLER_BORE).orElse(range.upper()))
        : OrderCode.boresOf(coupling);
  }
}
