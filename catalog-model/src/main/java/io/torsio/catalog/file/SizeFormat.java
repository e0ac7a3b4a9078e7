package io.torsio.catalog.file;

import io.torsio.catalog.Figure;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one entry of {@code sizes}, and finds the figures that contradict each other. */
final class SizeFormat {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9/.+ -]{0,19}");
  private static final int MOST_VARIANTS = 20;
  private static final List<Figure<?>> MAY_BE_ZERO =
      List.of(Figure.MAX_AXIAL, Figure.AXIAL_TO, Figure.MAX_RADIAL, Figure.MAX_ANGULAR);
  private static final List<Figure<?>> OPTIONAL_SINCE_FORMAT_2 =
      List.of(Figure.MAX_TORQUE, Figure.TORSIONAL_STIFFNESS);
  private static final List<String> SINCE_FORMAT_2 =
      List.of(
          "variants",
          "hubType",
          "construction",
          "temperature",
          "asPrinted",
          Figure.AXIAL_FROM.key(),
          Figure.AXIAL_TO.key(),
          Figure.MAX_SMALLER_BORE.key());

  private SizeFormat() {}

  /** Returns the size's variants, which inherit its keys, or the size itself if it has none. */
  static List<Node> variantsOf(Node entry, int version) {
    if (version == 1) {
      entry.refuse(SINCE_FORMAT_2, "family.needs-format-2");
    }
    List<Node> variants = new ArrayList<>();
    for (Node variant : entry.get("variants").entries(1, MOST_VARIANTS)) {
      if (variant.expectObject()) {
        variant.get("variant").required();
        variants.add(variant.over(entry));
      }
    }
    return variants.isEmpty() ? List.of(entry) : variants;
  }

  static Size read(Node node, int version) {
    Size.Builder size =
        Size.builder(name(node.get("size").required()))
            .variant(name(node.get("variant")))
            .hubType(name(node.get("hubType")))
            .construction(FamilyFormat.construction(node.get("construction")));
    FamilyFormat.temperatures(node.get("temperature"), size::temperatures);
    for (Figure<?> figure : Figure.all()) {
      Node cell = node.get(figure.key());
      if (figure.required() && (version == 1 || !OPTIONAL_SINCE_FORMAT_2.contains(figure))) {
        cell.required();
      }
      Double value =
          figure.equals(Figure.AXIAL_FROM)
              ? cell.number()
              : MAY_BE_ZERO.contains(figure) ? cell.atLeast(0) : cell.positive();
      if (value != null) {
        size.set(figure, value);
      }
    }
    for (Node key : node.get("asPrinted").entries(0, Figure.all().size())) {
      if (Figure.all().stream().noneMatch(figure -> key.is(figure.key()))) {
        key.fault(
            "family.unknown-choice", key.text(), Figure.all().stream().map(Figure::key).toList());
      }
    }
    screw(node.get("clampScrew")).ifPresent(size::clampScrew);
    screw(node.get("elementScrew")).ifPresent(size::elementScrew);
    for (Map.Entry<String, Node> figure : node.get("figures").members().entrySet()) {
      Double value = figure.getValue().number();
      if (value != null) {
        size.methodFigure(figure.getKey(), value);
      }
    }
    Size figures = size.build();
    inOrder(node, figures, Figure.NOMINAL_TORQUE, Figure.MAX_TORQUE);
    axialRange(node, figures);
    HubFormat.read(node.get("hubTorques"), figures, boresAreSound(node, figures), size);
    node.refuseOtherKeys();
    return size.build();
  }

  private static String name(Node node) {
    String name = node.text();
    if (!name.isEmpty() && !NAME.matcher(name).matches()) {
      node.fault("family.bad-size", name);
    }
    return name;
  }

  private static void axialRange(Node node, Size size) {
    Node from = node.get(Figure.AXIAL_FROM.key());
    Node to = node.get(Figure.AXIAL_TO.key());
    if (from.present() || to.present()) {
      from.required();
      to.required();
      node.refuse(List.of(Figure.MAX_AXIAL.key()), "family.two-axial-limits");
    }
    size.get(Figure.AXIAL_FROM)
        .filter(end -> end.value() > 0)
        .ifPresent(end -> from.fault("family.axial-from", end.value()));
  }

  private static boolean boresAreSound(Node node, Size size) {
    if (!node.get(Figure.MIN_BORE.key()).present()
        && !node.get(Figure.PILOT_BORE.key()).present()) {
      node.get(Figure.MIN_BORE.key()).fault("family.no-smallest-bore");
    }
    inOrder(node, size, Figure.PILOT_BORE, Figure.MIN_BORE);
    inOrder(node, size, size.bores().lowerFigure(), Figure.MAX_SMALLER_BORE);
    inOrder(node, size, Figure.MAX_SMALLER_BORE, Figure.MAX_BORE);
    return inOrder(node, size, size.bores().lowerFigure(), Figure.MAX_BORE);
  }

  /** Whether both figures are there and in order; the wrong order is a fault. */
  private static boolean inOrder(Node node, Size size, Figure<?> lower, Figure<?> upper) {
    Quantity low = size.get(lower).orElse(null);
    Quantity high = size.get(upper).orElse(null);
    if (low == null || high == null) {
      return false;
    }
    if (high.value() < low.value()) {
      node.get(upper.key()).fault("family.below-other", high.value(), lower.key(), low.value());
      return false;
    }
    return true;
  }

  private static Optional<Screw> screw(Node node) {
    if (!node.expectObject()) {
      return Optional.empty();
    }
    String thread = node.get("thread").required().text();
    Double torque = node.get("tighteningTorque").required().positive();
    node.refuseOtherKeys();
    return Optional.ofNullable(torque).map(value -> new Screw(thread, new Torque(value)));
  }
}
