package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.torsio.catalog.Coupling;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three makers' procedures, said as data. The couplings are invented. */
class ProcedureAsDataTest {
  private static final String HEAD = "'formatVersion': 3, 'method': 'factors', ";

  /** Where two bands share a limit, the higher factor is taken. */
  private static final String FLENDER =
      HEAD
          + """
      'procedure': {'source': 'Flender, catalogue MD 10.3, 2015', 'checks': [
        {'id': 'rated-torque', 'torque': 'rated', 'factors': ['serviceFactor', 'temperatureFactor'], 'limit': 'nominalTorque'},
        {'id': 'peak-torque', 'torque': 'shared-peak', 'factors': ['startFactor', 'serviceFactor', 'temperatureFactor'], 'limit': 'nominalTorque'}]},
      'temperature': {'min': -30, 'max': 150},
      'factors': {'serviceFactor': {'uniform': 1.25, 'non-uniform': 1.5, 'impact': 2},
        'temperatureFactor': [{'upTo': 30, 'factor': 1}, {'upTo': 60, 'factor': 1.4}, {'upTo': 80, 'factor': 1.8}, {'upTo': 100, 'factor': 2}, {'upTo': 120, 'factor': 2.8}],
        'startFactor': [{'below': 125, 'factor': 1}, {'below': 250, 'factor': 1.3}, {'below': 500, 'factor': 1.6}, {'below': 1000, 'factor': 1.8}, {'factor': 2}]}""";

  private static final String KTR =
      HEAD
          + """
      'procedure': {'source': 'KTR', 'checks': [
        {'id': 'rated-torque', 'torque': 'rated', 'factors': ['temperatureFactor'], 'limit': 'nominalTorque'},
        {'id': 'shock', 'torque': 'shared-peak', 'factors': ['serviceFactor', 'startFactor', 'temperatureFactor'],
         'plus': {'torque': 'rated', 'factors': ['temperatureFactor']}, 'limit': 'maxTorque'}]},
      'factors': {'serviceFactor': {'uniform': 1.8, 'non-uniform': 1.8, 'impact': 1.8},
        'temperatureFactor': [{'factor': 1.45}], 'startFactor': [{'factor': 1}]}""";

  private static final String R_AND_W =
      HEAD
          + """
      'procedure': {'source': 'R+W', 'checks': [
        {'id': 'torque', 'torque': 'rated', 'factors': ['serviceFactor', 'temperatureFactor', 'startFactor'], 'limit': 'nominalTorque'}]},
      'factors': {'serviceFactor': {'uniform': 1.25, 'non-uniform': 2, 'impact': 3},
        'temperatureFactor': [{'factor': 1.1}], 'startFactor': [{'factor': 1}]}, 'temperature': {'max': 100}""";

  private static final String KTR_AXIS =
      "peakTorque=2058 ratedTorque=930 motorInertia=2.9673 loadInertia=6.8673 temperature=60";

  /** With J_L = 3 · J_A, three quarters of the motor's peak pass, and one quarter of the load's. */
  @ParameterizedTest
  @CsvSource({
    "loadType=uniform startsPerHour=100, 2.5, 7.5",
    "loadType=uniform startsPerHour=125 temperature=50, 3.5, 13.65",
    "loadType=impact temperature=70, 7.2, 43.2",
    "serviceFactor=3 startsPerHour=1 loadPeakTorque=40, 6, 30"
  })
  void flendersFactorsMultiply(String more, double rated, double peak) {
    Assessment jaw =
        Invented.assess(
            FLENDER, "", "peakTorque=8 ratedTorque=2 motorInertia=1e-4 loadInertia=3e-4 " + more);

    assertThat(demand(jaw, 0)).isCloseTo(rated, within(1e-9));
    assertThat(demand(jaw, 1)).isCloseTo(peak, within(1e-9));
    assertThat(jaw.checks().get(1).objects()).isEqualTo(peak > 20);
  }

