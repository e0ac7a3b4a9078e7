package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * GSP 30 is 72 mm long. Its hubs have 22.5 mm and their screws stand at 6.5 mm. A hub holds 27.1 Nm
 * on 12 mm, and 24.9 Nm on 11 mm, where its table starts.
 */
class InstallationTest {
  private static final String AXIS = "peakTorque=8.36 motorShaft=19 loadShaft=12 ";
  private static final String THIN = "peakTorque=8.36 motorShaft=19 loadShaft=10 ";
  private static final String LIFT =
      AXIS + "mechanism=ball-screw mass=100 lead=10 screwDiameter=20 screwLength=500 incline=90 ";

  /** On 12 mm, h6 ends at −11 µm and the F7 bore starts at +16 µm. */
  @ParameterizedTest
  @CsvSource({
    "h6,PASS",
    "h5,PASS",
    "j6,PASS",
    "k6,PASS",
    "K6,PASS",
    "+0.01/0,PASS",
    "0/-0.011,PASS",
    "±0.011,PASS",
    "±0.012,UNCONFIRMED",
    "h7,UNCONFIRMED",
    "g6,UNCONFIRMED",
    "m6,UNCONFIRMED",
    "H7,UNCONFIRMED",
    "z9,UNCONFIRMED",
    "0/-0.012,UNCONFIRMED"
  })
  void aShaftMustLieBetweenTheMakersClassAndTheBore(String tolerance, Check.Status status) {
    assertThat(
            gsp30(AXIS + "loadShaftTolerance=" + tolerance)
                .check("load-tolerance")
                .orElseThrow()
                .status())
        .isEqualTo(status);
  }

  /** 16.72 Nm needs 16.72/27.1 of 22.5 mm, which is 13.9 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
loadShaftLength=13                                  | loadShaftLength AT_LEAST 14
loadShaftLength=10                                  | loadShaftLength AT_LEAST 14
motorShaftLength=35 loadShaftLength=20 shaftGap=10  | shaftGap AT_LEAST 29.5
shaftGap=50                                         | shaftGap AT_MOST 44
radial=0.15 maxRadialForce=15.5                     | radial AT_MOST 0.1
""")
  void theAdviceMakesTheCouplingSuitable(String fields, String advice) {
    Assessment coupling = gsp30(AXIS + fields);

    assertThat(Axes.remedies(coupling)).isEqualTo(advice);
    assertThat(coupling.advice().open()).isEmpty();
  }

  @Test
  void aLooseJournalIsToBeGroundToTheMakersClass() {
    assertThat(gsp30(AXIS + "loadShaftTolerance=h11").advice().replacements())
        .containsExactly(Map.entry(Fields.LOAD_SHAFT_TOLERANCE, "h6"));
  }

  @Test
  void aHubBelowItsTableIsAskedAboutWhileTheEstimateHolds() {
    Assessment asked = Axes.SELECTOR.select(Axes.axis(THIN)).toAskAbout().orElseThrow();

    assertThat(asked).hasToString("GSP 30 CONDITIONAL");
    assertThat(asked.check("load-hub").orElseThrow().estimate().orElseThrow().value())
        .isCloseTo(24.9 * 10 / 11, within(1e-9));
    assertThat(Axes.select("GSP", THIN.replace("8.36", "12")).toAskAbout()).isEmpty();
    assertThat(Axes.select("GSP", THIN + "maxRadialForce=10").toAskAbout()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "loadShaft=10 loadHubTorque=20,SUITABLE",
    "loadShaft=10 loadHubTorque=16,UNSUITABLE",
    "loadShaft=10 loadHubTorque=20 loadShaftLength=18,UNSUITABLE",
    "loadShaft=12 loadHubTorque=1,SUITABLE",
    "shaftGap=10 confirmedChecks=gap,SUITABLE",
    "shaftGap=80 confirmedChecks=gap,UNSUITABLE",
    "shaftGap=10 confirmedChecks=diameter,CONDITIONAL"
  })
  void theMakersReplySettlesOnlyWhatIsOpen(String fields, Verdict verdict) {
    Application axis = Axes.builder(AXIS + fields).about(gsp30(AXIS).coupling()).build();

    assertThat(Axes.find(Axes.SELECTOR.select(axis), "GSP 30").verdict()).isEqualTo(verdict);
  }

  @Test
  void aReplyCountsForNoCouplingButTheNamedOne() {
    Application other =
        Axes.builder(THIN + "loadHubTorque=99").about(gsp30(AXIS).coupling()).build();

    assertThat(Axes.find(Axes.SELECTOR.select(other), "GSP 38").verdict())
        .isNotEqualTo(Verdict.SUITABLE);
    assertThat(gsp30(THIN + "loadHubTorque=99").verdict()).isEqualTo(Verdict.CONDITIONAL);
    assertThat(Axes.said(gsp30(THIN + "loadHubTorque=99").warnings()))
        .isEqualTo("loadHubTorque needs-named-coupling");
  }

  /** SERVOMATE's catalogue prints no spring rates. */
  @Test
  void theMakerIsNotAskedWhileTheUserHasLeftOutAnOffset() {
    String axis = "peakTorque=2 motorShaft=19 loadShaft=19 maxRadialForce=10 ";

    assertThat(Axes.select("GSMC", axis).toAskAbout()).isEmpty();
    assertThat(Axes.select("GSMC", axis + "radial=0.05").toAskAbout()).isPresent();
  }

