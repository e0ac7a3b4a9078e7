package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What format 2 can say of a coupling, on an {@link Invented} one of 20 Nm. */
class GeneralRuleTest {
  private static final String HEAT =
      "'temperature': {'max': 100}, 'factors': {'temperatureFactor': [{'upTo': 30, 'factor': 1}, {'upTo': 80, 'factor': 1.5}]}";
  private static final String DIN =
      "'method': 'din-740', 'factors': {'stiffnessFactor': {'machine-tool': 1, 'positioning': 1, 'encoder': 1}, 'startFactor': [{'upTo': 100, 'factor': 1}]}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque=10                      | torque       | k · T_AS = 2 · 10 = 20 ≤ T_KN = 20
      peakTorque=10 loadType=uniform     | torque       | k · T_AS = 1.5 · 10 = 15 ≤ T_KN = 20
      peakTorque=10 loadType=impact      | torque       | k · T_AS = 4 · 10 = 40 > T_KN = 20
      peakTorque=10 loadType=impact serviceFactor=3 | torque | k · T_AS = 3 · 10 = 30 > T_KN = 20
      peakTorque=1 loadPeakTorque=11     | torque       | k · T_LS = 2 · 11 = 22 > T_KN = 20
      peakTorque=10 temperature=31       | torque       | k · T_AS · S_θ = 2 · 10 · 1.5 = 30 > T_KN = 20
      peakTorque=10 temperature=31       | blocked-axis | T_AS · S_θ = 10 · 1.5 = 15 ≤ T_KN = 20
      peakTorque=10 loadPeakTorque=10    | blocked-axis | T_AS = 10 ≤ T_KN = 20
      """)
  void theLargerPeakTimesItsFactorsIsHeldToTheRating(String fields, String check, String working) {
    assertThat(Invented.assess(HEAT, "", fields).check(check).orElseThrow().formula(Axes::number))
        .contains(working);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      temperature=20                 | method general-rule, loadType load-type
      temperature=20 loadType=impact | method general-rule
      serviceFactor=1                | method general-rule, temperature temperature
      """)
  void theRuleIsSaidToBeTorsiosOwn(String fields, String assumed) {
    assertThat(Axes.said(Invented.assess(HEAT, "", "peakTorque=1 " + fields).assumptions()))
        .isEqualTo(assumed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      temperature=80  | SUITABLE    | PASS
      temperature=81  | CONDITIONAL | UNCONFIRMED
      temperature=100 | CONDITIONAL | UNCONFIRMED
      temperature=101 | UNSUITABLE  | PASS
      temperature=81 loadPeakTorque=7 | UNSUITABLE | FAIL
      """)
  void pastTheLastTemperatureStepNothingIsConfirmed(
      String fields, Verdict verdict, Check.Status torque) {
    Assessment assessment = Invented.assess(HEAT, "", "peakTorque=1 " + fields);

    assertThat(assessment.verdict()).isEqualTo(verdict);
    assertThat(assessment.check("torque").orElseThrow().status()).isEqualTo(torque);
  }

  @ParameterizedTest
  @CsvSource({"100, SUITABLE", "101, CONDITIONAL"})
  void norPastTheLastStepOfStarts(int starts, Verdict verdict) {
    Selector selector = Selector.of(Invented.catalog(DIN, ""));
    Application axis = Axes.axis("peakTorque=1 startsPerHour=" + starts);

    assertThat(selector.best(axis).verdict()).isEqualTo(verdict);
    assertThat(selector.recommended(axis).isPresent()).isEqualTo(verdict == Verdict.SUITABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maxTwist=1 | twist
      excitationFrequency=1 motorInertia=0.001 loadInertia=0.001 | resonance
      maxPositionError=99 mechanism=belt mass=1 wheelDiameter=50 | position-error
      """)
  void whatNeedsAStiffnessIsUnconfirmedWithoutOne(String fields, String check) {
    Assessment assessment = Invented.assess("", "", "peakTorque=1 " + fields);

    assertThat(assessment.governing()).hasToString(check + " UNCONFIRMED");
    assertThat(assessment.governing().note().orElseThrow())
        .hasToString("reason.not-printed [catalog.figure.torsionalStiffness]");
    assertThat(Figures.of(assessment).twist()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -0.5 | 2 | axial=1                       | PASS 50   | ``
      -0.5 | 2 | axial=-0.25                   | PASS 50   | ``
      -0.5 | 2 | axial=0.25 axialBothWays=true | PASS 50   | ``
      -2   | 1 | axial=-0.5 axialBothWays=true | PASS 50   | ``
      -0.5 | 2 | axial=0                       | PASS 0    | ``
      -0.5 | 2 | axial=4                       | FAIL 200  | axial BELOW 2
      -0.5 | 2 | axial=-1                      | FAIL 200  | axial AT_LEAST -0.5
      -0.5 | 2 | axial=-1 axialBothWays=true   | FAIL 200  | axial BELOW 0.5
      0    | 2 | axial=0                       | PASS 0    | ``
      0    | 2 | axial=-0.1                    | FAIL 0.1  | axial AT_LEAST 0
      -1   | 0 | axial=0.1                     | FAIL 0.1  | axial AT_MOST 0
      """)
  void ofAnAxialRangeTheEndCountsThatTheOffsetGoesTowards(
      double from, double to, String fields, String outcome, String remedies) {
    Assessment assessment =
        Invented.assess(
            "", "'axialFrom': " + from + ", 'axialTo': " + to, "peakTorque=1 " + fields);
    Check check = assessment.check("misalignment").orElseThrow();

    assertThat(check.status() + " " + Axes.number(check.demand().orElseThrow())).isEqualTo(outcome);
    assertThat(check.note())
        .contains(Message.of("reason.axial-range", new Length(from), new Length(to)));
    assertThat(Axes.remedies(assessment)).isEqualTo(remedies);
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "-2, 0"})
  void aRangeThatEndsAtZeroNeedsNoStatedOffset(double from, double to) {
    String size = "'axialFrom': " + from + ", 'axialTo': " + to;

    assertThat(Invented.assess("", size, "peakTorque=1").verdict()).isEqualTo(Verdict.SUITABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      single-disc | id=x        | CONDITIONAL | radial BELOW 0.02
      single-disc | radial=0.01 | SUITABLE    | ``
      double-disc | id=x        | SUITABLE    | ``
      """)
  void aSingleDiscPackNeedsItsRadialOffsetStated(
      String construction, String fields, Verdict verdict, String remedies) {
    Assessment assessment =
        Invented.assess(
            "'construction': '" + construction + "'",
            "'maxRadial': 0.02",
            "peakTorque=1 " + fields);

    assertThat(assessment.verdict()).isEqualTo(verdict);
    assertThat(Axes.remedies(assessment)).isEqualTo(remedies);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'temperature': {'max': 90} | temperature AT_LEAST -40
      ``                         | ``
      """)
  void coldIsRemediedOnlyWhereThatWouldConfirmTheTemperature(String head, String remedies) {
    assertThat(Axes.remedies(Invented.assess(head, "", "peakTorque=1 temperature=-50")))
        .isEqualTo(remedies);
  }

  @Test
  void theRuleIsNoMakersAndNeedsFormatTwo() {
    assertThatThrownBy(() -> Selector.of(Invented.catalog("'printedChecks': ['torque']", "")))
        .hasMessageContaining("printedChecks: family.general-not-printed");
    assertThatThrownBy(() -> Selector.of(formatOne("")))
        .hasMessageContaining("method: family.needs-format-2");
  }

  @Test
  void formatOneKeepsItsMeaning() {
    Catalog catalog =
        formatOne(
            ", 'method': 'service-factor', 'construction': 'single-disc', 'unprintedChecks': ['twist'], 'factors': {'serviceFactor': {'uniform': 1, 'non-uniform': 2, 'impact': 3}}");
    Assessment assessment = Selector.of(catalog).best(Axes.axis("peakTorque=1"));

    assertThat(assessment.verdict()).isEqualTo(Verdict.SUITABLE);
    assertThat(assessment.checks())
        .filteredOn(check -> !assessment.isMakersRule(check))
        .map(Check::id)
        .containsExactly(
            "blocked-axis",
            "steady-torque",
            "transmitted-torque",
            "brake",
            "motor-tolerance",
            "motor-engagement",
            "load-tolerance",
            "load-engagement",
            "gap",
            "radial-force",
            "axial-force",
            "twist",
            "resonance",
            "length",
            "diameter");
  }

  @Test
  void inFormatOneATableMayNotEndEarly() {
    Family starts = formatOne(", " + DIN).families().get(0);
    Family heat = formatOne(", " + HEAT).families().get(0);
    Family enough = formatOne(", " + HEAT.replace("80", "100")).families().get(0);

    assertThat(Axes.said(FactorRules.requireSteps(starts, "startFactor")))
        .isEqualTo("factors.startFactor needs-open-steps");
    assertThat(Axes.said(FactorRules.checkTemperatureSteps(heat)))
        .isEqualTo("factors.temperatureFactor needs-temperature-steps");
    assertThat(FactorRules.checkTemperatureSteps(enough)).isEmpty();
  }

  @Test
  void theRemedyForShaftsThatMoveTogetherLiesInsideTheRange() {
    String size = "'axialFrom': -0.5, 'axialTo': 2";
    Remedy remedy = Invented.assess("", size, "peakTorque=1 axial=-1").remedies().get(0);

    assertThat(Invented.assess("", size, "peakTorque=1 axial=" + remedy.value().value()).verdict())
        .isEqualTo(Verdict.SUITABLE);
    assertThat(Invented.assess("", size, "peakTorque=1 axial=0").misalignmentShares())
        .containsOnlyKeys(Fields.AXIAL);
  }

  /** Format 1 left it to the method what lies past the end of a table. */
  @Test
  void inFormatOneAnotherMethodsTableMayEnd() {
    Formula torque = Formula.of(new Torque(1), "T");
    SelectionMethod own =
        new SelectionMethod() {
          @Override
          public String id() {
            return "din-740";
          }

          @Override
          public List<Check> checks(Application axis, Coupling coupling) {
            return List.of(Check.atMost("own", torque, torque));
          }

          @Override
          public Set<String> factorTables() {
            return Set.of("stiffnessFactor", "startFactor");
          }
        };
    Selector selector = Selector.of(formatOne(", " + DIN), SelectionMethods.of(List.of(own)));

    assertThat(selector.recommended(Axes.axis("peakTorque=1 startsPerHour=101"))).isPresent();
  }

  private static Catalog formatOne(String head) {
    return Invented.catalog(
        "'formatVersion': 1, 'printedChecks': null" + head,
        "'maxTorque': 40, 'torsionalStiffness': 1000, 'maxRadial': 0.02, 'hubTorques': null");
  }
}