  /** KTR prints 3760 Nm, with the share 0.698 rounded to 0.7. */
  @Test
  void ktrsExampleComesOutAsPrinted() {
    String size = "'nominalTorque': 2400, 'maxTorque': 4800";
    Assessment alone = Invented.assess(KTR, size, KTR_AXIS + " superimposedPeak=false");

    assertThat(demand(alone, 0)).isCloseTo(1348.5, within(0.05));
    assertThat(demand(alone, 1) * 0.7 / (6.8673 / 9.8346)).isCloseTo(3760, within(0.5));
    assertThat(alone.checks().get(1).status()).isEqualTo(Check.Status.PASS);

    Assessment superimposed = Invented.assess(KTR, size, KTR_AXIS);
    assertThat(demand(superimposed, 1) - demand(alone, 1)).isCloseTo(1348.5, within(0.05));
    assertThat(superimposed.checks().get(1).status()).isEqualTo(Check.Status.FAIL);
    assertThat(superimposed.checks().get(1).demandWithWorking().orElseThrow().symbols())
        .isEqualTo("k · T_AS · m_L · S_Z · S_θ + T_N · S_θ");
  }

  @Test
  void rAndWsExampleComesOutAsPrintedAndTorsiosRulesStillHoldThePeak() {
    String axis = "ratedTorque=4385.2 loadType=uniform temperature=40 peakTorque=";
    Assessment mild = Invented.assess(R_AND_W, "'nominalTorque': 6500", axis + 4385.2);

    assertThat(demand(mild, 0)).isCloseTo(6029.7, within(0.06));
    assertThat(mild.verdict()).isEqualTo(Verdict.SUITABLE);
    assertThat(Invented.assess(R_AND_W, "'nominalTorque': 6500", axis + 9000).governing())
        .hasToString("blocked-axis FAIL");
  }

  @Test
  void theAnswerCreditsTheSourceAndSaysWhatItAssumed() {
    Assessment jaw = Invented.assess(FLENDER, "", "peakTorque=2");

    assertThat(jaw.checks())
        .filteredOn(jaw::isMakersRule)
        .map(Check::id)
        .containsExactly("rated-torque", "peak-torque");
    assertThat(jaw.assumptions().get(0).message().arguments())
        .contains("Flender, catalogue MD 10.3, 2015");
    assertThat(Axes.said(jaw.assumptions()))
        .isEqualTo(
            "method by-procedure, ratedTorque rated-torque, loadType load-type, startsPerHour starts, motorInertia whole-peak, temperature temperature");
  }

  @Test
  void pastTheEndOfATableNothingIsSuitable() {
    assertThat(Invented.assess(FLENDER, "", "peakTorque=1 temperature=130").verdict())
        .isEqualTo(Verdict.CONDITIONAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'formatVersion': 3 | 'formatVersion': 2 | procedure: This key needs
      'method': 'factors' | 'method': 'general' | procedure: The method "general" does not read this
      'shared-peak' | 'shared' | procedure.checks[1].torque: "shared" is unknown. Choose one of: rated, peak, shared-peak.
      'peak-torque' | 'rated-torque' | procedure.checks[1].id: "rated-torque" stands twice
      'peak-torque' | 'speed' | is the id of a check that Torsio makes for every family
      'peak-torque' | 'company-range' | cannot be a check
      ['startFactor', | [ | factors.startFactor: No check of the procedure names this table
      ['startFactor', | ['stiffnessFactor', | factors.stiffnessFactor: The method needs a factor
      ['startFactor', | ['serviceFactor', | factors[1]: "serviceFactor" stands twice
      'limit' | 'limits' | procedure.checks[0].limit: This is missing
      """)
  void aFaultyProcedureIsRefusedWithItsPlace(String sound, String faulty, String fault) {
    assertThatThrownBy(() -> Invented.select(FLENDER.replace(sound, faulty), "", "peakTorque=1"))
        .hasMessageContaining(fault);
  }

  @Test
  void aPluginThatAlreadyHasTheIdKeepsIt() {
    SelectionMethod older =
        new SelectionMethod() {
          @Override
          public String id() {
            return "factors";
          }

          @Override
          public List<Check> checks(Application axis, Coupling coupling) {
            return List.of(Check.failed("older", Message.of("older")));
          }
        };
    SelectionMethods methods =
        SelectionMethods.load(getClass().getClassLoader()).and(List.of(older));

    Selector selector = Selector.of(Invented.catalog("'method': 'factors'", ""), methods);

    assertThat(selector.best(Axes.axis("peakTorque=1")).governing()).hasToString("older FAIL");
  }

  private static double demand(Assessment assessment, int check) {
    return assessment.checks().get(check).demand().orElseThrow().value();
  }
}