  /**
   * The shafts share 26.4 mm. With 13.2 mm the load's hub holds 15.9 Nm, and with 13.4 mm it holds
   * 16.1 Nm, which is enough for 16 Nm.
   */
  @Test
  void withAGapAShorterShaftMayPushTheCouplingFurtherOntoTheOther() {
    String small = "peakTorque=8 motorShaft=30 loadShaft=12 shaftGap=45.6 motorShaftLength=";

    assertThat(gsp30(small + 30).verdict()).isEqualTo(Verdict.UNSUITABLE);
    assertThat(gsp30(small + 13).verdict()).isEqualTo(Verdict.SUITABLE);
  }

  /** 100 kg on a lead of 10 mm need 1.56 Nm. */
  @Test
  void whatTheChecksCannotSettleIsWarnedOf() {
    assertThat(Axes.said(gsp30(LIFT + "brakeTorque=1.6").warnings()))
        .isEqualTo("incline hanging-load");
    assertThat(Axes.said(gsp30(LIFT + "brakeTorque=1.5").warnings()))
        .isEqualTo("incline hanging-load, brakeTorque weak-brake");
    assertThat(Axes.said(gsp30(AXIS + "loadKeyway=true overloadTorque=5").warnings()))
        .isEqualTo("overloadTorque small-overload, loadKeyway keyway");
    assertThat(
            Axes.said(
                gsp30(AXIS + "motorInertia=0.000159 loadInertia=0.0006 excitationFrequency=1300")
                    .warnings()))
        .isEqualTo("excitationFrequency near-mode");
  }

  /** 3000 rpm in 10 ms is 31,416 rad/s², and GSP 16 has 14 · 10⁻⁶ kg·m². */
  @Test
  void theMoveCountsTheCouplingsOwnInertia() {
    Assessment small =
        Axes.assess(
            "GSP 16",
            "peakTorque=1.11 motorInertia=6.6e-6 mechanism=ball-screw mass=2 lead=10 screwDiameter=10 screwLength=250 velocity=0.5 accelerationTime=0.01");
    double without = small.application().load().orElseThrow().peakTorque().orElseThrow().value();

    assertThat(Axes.figure(small, "movePeakTorque") - without)
        .isCloseTo(14e-6 * 31_416, within(1e-4));
    assertThat(
            Axes.said(
                Axes.find(
                        Axes.SELECTOR.select(
                            small.application().withGiven(Fields.PEAK_TORQUE, new Torque(0.6))),
                        "GSP 16")
                    .warnings()))
        .contains("move-above-motor");
  }

