package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.message.Formula;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  /**
   * Each limit is worked out by hand from the catalogue, and tried a millionth below, at, and
   * above.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20   | torque       | peakTorque          | 7.5    | id=x                                                  | PASS PASS FAIL
      GSP 20   | torque       | loadPeakTorque      | 3.75   | peakTorque=1 loadType=impact                          | PASS PASS FAIL
      GSP 20   | torque       | serviceFactor       | 3      | peakTorque=5 loadType=uniform                         | PASS PASS FAIL
      GSP 20   | acceleration | peakTorque          | 30     | motorInertia=1 loadInertia=3                          | PASS FAIL FAIL
      GSP 20   | acceleration | loadPeakTorque      | 10     | peakTorque=1 motorInertia=1 loadInertia=3             | PASS FAIL FAIL
      GSM 020  | rated-torque | ratedTorque         | 15     | peakTorque=20                                         | PASS PASS FAIL
      GSM 020  | rated-torque | ratedTorque         | 7.5    | peakTorque=20 driveType=encoder                       | PASS PASS FAIL
      GSM 020  | rated-torque | stiffnessFactor     | 3      | peakTorque=10                                         | PASS PASS FAIL
      GSM 020  | peak-torque  | peakTorque          | 6      | id=x                                                  | PASS PASS FAIL
      GSM 020  | peak-torque  | peakTorque          | 12     | sporadicPeaks=true                                    | PASS PASS FAIL
      GSM 020  | peak-torque  | peakTorque          | 7.5    | superimposedPeak=false                                | PASS PASS FAIL
      GSM 020  | peak-torque  | loadPeakTorque      | 29     | peakTorque=1 ratedTorque=1 motorInertia=1 loadInertia=3 | PASS PASS FAIL
      GSM 020  | peak-torque  | startsPerHour       | 20     | peakTorque=15 superimposedPeak=false                  | PASS FAIL FAIL
      GSM 020  | peak-torque  | startsPerHour       | 60     | peakTorque=12.5 superimposedPeak=false                | PASS FAIL FAIL
      GSM 020  | peak-torque  | startsPerHour       | 120    | peakTorque=10.7 superimposedPeak=false                | PASS FAIL FAIL
      GSM 020  | peak-torque  | startsPerHour       | 180    | peakTorque=9.37 superimposedPeak=false                | PASS FAIL FAIL
      GSM 020  | peak-torque  | startsPerHour       | 240    | peakTorque=8.33 superimposedPeak=false                | PASS FAIL FAIL
      GSP 20   | overload     | overloadTorque      | 30     | peakTorque=1                                          | PASS PASS FAIL
      GSP 20   | speed        | speed               | 11900  | peakTorque=1                                          | PASS PASS FAIL
      GSP 20   | temperature  | temperature         | 300    | peakTorque=1                                          | PASS PASS FAIL
      GSM 020  | temperature  | temperature         | 90     | peakTorque=1                                          | PASS PASS FAIL
      GSM 020  | temperature  | temperature         | -30    | peakTorque=1                                          | FAIL PASS PASS
      GSP 20   | motor-bore   | motorShaft          | 8      | peakTorque=1                                          | FAIL PASS PASS
      GSP 20   | load-bore    | loadShaft           | 20     | peakTorque=1                                          | PASS PASS FAIL
      GSM 020  | load-bore    | loadShaft           | 7.5    | peakTorque=1                                          | FAIL FAIL PASS
      GSM 020  | motor-bore   | motorShaft          | 25     | peakTorque=1                                          | PASS PASS FAIL
      GSP 20   | load-hub     | peakTorque          | 6.4    | loadShaft=8                                           | PASS PASS FAIL
      GSP 20   | motor-hub    | overloadTorque      | 20.75  | peakTorque=1 motorShaft=13                            | PASS PASS FAIL
      GSP 30   | load-hub     | peakTorque          | 12.45  | loadShaft=10                                          | UNCONFIRMED UNCONFIRMED FAIL
      GSP 30   | load-hub     | loadShaft           | 11     | peakTorque=1                                          | UNCONFIRMED PASS PASS
      GSP 30   | load-hub     | loadShaft           | 30     | peakTorque=1                                          | PASS PASS SKIPPED
      GSM 020  | load-hub     | peakTorque          | 24     | loadShaft=12 ratedTorque=1 motorInertia=9 loadInertia=1 | PASS PASS FAIL
      GSM 020  | load-hub     | loadPeakTorque      | 24     | loadShaft=12 peakTorque=1 ratedTorque=1 motorInertia=1 loadInertia=9 | PASS PASS FAIL
      GSP 20   | misalignment | radial              | 0.05   | peakTorque=1 axial=-0.3 angular=0.375                 | PASS FAIL FAIL
      GSMC 020 | misalignment | angular             | 2      | peakTorque=1                                          | PASS FAIL FAIL
      GSM 020  | misalignment | axial               | 0.6    | peakTorque=1                                          | UNCONFIRMED FAIL FAIL
      GSP 20   | twist        | maxTwist            | 0.0572957795131 | peakTorque=6.6                               | FAIL PASS PASS
      GSP 20   | resonance    | excitationFrequency | 79.5774715459 | peakTorque=1 motorInertia=0.013183 loadInertia=0.013183 | PASS PASS FAIL
      GSMC 020 | length       | maxLength           | 67     | peakTorque=1                                          | FAIL PASS PASS
      GSP 20   | diameter     | maxDiameter         | 44     | peakTorque=1                                          | FAIL PASS PASS
      GSMC 020 | steady-torque | processTorque      | 30     | peakTorque=99 mechanism=rotary mass=1 tableDiameter=100 efficiency=1 | PASS PASS FAIL
      GSMC 020 | steady-torque | processTorque      | 30     | peakTorque=1 mechanism=rotary mass=1 tableDiameter=100 efficiency=1 | PASS PASS FAIL
      GSMC 020 | steady-torque | steadyTorque       | 30     | peakTorque=40 sporadicPeaks=true                      | PASS PASS FAIL
      GSMC 020 | blocked-axis | peakTorque          | 60     | motorInertia=0.99 loadInertia=0.01                    | PASS PASS FAIL
      GSMC 020 | blocked-axis | loadPeakTorque      | 60     | peakTorque=1                                          | PASS PASS FAIL
      GSMC 020 | transmitted-torque | peakTorque    | 30     | steadyTorque=0                                        | PASS PASS FAIL
      GSMC 020 | transmitted-torque | peakTorque    | 60     | steadyTorque=20 motorInertia=0.003 loadInertia=0.001  | PASS PASS FAIL
      GSMC 020 | transmitted-torque | loadPeakTorque | 40    | peakTorque=1 steadyTorque=1 motorInertia=0.003 loadInertia=0.001 | PASS PASS FAIL
      GSMC 020 | transmitted-torque | recordedPeakTorque | 30 | motorInertia=0.003 loadInertia=0.001                 | PASS PASS FAIL
      GSMC 020 | transmitted-torque | recordedPeakTorque | 30 | peakTorque=50 motorInertia=0.003 loadInertia=0.001   | PASS PASS FAIL
      GSMC 020 | transmitted-torque | recordedPeakTorque | 60 | sporadicPeaks=true startsPerHour=99                  | PASS PASS FAIL
      GSMC 020 | transmitted-torque | recordedStartsPerHour | 20 | recordedPeakTorque=40 sporadicPeaks=true          | PASS PASS FAIL
      GSMC 020 | transmitted-torque | cycleTime     | 180    | peakTorque=40 sporadicPeaks=true mechanism=rotary mass=1 tableDiameter=100 | FAIL PASS PASS
      GSP 20   | temperature  | temperature         | -40    | peakTorque=1                                          | UNCONFIRMED PASS PASS
      GSP 20   | twist        | loadPeakTorque      | 6.6    | peakTorque=1 maxTwist=0.0572957795131                 | PASS PASS FAIL
      GSP 20   | position-error | maxPositionError  | 10     | peakTorque=6.6 mechanism=belt mass=1 wheelDiameter=100 gearRatio=5 | FAIL PASS PASS
      """)
  void aLimitHoldsToTheMillionth(
      String coupling, String check, String field, double limit, String rest, String statuses) {
    StringBuilder found = new StringBuilder();
    for (int step = -1; step <= 1; step++) {
      double value = limit + step * Math.abs(limit) * 1e-6;
      found
          .append(' ')
          .append(
              Axes.assess(coupling, rest + " " + field + "=" + value)
                  .check(check)
                  .orElseThrow()
                  .status());
    }

    assertThat(found.toString().strip()).isEqualTo(statuses);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20  | torque       | peakTorque=7.16                   | k · T_AS = 2 · 7.16 = 14.32 ≤ T_KN = 15
      GSP 20  | torque       | peakTorque=1 loadPeakTorque=8     | k · T_LS = 2 · 8 = 16 > T_KN = 15
      GSP 20  | load-bore    | peakTorque=1 loadShaft=7          | F_min = 8 > d = 7 ≤ F_max = 20
      GSM 020 | load-bore    | peakTorque=1 loadShaft=26         | d_0 = 7.5 < d = 26 > d_max = 25
      GSP 20  | misalignment | peakTorque=1 axial=0.3 angular=0.75 | Δk_aM/Δk_a + Δk_wM/Δk_w = 0.3/0.6 + 0.75/1.5 = 100 ≥ 100
      GSM 020 | misalignment | peakTorque=1 radial=0.1           | Δk_rM = 0.1 > Δk_r = 0
      GSP 20  | overload     | peakTorque=1 overloadTorque=9     | T_ov = 9 ≤ T_Kmax = 30
      GSP 20  | diameter     | peakTorque=1 maxDiameter=50       | S_v = 44 ≤ D_max = 50
      GSM 020 | peak-torque  | peakTorque=2 loadPeakTorque=3     | T_LS · m_A · S_Z · S_θ · S_D + T_N · S_θ = 3 · 1 · 2 · 1 · 2 + 3 · 1 = 15 ≤ T_KN = 30
      GSM 020 | peak-torque  | peakTorque=2 loadPeakTorque=2 superimposedPeak=false | T_AS · m_L · S_Z · S_θ · S_D = 2 · 1 · 2 · 1 · 2 = 8 ≤ T_KN = 30
      """)
  void aCheckShowsItsFormulaWithTheNumbersPutIn(
      String coupling, String check, String fields, String formula) {
    assertThat(Axes.assess(coupling, fields).check(check).orElseThrow().formula(Axes::number))
        .contains(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 20  | load-hub    | loadShaft=12.7          | PASS reason.bore-interpolated
      GSP 20  | load-hub    | loadShaft=12            | PASS -
      GSP 20  | load-bore   | loadShaft=7             | FAIL reason.bore-on-request
      GSP 20  | load-bore   | loadShaft=21            | FAIL -
      GSM 020 | load-bore   | loadShaft=7             | FAIL -
      GSP 20  | temperature | temperature=-1          | PASS reason.no-lower-temperature
      GSP 20  | temperature | temperature=0           | PASS -
      GSM 020 | temperature | temperature=-1          | PASS -
      GSP 20  | resonance   | excitationFrequency=50  | UNCONFIRMED reason.needs-inertias
      GSP 20  | speed       | id=x                    | SKIPPED reason.not-given
      GSM 020 | misalignment | radial=0               | PASS -
      GSM 020 | misalignment | id=x                   | UNCONFIRMED reason.state-zero
      """)
  void aCheckSaysWhatTheReaderShouldKnow(String coupling, String id, String fields, String said) {
    Check check = Axes.assess(coupling, "peakTorque=1 " + fields).check(id).orElseThrow();

    assertThat(check.status() + " " + check.note().map(note -> note.key()).orElse("-"))
        .isEqualTo(said);
  }

  @Test
  void valuesWithinABillionthAreEqual() {
    Formula limit = Formula.of(new Torque(15), "limit");

    assertThat(Check.atMost("a", Formula.of(new Torque(15 + 1e-8), "a"), limit).status())
        .isEqualTo(Check.Status.PASS);
    assertThat(Check.below("a", Formula.of(new Torque(15 - 1e-8), "a"), limit).status())
        .isEqualTo(Check.Status.FAIL);
    assertThat(Check.atMost("a", Formula.of(new Torque(15 + 2e-8), "a"), limit).status())
        .isEqualTo(Check.Status.FAIL);
  }

  @Test
  void aCheckCannotCompareNonsense() {
    Formula torque = Formula.of(new Torque(1), "a");

    for (Formula other :
        new Formula[] {
          Formula.of(new Length(2), "b"),
          Formula.of(new Torque(Double.NaN), "b"),
          Formula.of(new Torque(1 / 0.0), "b")
        }) {
      assertThatThrownBy(() -> Check.atMost("a", torque, other))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> Check.atMost("a", other, torque))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
