package io.torsio.selection;

import static io.torsio.selection.Axes.assess;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import org.junit.jupiter.api.Test;

class CheckTest {
  @Test
  void onlyACheckWithTwoEndsHasARange() {
    Assessment assessment = assess("GSP 20", "peakTorque=1 loadShaft=12 temperature=20");

    assertThat(assessment.check("load-bore").orElseThrow().range())
        .containsExactly(new Length(8), new Length(20));
    assertThat(assessment.check("temperature").orElseThrow().range()).isEmpty();
    assertThat(assessment.check("speed").orElseThrow().range()).isEmpty();
  }

  @Test
  void aLimitOfZeroHasNoUtilisation() {
    Check check =
        Check.atMost("any", Formula.of(new Torque(1), "T"), Formula.of(Torque.ZERO, "T_0"));

    assertThat(check.utilisation()).isEmpty();
    assertThat(check).hasToString("any FAIL");
    assertThat(check.label().key()).isEqualTo("check.any");
  }

  @Test
  void ofEqualObjectionsTheFirstGoverns() {
    Assessment assessment = assess("GSP 20", "peakTorque=1 motorShaft=21 loadShaft=22");

    assertThat(assessment.governing().id()).isEqualTo("motor-bore");
    assertThat(assessment).hasToString("GSP 20 UNSUITABLE");
  }

  @Test
  void ofTwoEqualPeaksTheMotorsIsShown() {
    Assessment assessment =
        assess("GSP 20", "peakTorque=4 loadPeakTorque=4 motorInertia=1 loadInertia=1");

    assertThat(assessment.check("acceleration").orElseThrow().formula(Axes::number).orElseThrow())
        .contains("T_AS")
        .doesNotContain("T_LS");
  }

  @Test
  void aSwingCircleNoLargerThanTheHubLeavesTheHubAsTheDiameter() {
    Selector selector =
        Selector.of(Axes.changed(0, "\"swingDiameter\": 44", "\"swingDiameter\": 40"));
    Assessment assessment =
        Axes.find(selector.select(Axes.axis("peakTorque=1 maxDiameter=40")), "GSP 20");

    assertThat(assessment.check("diameter").orElseThrow().formula(Axes::number).orElseThrow())
        .startsWith(assessment.coupling().family().symbol(Figure.HUB_DIAMETER) + " ");
    assertThat(assessment.verdict()).isEqualTo(Verdict.SUITABLE);
  }
}
