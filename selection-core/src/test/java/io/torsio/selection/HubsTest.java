package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.catalog.Coupling;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HubsTest {
  /** Only one hub may be bored beyond 14 mm, and the table has a weak small bore. */
  private static final String ONE_LARGE_BORE =
      "'maxSmallerBore': 14, 'hubTorques': [{'bore': 5, 'torque': 6}, {'bore': 14, 'torque': 14}, {'bore': 16, 'torque': 16}, {'bore': 20, 'torque': 20}]";

  /** At 12 mm the hub of GSP 20 holds 19.2 Nm, and that of GSMC 020 24 Nm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20   | peakTorque=7                    | k · T_AS = 2 · 7 = 14 ≤ T_hub = 19.2
      GSP 20   | peakTorque=7 overloadTorque=20  | T_ov = 20 > T_hub = 19.2
      GSP 20   | peakTorque=7 serviceFactor=1    | T_AS = 7 ≤ T_hub = 19.2
      GSP 20   | peakTorque=7 serviceFactor=1 overloadTorque=7 | T_AS = 7 ≤ T_hub = 19.2
      GSMC 020 | peakTorque=2 ratedTorque=1      | T_AS · m_L · S_Z · S_θ · S_D + T_N · S_θ = 2 · 1 · 2 · 1 · 2 + 1 · 1 = 9 ≤ T_hub = 24
      GSMC 020 | peakTorque=25 ratedTorque=1 motorInertia=0.09 loadInertia=0.01 | T_AS = 25 > T_hub = 24
      GSMC 020 | peakTorque=1 loadPeakTorque=20 ratedTorque=1 motorInertia=0.01 loadInertia=0.09 | T_LS = 20 ≤ T_hub = 24
      GSMC 020 | peakTorque=9 ratedTorque=9 motorInertia=0.09 loadInertia=0.01 | T_N · S_θ · S_D = 9 · 1 · 2 = 18 ≤ T_hub = 24
      """)
  void aHubShowsTheWorkingOfTheLargestDemand(String coupling, String fields, String working) {
    Assessment assessment = Axes.assess(coupling, "motorShaft=12 loadShaft=12 " + fields);

    for (String hub : List.of("motor-hub", "load-hub")) {
      assertThat(assessment.check(hub).orElseThrow().formula(Axes::number)).contains(working);
    }
  }

  /** GSP 30 is bored from 10 to 30 mm, and its table starts at 11 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      motorShaft=12 loadShaft=10 | motor-hub load-hub
      motorShaft=12              | motor-hub
      motorShaft=31 loadShaft=12 | load-hub
      speed=3000                 | ''
      """)
  void onlyAHubWithADemandSaysThatItIsTorsiosRuling(String fields, String ruled) {
    assertThat(
            Axes.assess("GSP 30", "peakTorque=1 " + fields).checks().stream()
                .filter(check -> check.ruling().isPresent())
                .map(check -> check.id() + " " + check.ruling().orElseThrow().key())
                .collect(Collectors.joining(" ")))
        .isEqualTo(ruled.replace("-hub", "-hub reason.hub-ruling"));
  }

  @Test
  void aMethodsOwnHubCheckIsNoRuling() {
    Formula torque = Formula.of(new Torque(1), "T");
    SelectionMethod own =
        new SelectionMethod() {
          @Override
          public String id() {
            return "own";
          }

          @Override
          public List<Check> checks(Application axis, Coupling coupling) {
            return List.of(Check.atMost("motor-hub", torque, torque));
          }
        };
    Selector selector =
        Selector.of(Invented.catalog("'method': 'own'", ""), SelectionMethods.of(List.of(own)));

    assertThat(selector.best(Axes.axis("peakTorque=1")).checks().get(0).ruling()).isEmpty();
  }

  @Test
  void hubsThatHoldTheRatingAreCheckedAgainstIt() {
    assertThat(
            Invented.assess("", "", "peakTorque=11 loadShaft=7")
                .check("load-hub")
                .orElseThrow()
                .formula(Axes::number))
        .contains("k · T_AS = 2 · 11 = 22 > T_KN = 20");
  }

  @Test
  void aBoreBetweenTheStandardOnesIsMadeToOrder() {
    Assessment assessment =
        Invented.assess("'otherBoresToOrder': true", ONE_LARGE_BORE, "peakTorque=1 loadShaft=12");

    assertThat(assessment.check("load-hub").orElseThrow().note().map(Message::key))
        .contains("reason.bore-to-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      motorShaft=14 loadShaft=20 | SUITABLE    | ''                     | ''
      motorShaft=20 loadShaft=14 | SUITABLE    | ''                     | ''
      motorShaft=14 loadShaft=14 | SUITABLE    | ''                     | ''
      motorShaft=14              | SUITABLE    | ''                     | ''
      motorShaft=15 loadShaft=16 | UNSUITABLE  | motor-bore FAIL        | motorShaft AT_MOST 14
      motorShaft=16 loadShaft=15 | UNSUITABLE  | load-bore FAIL         | loadShaft AT_MOST 14
      motorShaft=15 loadShaft=15 | UNSUITABLE  | load-bore FAIL         | loadShaft AT_MOST 14
      motorShaft=15              | CONDITIONAL | motor-bore UNCONFIRMED | loadShaft AT_MOST 14
      loadShaft=15               | CONDITIONAL | load-bore UNCONFIRMED  | motorShaft AT_MOST 14
      loadShaft=21               | UNSUITABLE  | ''                     | loadShaft AT_MOST 20, motorShaft AT_MOST 14
      motorShaft=16 loadShaft=10 overloadTorque=15 | UNSUITABLE | ''    | overloadTorque AT_MOST 10.444
      motorShaft=14 loadShaft=10 overloadTorque=14 | UNSUITABLE | ''    | loadShaft AT_LEAST 14
      loadShaft=10 overloadTorque=15               | UNSUITABLE | ''    | loadShaft AT_LEAST 16, motorShaft AT_MOST 14, overloadTorque AT_MOST 14
      """)
  void onlyOneBoreMayBeLarge(String fields, Verdict verdict, String objection, String remedies) {
    Assessment assessment = Invented.assess("", ONE_LARGE_BORE, "peakTorque=1 " + fields);

    assertThat(assessment.verdict()).isEqualTo(verdict);
    assertThat(
            assessment.checks().stream()
                .filter(check -> check.note().toString().contains("reason.one-large-bore"))
                .map(Check::toString)
                .collect(Collectors.joining(", ")))
        .isEqualTo(objection);
    assertThat(Axes.remedies(assessment)).isEqualTo(remedies);
  }
}
