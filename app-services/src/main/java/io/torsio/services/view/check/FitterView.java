package io.torsio.services.view.check;

import io.torsio.catalog.Figure;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Figures;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.view.FieldView;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a fitter must keep to. Each line has a box for the measured value beside it. */
public record FitterView(List<Line> lines) {
  /** One thing to measure, and what it must be. */
  public record Line(String label, String required) {}

  static FitterView of(Assessment assessment, Figures figures, Texts texts) {
    Application axis = assessment.application();
    Notation notation = texts.notation();
    List<Line> lines = new ArrayList<>();
    lines.add(
        shaft(
            Fields.MOTOR_SHAFT,
            Fields.MOTOR_SHAFT_TOLERANCE,
            assessment.motorReach(),
            assessment,
            texts));
    lines.add(
        shaft(
            Fields.LOAD_SHAFT,
            Fields.LOAD_SHAFT_TOLERANCE,
            assessment.loadReach(),
            assessment,
            texts));
    axis.get(Fields.SHAFT_GAP)
        .<Quantity>map(gap -> gap)
        .or(() -> figures.get(Figures.IDEAL_GAP))
        .or(() -> assessment.coupling().get(Figure.ELEMENT_LENGTH))
        .ifPresent(
            gap ->
                lines.add(
                    new Line(FieldView.label(Fields.SHAFT_GAP, texts), notation.quantity(gap, 4))));
    figures
        .get(Figures.ALLOWED_RADIAL)
        .map(
            most ->
                offset(
                    Fields.RADIAL,
                    most,
                    texts,
                    "sheet.card.radial",
                    onTheDial(2 * most.value(), notation),
                    onTheDial(most.value(), notation)))
        .ifPresent(lines::add);
    figures
        .get(Figures.ALLOWED_ANGULAR)
        .map(
            most ->
                offset(
                    Fields.ANGULAR,
                    most,
                    texts,
                    "sheet.card.angular",
                    onTheDial(100 * Math.toRadians(most.value()), notation),
                    new Length(100),
                    notation.bound(most, RoundingMode.FLOOR)))
        .ifPresent(lines::add);
    figures
        .get(Figures.ALLOWED_AXIAL)
        .map(
            most ->
                offset(
                    Fields.AXIAL,
                    most,
                    texts,
                    "sheet.card.axial",
                    onTheDial(most.value(), notation)))
        .ifPresent(lines::add);
    return new FitterView(lines);
  }

  /** No reading is below 0, so an offset that the coupling does not take is said in words. */
  private static Line offset(
      Field<?> field, Quantity most, Texts texts, String key, Object... readings) {
    return new Line(
        FieldView.label(field, texts),
        most.value() == 0 ? texts.get("figure.none-allowed") : texts.get(key, readings));
  }

  /** A dial shows two digits. The limit is rounded down, so that it still holds. */
  private static String onTheDial(double millimetres, Notation notation) {
    double shown =
        new BigDecimal(notation.convert(new Length(millimetres)), MathContext.DECIMAL32)
            .round(new MathContext(2, RoundingMode.FLOOR))
            .doubleValue();
    return notation.number(shown) + " " + notation.unit(Dimension.LENGTH);
  }

  /** Where its reach is not known, a shaft must fill its hub, since the checks took it to. */
  private static Line shaft(
      Field<Length> diameter,
      Field<String> tolerance,
      Optional<Length> reach,
      Assessment assessment,
      Texts texts) {
    Application axis = assessment.application();
    return new Line(
        FieldView.label(diameter, texts),
        Stream.of(
                axis.get(diameter)
                    .map(size -> "Ø" + texts.notation().quantity(size, Notation.DIGITS)),
                axis.get(tolerance).or(assessment.coupling().family()::shaftTolerance),
                reach
                    .or(() -> assessment.coupling().get(Figure.HUB_LENGTH))
                    .map(length -> texts.get("sheet.card.reach", length)))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", ")));
  }
}
