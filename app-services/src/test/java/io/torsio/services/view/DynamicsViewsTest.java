package io.torsio.services.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.inject.Guice;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.services.TorsioModule;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Detail;
import io.torsio.services.request.SelectRequest;
import io.torsio.services.request.Shortlist;
import io.torsio.services.usecase.Selections;
import io.torsio.services.view.check.CycleView;
import io.torsio.services.view.check.ResponseView;
import io.torsio.services.view.selection.SelectionWords;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is plotted, against figures worked out by hand. */
class DynamicsViewsTest {
  private static final Selections SELECTIONS =
      Guice.createInjector(new TorsioModule()).getInstance(Selections.class);
  private static final String SCREW =
      "peakTorque=23.3 motorInertia=20.5e-4 motorShaft=22 loadShaft=25 mechanism=ball-screw mass=500 lead=10 screwDiameter=40 screwLength=1400 velocity=0.25 friction=0.2 accelerationTime=0.1 moveTime=1.2 cycleTime=1.5";

  /**
   * Two masses, each with half of the coupling: 0.34 kg·cm² and 6600 Nm/rad, then 1.4 and 14800.
   */
  @Test
  void theCurvesPeakAndDipWhereTwoMassesDo() throws IOException {
    ResponseView view =
        words("peakTorque=7.16 motorInertia=1.59e-4 loadInertia=6e-4 excitationFrequency=100")
            .response()
            .orElseThrow();

    assertThat(view.curves())
        .extracting(ResponseView.Curve::name)
        .containsExactly("GSP 20", "GSP 30");
    expectTurns(view.curves().get(0), 520.5, 1104.9);
    expectTurns(view.curves().get(1), 748.0, 1482.1);
    assertThat(view.caption()).contains("2 %", "100 Hz to 200 Hz");
    assertThat(view.spring()).startsWith("The coupling sets");
  }

  @Test
  void aScrewsCurvePeaksAtEachMarkedResonance() throws IOException {
    ResponseView view = words(SCREW).response().orElseThrow();

    for (ResponseView.Curve curve : view.curves()) {
      assertThat(curve.resonances())
          .hasSize(2)
          .zipSatisfy(
              turns(curve, 1),
              (mark, peak) -> assertThat(peak).isCloseTo(mark.hertz(), withinPercentage(2)));
    }
    assertThat(view.spring()).contains("slide");
  }

  @Test
  void thereIsNoResponseWithoutBothInertias() throws IOException {
    assertThat(words("peakTorque=7.16 motorInertia=1.59e-4").response()).isEmpty();
  }

  /**
   * Friction takes 1.734 Nm; 40.29 kg·cm² at 1571 rad/s² and an efficiency of 0.9 take 7.03 Nm
   * more.
   */
  @Test
  void theCyclePeaksInTheRampAndShowsTheLimits() throws IOException {
    CycleView view = words(SCREW).cycle().orElseThrow();

    assertThat(view.points().stream().mapToDouble(CycleView.Point::torque).max().orElseThrow())
        .isCloseTo(8.766, withinPercentage(0.1));
    assertThat(view.points().get(view.points().size() - 1).seconds())
        .isCloseTo(1.5, withinPercentage(0.1));
    assertThat(view.limits())
        .containsEntry("Nominal torque", 65.0)
        .containsKeys("Motor-side hub", "Load-side hub");
  }

  private static void expectTurns(ResponseView.Curve curve, double dip, double peak) {
    assertThat(curve.antiResonance().hertz()).isCloseTo(dip, withinPercentage(0.1));
    assertThat(curve.resonances().get(0).hertz()).isCloseTo(peak, withinPercentage(0.1));
    assertThat(turns(curve, -1).get(0)).isCloseTo(dip, withinPercentage(1));
    assertThat(turns(curve, 1))
        .singleElement()
        .satisfies(at -> assertThat(at).isCloseTo(peak, withinPercentage(1)));
  }

  /** The frequencies of the line's peaks, or with a sign of -1 of its dips. */
  private static List<Double> turns(ResponseView.Curve curve, int sign) {
    List<ResponseView.Point> line = curve.points();
    return IntStream.range(1, line.size() - 1)
        .filter(
            at ->
                sign * (line.get(at).decibels() - line.get(at - 1).decibels()) > 0
                    && sign * (line.get(at).decibels() - line.get(at + 1).decibels()) >= 0)
        .mapToObj(at -> line.get(at).hertz())
        .toList();
  }

  private static SelectionWords words(String axis) throws IOException {
    Map<String, String> fields =
        Arrays.stream(axis.split(" "))
            .map(field -> field.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    return SELECTIONS
        .select(
            new SelectRequest(
                AxisRequest.of(Language.ENGLISH, fields, List.of()),
                new Shortlist("", List.of("GSP"), List.of(), null),
                Detail.FULL,
                Texts.of(Language.ENGLISH).brief()))
        .words();
  }
}
