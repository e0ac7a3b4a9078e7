package io.torsio.services.view.check;

import io.torsio.catalog.Figure;
import io.torsio.i18n.Notation;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Assessment;
import io.torsio.selection.Figures;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.view.FieldView;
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
        .ifPresent(
            most ->
                lines.add(
                    new Line(
                        FieldView.label(Fields.RADIAL, texts),
                        texts.get(
                            "sheet.card.radial",
                            notation.bound(new Length(2 * most.value()), RoundingMode.FLOOR),
                            notation.bound(most, RoundingMode.FLOOR)))));
    figures
        .get(Figures.ALLOWED_ANGULAR)
        .ifPresent(
            most ->
                lines.add(
                    new Line(
                        FieldView.label(Fields.ANGULAR, texts),
                        texts.get(
                            "sheet.card.angular",
                            notation.bound(
                                new Length(100 * Math.toRadians(most.value())), RoundingMode.FLOOR),
                            new Length(100),
                            notation.bound(most, RoundingMode.FLOOR)))));
    figures
        .get(Figures.ALLOWED_AXIAL)
        .ifPresent(
            most ->
                lines.add(
                    new Line(
                        FieldView.label(Fields.AXIAL, texts),
                        texts.get("sheet.card.axial", notation.bound(most, RoundingMode.FLOOR)))));
    return new FitterView(lines);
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
                axis.get(diameter).map(size -> "Ø" + texts.notation().stated(size)),
                axis.get(tolerance).or(assessment.coupling().family()::shaftTolerance),
                reach
                    .or(() -> assessment.coupling().get(Figure.HUB_LENGTH))
                    .map(length -> texts.get("sheet.card.reach", length)))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", ")));
  }
}
