package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.torsio.catalog.file.FamilyFiles;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import io.torsio.quantity.Speed;
import io.torsio.quantity.TemperatureRise;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Fitted;
import io.torsio.selection.axis.LoadType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** SERVOPLUS has k = 1.5, 2 and 4, and T_KN = 5, 15 and 35 Nm for GSP 16, 20 and 30. */
class CasesTest {
  private static final Selector BELLOWS =
      Selector.of(FamilyFiles.builtInCatalog().only(List.of("GSP")));

  private static Application.Builder peak(double newtonMetres) {
    return Application.builder().set(Fields.PEAK_TORQUE, new Torque(newtonMetres));
  }

  private static Application.Builder impact(double newtonMetres) {
    return peak(newtonMetres).set(Fields.LOAD_TYPE, LoadType.IMPACT);
  }

  private static Axis axis(Application.Builder rapid, Application.Builder drilling) {
    return Axis.builder().add("rapid", rapid).add("drilling", drilling).build();
  }

  private static Assessment of(String designation, Axis axis) {
    return BELLOWS.select(axis).candidates().stream()
        .filter(each -> each.coupling().designation().equals(designation))
        .findFirst()
        .orElseThrow();
  }

  private static Check check(Assessment assessment, String id) {
    return assessment.check(id).orElseThrow();
  }

  @Test
  void eachCheckIsThatOfTheCaseWhichIsHardestOnIt() {
    Axis axis =
        axis(
            peak(7).set(Fields.SPEED, new Speed(6000)),
            impact(5).set(Fields.SPEED, new Speed(200)));
    Assessment best = BELLOWS.select(axis).best();

    assertThat(best.coupling().designation()).isEqualTo("GSP 30");
    assertThat(BELLOWS.recommended(axis).orElseThrow().coupling()).isEqualTo(best.coupling());
    assertThat(check(best, "torque").demand()).contains(new Torque(20));
    assertThat(best.caseOf(check(best, "torque")).caseName()).isEqualTo("drilling");
    assertThat(best.caseOf(check(best, "blocked-axis")).caseName()).isEqualTo("rapid");
    // 6000 of 8700 rpm is more than 20 of 35 Nm.
    assertThat(best.caseName()).isEqualTo("rapid");
    assertThat(of("GSP 20", axis).cases())
        .extracting(Assessment::verdict)
        .containsExactly(Verdict.SUITABLE, Verdict.UNSUITABLE);
    assertThat(of("GSP 20", axis).verdict()).isEqualTo(Verdict.UNSUITABLE);
    assertThat(Figures.of(of("GSP 20", axis)).allowedPeakTorque()).isEmpty();
  }

  @Test
  void theLowestLimitCountsUnlessItWouldHoldAnotherCaseBack() {
    Assessment one = of("GSP 30", axis(peak(7), impact(5)));
    assertThat(Figures.of(one).allowedPeakTorque().orElseThrow().value())
        .isCloseTo(35.0 / 4, within(1e-6));
    // β = 180 · T/(π · C_T) at the higher peak.
    assertThat(Figures.of(one).twist().orElseThrow().value())
        .isCloseTo(180 * 7 / (Math.PI * 14800), within(1e-9));
    assertThat(one.separateLimits()).isEmpty();
    assertThat(of("GSP 30", axis(peak(8.75), impact(5))).separateLimits()).isEmpty();

    Assessment two = of("GSP 30", axis(peak(12), impact(5)));
    Message limits =
        Message.of(
            "case.separate-limits",
            List.of(
                Message.of("case.limit", new Torque(17.5), "rapid"),
                Message.of("case.limit", new Torque(8.75), "drilling")));
    assertThat(two.warnings()).containsExactly(new Finding("peakTorque", limits));
  }

  @Test
  void whatIsBuiltInHoldsForAllCasesAndNothingElseDoes() {
    Axis axis =
        axis(
            peak(2).set(Fields.SPEED, new Speed(3000)),
            peak(2).set(Fields.LOAD_SHAFT, new Length(18)));

    assertThat(axis.cases())
        .allMatch(each -> each.get(Fields.LOAD_SHAFT).equals(Optional.of(new Length(18))));
    assertThat(axis.cases().get(1).get(Fields.SPEED)).isEmpty();
    assertThat(axis.shared()).containsOnlyKeys(Fields.PEAK_TORQUE, Fields.LOAD_SHAFT);
  }

