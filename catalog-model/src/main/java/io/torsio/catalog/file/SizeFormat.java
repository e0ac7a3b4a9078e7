package io.torsio.catalog.file;

import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Screw;
import io.torsio.catalog.Size;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code sizes}, and finds the figures that contradict each other. */
final class SizeFormat {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9/.+ -]{0,19}");
  private static final int MOST_HUB_BORES = 200;
  private static final List<Figure<?>> MAY_BE_ZERO =
      List.of(Figure.MAX_AXIAL, Figure.MAX_RADIAL, Figure.MAX_ANGULAR);

  private SizeFormat() {}

  static Size read(Node node) {
    String name = node.get("size").required().text();
    if (!name.isEmpty() && !NAME.matcher(name).matches()) {
      node.get("size").fault("family.bad-size", name);
    }
    Size.Builder size = Size.builder(name);
    for (Figure<?> figure : Figure.all()) {
      Node cell = figure.required() ? node.get(figure.key()).required() : node.get(figure.key());
      Double value = MAY_BE_ZERO.contains(figure) ? cell.atLeast(0) : cell.positive();
      if (value != null) {
        size.set(figure, value);
      }
    }
    Screw clamp = screw(node.get("clampScrew"));
    if (clamp != null) {
      size.clampScrew(clamp);
    }
    Screw element = screw(node.get("elementScrew"));
    if (element != null) {
      size.elementScrew(element);
    }
    for (Map.Entry<String, Node> figure : node.get("figures").members().entrySet()) {
      Double value = figure.getValue().number();
      if (value != null) {
        size.methodFigure(figure.getKey(), value);
      }
    }
    Size figures = size.build();
    inOrder(node, figures, Figure.NOMINAL_TORQUE, Figure.MAX_TORQUE);
    size.hubTable(hubTable(node.get("hubTorques"), boresAreSound(node, figures) ? figures : null));
    node.refuseOtherKeys();
    return size.build();
  }

  private static boolean boresAreSound(Node node, Size size) {
    if (!node.get(Figure.MIN_BORE.key()).present()
        && !node.get(Figure.PILOT_BORE.key()).present()) {
      node.get(Figure.MIN_BORE.key()).required();
    }
    inOrder(node, size, Figure.PILOT_BORE, Figure.MIN_BORE);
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

  private static HubTable hubTable(Node table, @Nullable Size range) {
    List<HubTable.Row> rows = new ArrayList<>();
    double previous = 0;
    for (Node row : table.entries(0, MOST_HUB_BORES)) {
      if (!row.expectObject()) {
        continue;
      }
      Double bore = row.get("bore").required().positive();
      Double torque = row.get("torque").required().positive();
      row.refuseOtherKeys();
      if (bore != null) {
        if (bore <= previous) {
          row.get("bore").fault("family.not-rising", bore, previous);
        }
        if (range != null && !range.takesBore(new Length(bore))) {
          row.get("bore").fault("family.hub-bore-outside", bore);
        }
        previous = bore;
        if (torque != null) {
          rows.add(new HubTable.Row(new Length(bore), new Torque(torque)));
        }
      }
    }
    return new HubTable(rows);
  }

  private static @Nullable Screw screw(Node node) {
    if (!node.expectObject()) {
      return null;
    }
    String thread = node.get("thread").required().text();
    Double torque = node.get("tighteningTorque").required().positive();
    node.refuseOtherKeys();
    return torque == null ? null : new Screw(thread, new Torque(torque));
  }
}
