package io.torsio.documents.drawing;

import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Figure;
import io.torsio.documents.drawing.Svg.Anchor;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.FamilyWords;
import io.torsio.services.view.catalog.OrderCodeView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sketches of the catalogue: a size with the letters of its table, and a spare part. */
public final class CatalogSketch {
  private CatalogSketch() {}

  /** With every length of the table, bores included. For several sizes it has only the letters. */
  public static String ofTable(FamilyWords words, Texts texts) {
    boolean one = words.sizes().size() == 1;
    String title = one ? words.designations().get(0) : words.title();
    Sketch sketch = new Sketch(words.fullestOutline(), texts, title, one);
    sketch.element();
    sketch.hub(-1);
    sketch.hub(1);
    sketch.axis();
    sketch.dimensions();
    bore(
        sketch,
        sketch.coupling.size().bores().upper(),
        Stream.of(Figure.MAX_BORE, Figure.MAX_SMALLER_BORE, Figure.MIN_BORE, Figure.PILOT_BORE)
            .flatMap(figure -> sketch.label(figure).stream())
            .toList());
    sketch.captions();
    return sketch.svg.toString();
  }

  /** What a code orders. A spare part stands in the faint outline of the rest of its coupling. */
  public static String ofCode(OrderCodeView code, Texts texts) {
    if (code.isCoupling()) {
      return Sketch.of(code.outline(), texts);
    }
    Sketch sketch = new Sketch(code.outline(), texts, code.code(), true);
    part(sketch, texts, code.form().equals(CodeForm.ELEMENT.key()), code.bore());
    sketch.captions();
    return sketch.svg.toString();
  }

  /** The element, or else the left hub with its finished bore or its pilot bore. */
  private static void part(Sketch sketch, Texts texts, boolean element, @Nullable Double finished) {
    double top = Sketch.AXIS - sketch.radius;
    sketch
        .svg
        .box(sketch.left, top, sketch.right - sketch.left, 2 * sketch.radius, Svg.NONE, Svg.FAINT)
        .box(sketch.right - sketch.hub, top, sketch.hub, 2 * sketch.radius, Svg.NONE, Svg.FAINT);
    if (element) {
      sketch.element();
      sketch
          .label(Figure.ELEMENT_LENGTH)
          .ifPresent(
              label ->
                  sketch.measure.across(
                      sketch.left + sketch.hub, sketch.right - sketch.hub, top, 18, 0, label));
    } else {
      sketch.hub(-1);
      sketch
          .label(Figure.HUB_LENGTH)
          .ifPresent(
              label ->
                  sketch.measure.across(
                      sketch.left,
                      sketch.left + sketch.hub,
                      Sketch.AXIS + sketch.radius,
                      200,
                      -1,
                      label));
      sketch
          .label(Figure.HUB_DIAMETER)
          .ifPresent(
              label -> {
                sketch.measure.upright(
                    top,
                    Sketch.AXIS + sketch.radius,
                    sketch.left + sketch.hub + 3,
                    sketch.left + sketch.hub + 20);
                sketch.svg.text(
                    sketch.left + sketch.hub + 26,
                    Sketch.AXIS - 8,
                    Anchor.START,
                    Svg.BRAND,
                    "Ø " + label);
              });
      Optional.ofNullable(finished)
          .map(Length::new)
          .or(() -> sketch.coupling.get(Figure.PILOT_BORE))
          .ifPresent(it -> bore(sketch, it, List.of(texts.notation().quantity(it))));
    }
    sketch.axis();
  }

  /** The left hub's bore as hidden lines, with its dimension. */
  private static void bore(Sketch sketch, Length diameter, List<String> labels) {
    double half = Math.min(diameter.value() * sketch.scale / 2, sketch.radius);
    for (double y : List.of(Sketch.AXIS - half, Sketch.AXIS + half)) {
      sketch.svg.line(Svg.INK, 0.8, "4 3", sketch.left, y, sketch.left + sketch.hub, y);
    }
    sketch.measure.upright(
        Sketch.AXIS - half, Sketch.AXIS + half, sketch.left - 2, sketch.left - 10);
    for (int i = 0; i < labels.size(); i++) {
      sketch.svg.text(
          sketch.left - 16,
          Sketch.AXIS + 18 + i * Sketch.LINE,
          Anchor.END,
          Svg.BRAND,
          "Ø " + labels.get(i));
    }
  }
}
