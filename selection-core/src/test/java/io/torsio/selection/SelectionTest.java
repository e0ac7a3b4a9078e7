package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.message.Finding;
import io.torsio.selection.axis.Step;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      INERTIA   | GSP 16, GSP 20, GSM 015, GSMC 015
      STIFFNESS | GSP 45, GSM 025, GSM 020, GSMC 025
      LENGTH    | GSM 015, GSP 16, GSM 020, GSMC 015
      MASS      | GSP 16, GSP 20, GSM 015, GSMC 015
      """)
  void suitableCouplingsComeInTheChosenOrder(Ranking ranking, String first) {
    Selection selection =
        Axes.SELECTOR
            .narrowedTo(Axes.CATALOG.couplings(), ranking)
            .select(Axes.axis("peakTorque=1 radial=0"));

    assertThat(String.join(", ", Axes.names(selection.candidates()).subList(0, 4)))
        .isEqualTo(first);
  }

  @Test
  void aSelectorKnowsOnlyItsOwnCouplings() {
    assertThatThrownBy(() -> Axes.SELECTOR.narrowedTo(List.of(), Ranking.MASS))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Axes.SELECTOR.narrowedTo(Axes.changed(0).couplings(), Ranking.MASS))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=7.16 motorShaft=19 loadShaft=8        | GSP 20  | loadShaft AT_LEAST 9
      peakTorque=25 motorShaft=24 loadShaft=15         | GSP 38  | loadShaft AT_LEAST 18
      peakTorque=120 motorShaft=38 loadShaft=38        | GSP 45  | peakTorque AT_MOST 75
      peakTorque=120 ratedTorque=80 loadPeakTorque=90  | GSP 45  | peakTorque AT_MOST 75, ratedTorque AT_MOST 75, loadPeakTorque AT_MOST 75
      peakTorque=10 ratedTorque=5 loadPeakTorque=90    | GSP 45  | loadPeakTorque AT_MOST 75
      peakTorque=10 overloadTorque=310                 | GSP 45  | overloadTorque AT_MOST 300
      peakTorque=10 motorShaft=48                      | GSP 45  | motorShaft AT_MOST 45
      peakTorque=1 motorShaft=4                        | GSP 16  | motorShaft AT_LEAST 5
      peakTorque=1 speed=17000 radial=0                | GSM 015 | speed AT_MOST 16000
      peakTorque=1 temperature=310                     | GSP 16  | temperature AT_MOST 300
      peakTorque=70 radial=0.3 angular=1.2             | GSP 45  | radial BELOW 0.12
      peakTorque=70 radial=0.3 angular=2 axial=-2      | GSP 45  | axial BELOW 0.5, radial BELOW 0.075, angular BELOW 0.5
      peakTorque=64 maxTwist=0.05                      | GSP 45  | maxTwist AT_LEAST 0.057296
      peakTorque=70 maxLength=100                      | GSP 45  | maxLength AT_LEAST 103
      peakTorque=70 maxDiameter=80                     | GSP 45  | maxDiameter AT_LEAST 89
      peakTorque=70 motorInertia=0.127472 loadInertia=0.127472 excitationFrequency=90 | GSP 45 | excitationFrequency AT_MOST 79.577
      peakTorque=64 mechanism=belt mass=1 wheelDiameter=100 maxPositionError=40 | GSP 45 | maxPositionError AT_LEAST 50
      """)
  void whenNothingIsSuitableTheNearestSaysWhatMustChange(
      String fields, String nearest, String remedies) {
    Selection selection = Axes.SELECTOR.select(Axes.axis(fields));

    assertThat(selection.recommended()).isEmpty();
    assertThat(selection.best().coupling().designation()).isEqualTo(nearest);
    assertThat(Axes.remedies(selection.best())).isEqualTo(remedies);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSM 020 | peakTorque=1 radial=0.1                    | radial AT_MOST 0
      GSM 020 | peakTorque=1                               | radial AT_MOST 0
      GSM 020 | peakTorque=1 radial=0 angular=1            | angular BELOW 1
      GSP 20  | peakTorque=1 axial=0.06 radial=0.19        | radial BELOW 0.18
      GSP 20  | peakTorque=1 axial=0 radial=0.4 angular=3  | radial BELOW 0.1, angular BELOW 0.75
      GSP 16  | peakTorque=1 overloadTorque=7 loadShaft=7  | loadShaft AT_LEAST 8
      GSM 020 | peakTorque=1 radial=0 loadShaft=10 overloadTorque=55 | loadShaft AT_LEAST 12, overloadTorque AT_MOST 24
      GSM 020 | peakTorque=1 radial=0 loadShaft=7          | loadShaft AT_LEAST 12
      GSM 020 | peakTorque=1 radial=0 temperature=-40      | temperature AT_LEAST -30
      GSM 020 | peakTorque=1 radial=0 maxDiameter=40       | ''
      GSM 020 | peakTorque=30 ratedTorque=16 radial=0 motorInertia=99 loadInertia=1 | ratedTorque AT_MOST 15
      GSP 16  | peakTorque=1 overloadTorque=9 loadShaft=16 | ''
      GSM 015 | peakTorque=41 ratedTorque=1 radial=0 motorInertia=99 loadInertia=1 loadShaft=20 | peakTorque AT_MOST 40
      """)
  void anyCouplingSaysWhatMustChange(String coupling, String fields, String remedies) {
    assertThat(Axes.remedies(Axes.assess(coupling, fields))).isEqualTo(remedies);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20   | peakTorque=7.16 ratedTorque=2.39 loadShaft=12  | 7.5
      GSP 20   | peakTorque=7.5                                 | 7.5
      GSP 20   | peakTorque=2 loadShaft=8                       | 6.4
      GSP 20   | peakTorque=2 loadPeakTorque=5 maxTwist=0.05    | 5.759586532
      GSMC 020 | peakTorque=2                                   | 6
      GSMC 020 | peakTorque=2 ratedTorque=2                     | 7
      GSMC 020 | peakTorque=2 ratedTorque=2 motorInertia=999 loadInertia=1 | 60
      """)
  void theAllowedPeakIsWhereTheFirstCheckWouldFail(String coupling, String fields, double allowed) {
    assertThat(Axes.figure(Axes.assess(coupling, fields), "allowedPeakTorque"))
        .isCloseTo(allowed, withinPercentage(1e-7));
  }

  /** The bellows need 2 · T_AS of 5, 15 or 35 Nm, and the discs 5 · T_AS of 20, 30 or 60 Nm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=1                 | GSP 16, GSMC 015, GSM 015
      peakTorque=7.5 radial=0      | GSP 20, GSM 025, GSMC 025, GSM 020, GSMC 020
      peakTorque=9.37 radial=0     | GSP 30, GSM 025, GSMC 025, GSP 20
      peakTorque=9.38 radial=0     | GSP 30, GSM 025, GSMC 025
      peakTorque=8 radial=0 speed=8700 overloadTorque=31 | GSP 30, GSM 025, GSMC 025
      peakTorque=1 radial=0 loadShaft=9 | GSP 16, GSM 015, GSMC 015
      peakTorque=200 radial=0      | GSM 025, GSMC 025, GSP 45
      """)
  void theHighlightsAreEachFamilysBestAndItsNearMiss(String fields, String highlights) {
    assertThat(String.join(", ", Axes.names(Axes.SELECTOR.select(Axes.axis(fields)).highlights())))
        .isEqualTo(highlights);
  }

  /** GSP 20: 6600 Nm/rad, 42 N/mm axially and 126 N/mm radially. A radian is 50 mm of belt. */
  @Test
  void eachFigureHasItsType() {
    Figures figures =
        Figures.of(
            Axes.assess(
                "GSP 20",
                "peakTorque=3.3 gearboxRatio=2 axial=-0.1 radial=0.05 mechanism=belt mass=1 wheelDiameter=100"));

    assertThat(
            Stream.of(
                figures.twist(),
                figures.positionError(),
                figures.axialForce(),
                figures.radialForce(),
                figures.allowedPeakTorque()))
        .map(figure -> Axes.number(figure.orElseThrow()))
        .containsExactly("0.057296", "50", "4.2", "6.3", "3.75");
  }

  @Test
  void aSingleCandidateStatesItsAssumptions() {
    assertThat(among("peakTorque=1", "GSP 20").assumptions())
        .map(Finding::field)
        .containsExactly("loadType", "motorInertia");
  }

  @Test
  void aCandidateStatesWhatWasAssumedForTheAxis() {
    assertThat(Axes.assess("GSP 20", "ratedTorque=1").assumptions())
        .map(Finding::field)
        .contains("peakFactor");
  }

  /** The bellows are 4 % short of torque; the discs end at 90 °C. */
  @Test
  void aSlightOverloadIsNearerThanATemperatureOutOfRange() {
    assertThat(among("peakTorque=2.6 temperature=100 radial=0", "GSP 16", "GSM 020").best())
        .hasToString("GSP 16 UNSUITABLE");
  }

  private static Selection among(String fields, String... designations) {
    return Axes.SELECTOR
        .narrowedTo(
            Axes.CATALOG.couplings().stream()
                .filter(each -> List.of(designations).contains(each.designation()))
                .toList(),
            Ranking.INERTIA)
        .select(Axes.axis(fields));
  }

  @Test
  void eachMethodSaysThatItTakesTheWholePeakWithoutInertias() {
    for (String coupling : List.of("GSP 20", "GSM 020")) {
      assertThat(Axes.assess(coupling, "peakTorque=1").assumptions())
          .map(assumption -> assumption.message().key())
          .contains("note.whole-peak");
    }
  }

  @Test
  void figuresAreGivenAsFarAsTheInputAllows() {
    assertThat(Axes.assess("GSP 16", "peakTorque=7").figures())
        .map(Step::id)
        .containsExactly("twist", "allowedAxial", "allowedRadial", "allowedAngular");
    assertThat(
            Axes.figure(
                Axes.assess(
                    "GSP 30", "peakTorque=1 loadPeakTorque=12 motorInertia=1 loadInertia=3"),
                "transmittedPeakTorque"))
        .isEqualTo(3);
    assertThat(Axes.assess("GSP 20", "peakTorque=1 axial=-0.3 radial=0.05").misalignmentShares())
        .hasToString("{axial=Percentage[percent=50.0], radial=Percentage[percent=25.0]}");
    assertThat(Axes.assess("GSP 20", "peakTorque=1 axial=0").misalignmentShares())
        .hasToString("{axial=Percentage[percent=0.0]}");
    assertThat(Axes.assess("GSM 020", "peakTorque=1 radial=0").misalignmentShares()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=1 | loadType motorInertia ratedTorque driveType startsPerHour
      peakTorque=1 motorInertia=1 serviceFactor=2 stiffnessFactor=2 ratedTorque=1 startsPerHour=1 radial=0 | loadInertia axial angular
      peakTorque=1 motorInertia=1 loadInertia=1 loadType=impact driveType=encoder ratedTorque=1 startsPerHour=1 | steadyTorque
      peakTorque=1 motorInertia=1 loadInertia=1 loadType=impact driveType=encoder ratedTorque=1 startsPerHour=1 steadyTorque=0 | ''
      peakTorque=1 motorInertia=1 loadInertia=1 loadType=impact driveType=encoder ratedTorque=1 startsPerHour=1 steadyTorque=0 excitationFrequency=1 | loadStiffness
      """)
  void eachAssumptionIsSaidOnce(String fields, String assumed) {
    assertThat(
            Axes.SELECTOR.select(Axes.axis(fields)).assumptions().stream()
                .map(Finding::field)
                .collect(Collectors.joining(" ")))
        .isEqualTo(assumed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20 | peakTorque=1 speed=11000 motorShaft=20    | speed
      GSP 20 | peakTorque=7.5 speed=11900                | torque
      GSP 30 | peakTorque=17 loadShaft=10.5              | load-hub
      GSP 30 | peakTorque=12 loadShaft=10.5              | load-hub
      GSP 30 | peakTorque=1 loadShaft=10.5 motorShaft=31 | motor-bore
      GSP 16 | peakTorque=3 speed=20000                  | speed
      """)
  void theGoverningCheckIsTheWorst(String coupling, String fields, String governing) {
    assertThat(Axes.assess(coupling, fields).governing().id()).isEqualTo(governing);
  }

  @Test
  void aRuleThatTheCatalogueDoesNotPrintIsMarkedAsTorsiosOwn() {
    Assessment bellows = Axes.assess("GSP 20", "peakTorque=1");
    Assessment disc = Axes.assess("GSM 020", "peakTorque=1");

    assertThat(bellows.checks())
        .filteredOn(check -> !bellows.isMakersRule(check))
        .map(check -> check.label().key())
        .containsExactly(
            "check.blocked-axis",
            "check.steady-torque",
            "check.transmitted-torque",
            "check.brake",
            "check.motor-engagement",
            "check.load-engagement",
            "check.gap",
            "check.radial-force",
            "check.axial-force",
            "check.resonance",
            "check.length",
            "check.diameter");
    assertThat(disc.checks())
        .filteredOn(check -> !disc.isMakersRule(check))
        .map(Check::id)
        .contains("misalignment", "twist", "load-tolerance")
        .hasSize(16);
  }
}
