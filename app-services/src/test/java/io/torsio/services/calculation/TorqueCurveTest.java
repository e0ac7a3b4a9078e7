package io.torsio.services.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.quantity.Time;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Recording;
import io.torsio.services.spi.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class TorqueCurveTest {
  /** Two seconds of 2 Nm, with one sample of −8 Nm in the 101st hundredth. */
  private final TorqueCurve spike = curve(2000, sample -> sample == 1005 ? -8 : 2);

  @Test
  void aPeakOfOneSampleIsKeptInItsPlace() {
    assertThat(spike.seconds()).isEqualTo(2);
    assertThat(spike.spans()).hasSize(200);
    assertThat(spike.spans().get(100)).isEqualTo(new TorqueCurve.Span(0.25, 1));
    assertThat(spike.spans())
        .filteredOn(span -> span.equals(new TorqueCurve.Span(0.25, 0.25)))
        .hasSize(199);
  }

  @Test
  void aSpanWithoutASampleHoldsTheLastOne() {
    assertThat(curve(2, sample -> 1 << sample).spans())
        .map(TorqueCurve.Span::greatest)
        .startsWith(0.25, 0.25)
        .endsWith(0.5, 1.0);
  }

  /** The text has 61 steps. */
  @Test
  void itsTextReadsBackToHalfAStepAndKeepsThePeak() {
    TorqueCurve read = TorqueCurve.parse(spike.toString()).orElseThrow();

    assertThat(read).hasToString(spike.toString());
    assertThat(read.seconds()).isEqualTo(2);
    assertThat(read.spans().get(100).greatest()).isEqualTo(1);
    assertThat(read.spans())
        .allSatisfy(span -> assertThat(span.least()).isCloseTo(0.25, within(0.5 / 61)));
  }

  @Test
  void aTextThatWasCutShortIsNoCurve() {
    assertThat(TorqueCurve.parse(spike.toString().substring(0, 400))).isEmpty();
    assertThat(TorqueCurve.parse("")).isEmpty();
  }

  private static TorqueCurve curve(int intervals, IntToDoubleFunction torque) {
    Recording.Meter meter = Recording.meter();
    List<Trace.Point> points = new ArrayList<>();
    for (int sample = 0; sample <= intervals; sample++) {
      double seconds = 10 + 2.0 * sample / intervals;
      double value = torque.applyAsDouble(sample);
      meter.add(new Time(seconds), new Torque(value));
      points.add(new Trace.Point(seconds, value, value));
    }
    return TorqueCurve.of(new Trace(meter.finish(), null, null, List.of(), points, List.of()));
  }
}