  /**
   * There are two real exceptions. With a gap, a shorter shaft pushes the coupling further onto the
   * other one, so lengths are varied without a gap. And a shaft that is too thick for the bore goes
   * in once its class is looser, so the classes are those of h.
   */
  @Test
  void aShorterShaftALooserClassMoreHeatOrAStrongerBrakeNeverImprovesAVerdict() {
    Random random = new Random(286);
    List<String> classes = List.of("h5", "h6", "h7", "h9", "h11");
    Set<Verdict> seen = new HashSet<>();
    for (int run = 0; run < 400; run++) {
      double length = 8 + 30 * random.nextDouble();
      int grade = random.nextInt(3);
      double warming = 30 * random.nextDouble();
      double brake = 8 * random.nextDouble();
      String base =
          "peakTorque=%s motorShaft=%d loadShaft=%d axial=%s growthLength=900 "
              .formatted(
                  1 + 9 * random.nextDouble(),
                  12 + random.nextInt(12),
                  10 + random.nextInt(10),
                  0.4 * random.nextDouble() - 0.2);
      String varied = "loadShaftLength=%s loadShaftTolerance=%s shaftWarming=%s brakeTorque=%s";
      Selection easy =
          Axes.SELECTOR.select(
              Axes.axis(base + varied.formatted(length, classes.get(grade), warming, brake)));
      int which = run % 4;
      Selection hard =
          Axes.SELECTOR.select(
              Axes.axis(
                  base
                      + varied.formatted(
                          length * (which == 0 ? 0.7 : 1),
                          classes.get(grade + (which == 1 ? 2 : 0)),
                          warming * (which == 2 ? 2 : 1),
                          brake * (which == 3 ? 2 : 1))));
      for (Assessment each : easy.candidates()) {
        seen.add(each.verdict());
        assertThat(Axes.find(hard, each.coupling().designation()).verdict())
            .as("%s", hard.application())
            .isGreaterThanOrEqualTo(each.verdict());
      }
    }
    assertThat(seen).hasSize(3);
  }

  /**
   * Two masses on the coupling's spring, undamped. The power fails while a weight is lowered, and
   * the brake closes at once.
   */
  @Test
  void aSimulatedBrakeStaysWithinTheDemand() {
    Random random = new Random(740);
    double nearest = 0;
    for (int run = 0; run < 100; run++) {
      double motor = 1e-4 * (0.3 + 5 * random.nextDouble());
      double load = 1e-4 * (0.3 + 30 * random.nextDouble());
      double weight = 4 * random.nextDouble() * (run % 2);
      double brake = weight + 1 + 10 * random.nextDouble();
      Assessment coupling =
          gsp30(
              AXIS
                  + "motorInertia=%s loadInertia=%s steadyTorque=%s brakeTorque=%s"
                      .formatted(motor, load, weight, brake));
      double half = coupling.coupling().inertia().value() / 2;
      double spring = coupling.coupling().torsionalStiffness().value();
      double twist = weight / spring;
      double slip = 0;
      double most = 0;
      double step = 2e-7;
      for (int i = 0; i < 20_000; i++) {
        double torque = spring * twist;
        slip += step * ((weight - torque) / (load + half) - (torque - brake) / (motor + half));
        twist += step * slip;
        most = Math.max(most, Math.abs(torque));
      }
      double share = most / coupling.check("brake").orElseThrow().demand().orElseThrow().value();
      assertThat(share).isLessThan(1.001);
      nearest = Math.max(nearest, share);
    }
    assertThat(nearest).isGreaterThan(0.99);
  }

  private static Assessment gsp30(String fields) {
    return Axes.assess("GSP 30", fields);
  }
}