  @Test
  void aCaseNeedNotWarmButOneMust() {
    Application.Builder cold = peak(2).set(Fields.GROWTH_LENGTH, new Length(400));
    Assessment warm =
        of("GSP 20", axis(cold, peak(2).set(Fields.SHAFT_WARMING, new TemperatureRise(20))));

    assertThat(Figures.of(warm).get(Figures.GROWTH).orElseThrow().value())
        .isCloseTo(11.5e-6 * 20 * 400, within(1e-9));
    assertThat(faults(() -> axis(cold, peak(2))))
        .containsExactly("growthLength input.needs-beside");
  }

  @Test
  void faultsNameTheirCase() {
    assertThat(
            faults(
                () ->
                    axis(
                        peak(2).set(Fields.LOAD_SHAFT, new Length(14)),
                        peak(2).set(Fields.LOAD_SHAFT, new Length(16)))))
        .containsExactly("cases.2.loadShaft case.disagree");
    assertThat(faults(() -> axis(peak(2), Application.builder())))
        .containsExactly("cases.2.peakTorque case.in");
    assertThat(faults(() -> axis(peak(-1), peak(-1)))).containsExactly("peakTorque input.above");
    assertThat(faults(() -> Axis.builder().add("a", peak(1)).add("a", peak(2)).build()))
        .containsExactly("cases.2.case case.same-name");

    Axis.Builder many = Axis.builder();
    IntStream.range(0, 50).forEach(at -> many.add("case " + at, peak(1)));
    assertThat(many.build().cases()).hasSize(50);
    assertThat(faults(() -> many.add("more", peak(1)).build())).containsExactly("cases case.count");
  }

  @Test
  void adviceChangesTheAxisOnceAndEachCaseThatNeedsIt() {
    Advice advice =
        of("GSP 20", axis(peak(9).set(Fields.LOAD_SHAFT, new Length(24)), impact(3))).advice();

    assertThat(advice.changes())
        .containsExactly(new Remedy(Fields.LOAD_SHAFT, Remedy.Relation.AT_MOST, new Length(20)));
    assertThat(advice.inCases())
        .containsExactly(
            Map.entry(
                "rapid",
                List.of(new Remedy(Fields.PEAK_TORQUE, Remedy.Relation.AT_MOST, new Torque(7.5)))));
    assertThat(advice.open()).isEmpty();
  }

  @Test
  void anAssumptionOfOneCaseNamesIt() {
    Selection selection = BELLOWS.select(axis(peak(7), impact(2)));
    Finding assumed =
        selection.best().assumptions().stream()
            .filter(each -> each.field().equals("loadType"))
            .findFirst()
            .orElseThrow();

    assertThat(assumed.message().key()).isEqualTo("case.in");
    assertThat(assumed.message().arguments().get(0)).isEqualTo(List.of("rapid"));
    assertThat(selection.hingesOn(assumed)).isTrue();
  }

  @Test
  void aFittedCouplingsBoresStandInForShaftsButMustNotContradictThem() {
    Fitted fitted =
        new Fitted(
            of("GSP 20", Axis.of(peak(1).build())).coupling(),
            new Length(19),
            new Length(12),
            false);
    Application open = peak(7).fitted(fitted).build();
    Application changed = peak(7).set(Fields.MOTOR_SHAFT, new Length(14)).fitted(fitted).build();

    assertThat(open.get(Fields.MOTOR_SHAFT)).contains(new Length(19));
    assertThat(of("GSP 20", Axis.of(open.judging(fitted))).verdict()).isEqualTo(Verdict.SUITABLE);
    assertThat(of("GSP 20", Axis.of(changed)).verdict()).isEqualTo(Verdict.SUITABLE);
    assertThat(of("GSP 20", Axis.of(changed.judging(fitted))).governing())
        .extracting(Check::id, Check::status)
        .containsExactly("fitted-bores", Check.Status.FAIL);
  }

  @Test
  void aCodeThatNamesNoSidesIsTurnedToFit() {
    Fitted fitted =
        new Fitted(
            of("GSP 20", Axis.of(peak(1).build())).coupling(),
            new Length(12),
            new Length(19),
            true);
    Application axis = peak(7).set(Fields.MOTOR_SHAFT, new Length(19)).fitted(fitted).build();

    assertThat(axis.get(Fields.LOAD_SHAFT)).contains(new Length(12));
    assertThat(of("GSP 20", Axis.of(axis.judging(fitted))).verdict()).isEqualTo(Verdict.SUITABLE);
  }

  private static List<String> faults(Runnable build) {
    return catchThrowableOfType(InvalidInputException.class, build::run).faults().stream()
        .map(fault -> fault.field() + " " + fault.message().key())
        .toList();
  }
}
