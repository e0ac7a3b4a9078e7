package io.torsio.documents.drawing;

import io.torsio.codes.OrderCode;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Length;
import io.torsio.selection.axis.Fields;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.calculation.AxisReader;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.FieldReader;
import io.torsio.services.request.Shortlist;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.catalog.Outline;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Draws a coupling with its bores, always in millimetres. Thread-safe. */
public final class Drawings {
  private final AxisReader reader;
  private final Calculator calculator;

  @Inject
  Drawings(AxisReader reader, Calculator calculator) {
    this.reader = reader;
    this.calculator = calculator;
  }

  /** Which formats {@link #draw} would give without a diameter. It draws nothing. */
  public static OfferView offer(Outline outline, Texts texts) {
    Geometry geometry = Geometry.of(outline);
    List<Finding> faults = geometry.faults();
    List<Finding> reasons = faults.isEmpty() ? geometry.gaps() : faults;
    List<DrawingFormat> sketch = faults.isEmpty() ? List.of(DrawingFormat.SVG) : List.of();
    Map<String, String> shafts = new LinkedHashMap<>();
    outline.motorShaft().ifPresent(d -> shafts.put("motorShaft", FieldReader.asText(d)));
    outline.loadShaft().ifPresent(d -> shafts.put("loadShaft", FieldReader.asText(d)));
    return new OfferView(
        outline.coupling().designation(),
        shafts,
        reasons.isEmpty() ? List.of(DrawingFormat.values()) : sketch,
        FindingView.of(reasons, texts),
        reasons.size() == 1 && reasons.get(0).field().equals(Geometry.DIAMETER)
            ? geometry.diameters()
            : null);
  }

  /**
   * A selected coupling as STEP, with the shafts as its bores. Empty if that needs a figure which
   * the catalogue does not print.
   */
  public static Optional<String> step(Outline outline, String fileName, Texts texts) {
    Geometry geometry =
        new Geometry(
            outline.coupling(), outline.motorShaft(), outline.loadShaft(), Optional.empty());
    return geometry.faults().isEmpty() && geometry.gaps().isEmpty()
        ? Optional.of(StepModel.of(geometry, fileName, Instant.now(), Texts.of(texts.language())))
        : Optional.empty();
  }

  /**
   * The drawing, with what it shows that the catalogue does not print.
   *
   * @throws InvalidInputException also if STEP or DXF would need a figure that nobody has given
   */
  public DrawingView draw(DrawingRequest request) throws IOException {
    List<Finding> faults = new ArrayList<>();
    Optional<Length> diameter = diameter(request, faults);
    AxisInput input =
        reader.read(request.shafts().and(faults), Shortlist.ALL.about(request.code()));
    boolean sidesGiven =
        input.draft().has(Fields.MOTOR_SHAFT) || input.draft().has(Fields.LOAD_SHAFT);
    Calculator.Named named = calculator.named(input);
    OrderCode code = named.code();
    Geometry geometry =
        new Geometry(code.coupling(), named.motorShaft(), named.loadShaft(), diameter);
    InvalidInputException.throwIfAny(geometry.faults());
    if (request.format() != DrawingFormat.SVG) {
      InvalidInputException.throwIfAny(geometry.gaps());
    }
    List<Finding> warnings = new ArrayList<>(geometry.warnings());
    if (!code.namesSides() && !sidesGiven && !code.motorBore().equals(code.loadBore())) {
      warnings.add(Finding.of("code", "drawing.sides-assumed", code.text()));
    }
    Texts metric = Texts.of(request.texts().language());
    String fileName = stem(geometry) + "." + request.format().id();
    String content =
        switch (request.format()) {
          case STEP -> StepModel.of(geometry, fileName, Instant.now(), metric);
          case DXF -> DxfViews.of(geometry, metric);
          case SVG -> Sketch.file(geometry, metric);
        };
    return new DrawingView(geometry.name(), fileName, content, warnings);
  }

  private static Optional<Length> diameter(DrawingRequest request, List<Finding> faults) {
    String typed = request.diameter();
    if (typed == null) {
      return Optional.empty();
    }
    try {
      double millimetres =
          QuantityReader.of(Geometry.DIAMETER, Dimension.LENGTH, request.shafts().numbers())
              .plausibleBetween(5, 999)
              .read(typed)
              .value();
      if (!Double.isFinite(millimetres)) {
        throw InvalidInputException.of(Geometry.DIAMETER, "input.magnitude", typed);
      }
      return Optional.of(new Length(Geometry.round(millimetres)));
    } catch (InvalidInputException e) {
      faults.addAll(e.faults());
      return Optional.empty();
    }
  }

  /** The code, and the bores if it carries none, so that two variants get two files. */
  private static String stem(Geometry geometry) {
    StringBuilder stem = new StringBuilder(geometry.name());
    Outline bare = new Outline(geometry.coupling(), Optional.empty(), Optional.empty());
    if (geometry.name().equals(Geometry.of(bare).name())) {
      for (Optional<Length> bore : List.of(geometry.motorBore(), geometry.loadBore())) {
        bore.ifPresent(d -> stem.append('-').append(FieldReader.asText(Geometry.round(d.value()))));
      }
    }
    String plain = stem.toString().replaceAll("[^A-Za-z0-9.]+", "-").replaceAll("^[-.]+|-$", "");
    return plain.isEmpty() ? "coupling" : plain;
  }
}
