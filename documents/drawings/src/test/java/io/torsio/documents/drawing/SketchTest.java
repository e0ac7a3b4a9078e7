package io.torsio.documents.drawing;

import static io.torsio.documents.drawing.Drafting.BUNDLED;
import static io.torsio.documents.drawing.Drafting.ENGLISH;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.quantity.Length;
import io.torsio.services.view.catalog.Outline;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GSP 30 is 72 mm long. Its hubs have 22.5 mm and their screws stand at 6.5 mm. */
class SketchTest {
  private static final Pattern RED =
      Pattern.compile("points=\"([\\d.]+) [\\d.]+ ([\\d.]+) [^\"]*\" fill=\"#f3c1bb\"");

  /** The sketch has 136 units for the 58 mm over the screws, and its middle is at 230. */
  private static final double SCALE = 136 / 58.0;

  @Test
  void everyDimensionOfTheCatalogueAndOfTheShaftsIsLabelled() {
    String sketch = sketch("GSP 30", end(35, 22, false), end(20, 20, false), 30);

    assertThat(sketch)
        .contains("M = 55 mm", "Sv = 58 mm", "LM = 22.5 mm", ">S = 27 mm", ">L = 72 mm")
        .contains("t = 6.5 mm", ">l = 20 mm", "Gap 30 mm")
        .contains("lA = 35 mm", "eA = 22 mm", "lL = 20 mm", "eL = 20 mm");
    assertThat(red(sketch)).isEmpty();
  }

  /** Each red part is given by its two edges, in millimetres from the motor's face. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
35 | 35 | 20 | 20 | 10 | no room between the shoulders | [0.0 to 3.5, 68.5 to 72.0]
40 | 32 | 20 | 20 | 20 | reaches past its hub          | [22.5 to 32.0]
35 | 20 | 10 | 10 | 42 | past the clamping screw       | [62.0 to 72.0]
""")
  void onlyWhatClashesIsRedAndTheCaptionSaysWhy(
      double motor,
      double motorReach,
      double load,
      double loadReach,
      double gap,
      String caption,
      String parts) {
    String sketch = sketch("GSP 30", end(motor, motorReach, true), end(load, loadReach, true), gap);

    assertThat(sketch).contains(caption);
    assertThat(red(sketch)).hasToString(parts);
  }

  @Test
  void aClashDoesNotHideThatTheSketchIsSchematic() {
    assertThat(sketch("GSM 020", end(10, 10, true), end(30, 24, false), 18))
        .contains("clamping screw", "Schematic");
  }

  private static Outline.End end(double length, double reach, boolean clashes) {
    return new Outline.End(millimetres(length), millimetres(reach), clashes);
  }

  private static String sketch(String code, Outline.End motor, Outline.End load, double gap) {
    Outline.Seating seating = new Outline.Seating(motor, load, millimetres(gap));
    return Sketch.of(
        new Outline(BUNDLED.coupling(code), millimetres(19), millimetres(12), seating), ENGLISH);
  }

  private static Optional<Length> millimetres(double value) {
    return Optional.of(new Length(value));
  }

  private static List<String> red(String sketch) {
    return RED.matcher(sketch)
        .results()
        .map(box -> fromTheFace(box.group(1)) + " to " + fromTheFace(box.group(2)))
        .toList();
  }

  private static double fromTheFace(String x) {
    return Math.round(10 * (36 + (Double.parseDouble(x) - 230) / SCALE)) / 10.0;
  }
}
