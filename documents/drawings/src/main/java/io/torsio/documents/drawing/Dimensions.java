package io.torsio.documents.drawing;

import io.torsio.documents.drawing.Svg.Anchor;

/** Draws dimension lines with their arrows and labels. */
record Dimensions(Svg svg) {
  /**
   * A length, measured at the height {@code y} from a part whose edge is at {@code edge}.
   *
   * @param side where the label stands: −1 to the left, 1 to the right, and 0 above the line
   */
  void across(double from, double to, double edge, double y, int side, String label) {
    across(from, to, edge, y);
    if (side == 0) {
      svg.text((from + to) / 2, y - 5, Anchor.MIDDLE, Svg.BRAND, label);
    } else {
      svg.text(
          side < 0 ? Math.min(from, to) - 9 : Math.max(from, to) + 9,
          y + 4,
          side < 0 ? Anchor.END : Anchor.START,
          Svg.BRAND,
          label);
    }
  }

  /** The same without a label. */
  void across(double from, double to, double edge, double y) {
    double gap = Math.signum(y - edge) * 3;
    double left = Math.min(from, to);
    double right = Math.max(from, to);
    double arrow = right - left > 20 ? 7 : -7;
    svg.line(Svg.BRAND, 0.6, left, edge + gap, left, y + gap)
        .line(Svg.BRAND, 0.6, right, edge + gap, right, y + gap)
        .line(Svg.BRAND, 0.8, left, y, right, y);
    svg.polygon(Svg.BRAND, Svg.NONE, left, y, left + arrow, y - 2, left + arrow, y + 2)
        .polygon(Svg.BRAND, Svg.NONE, right, y, right - arrow, y - 2, right - arrow, y + 2);
  }

  /**
   * A height, measured at {@code x} from a part whose edge is at {@code edge}. Its label is the
   * caller's.
   */
  void upright(double top, double bottom, double edge, double x) {
    double past = x + Math.signum(x - edge) * 4;
    svg.line(Svg.BRAND, 0.6, edge, top, past, top)
        .line(Svg.BRAND, 0.6, edge, bottom, past, bottom)
        .line(Svg.BRAND, 0.8, x, top, x, bottom);
    svg.polygon(Svg.BRAND, Svg.NONE, x, top, x - 2, top + 7, x + 2, top + 7)
        .polygon(Svg.BRAND, Svg.NONE, x, bottom, x - 2, bottom - 7, x + 2, bottom - 7);
  }
}
