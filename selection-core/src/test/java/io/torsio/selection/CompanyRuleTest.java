package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.selection.axis.Application;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CompanyRuleTest {
  private static final Message WHY = Message.of("why");
  private static final Application AXIS = Axes.axis("peakTorque=7.16");

  /** It claims to be the maker's, and that its screen rules everything out. */
  private record Own(String id, Function<Trial, Check> judge) implements Rule {
    @Override
    public Check check(Trial trial) {
      return judge.apply(trial);
    }

    @Override
    public Owner owner() {
      return Owner.MAKER;
    }

    @Override
    public Optional<Screen> screen() {
      return Optional.of((axis, coupling) -> true);
    }
  }

  @Test
  void itHoldsForEveryFamilyAndStaysTheCompanys() {
    Selector selector =
        with(
            "own",
            trial ->
                trial.coupling().designation().equals("GSP 38")
                    ? Check.passed("own", WHY)
                    : Check.failed("own", WHY));

    Assessment best = selector.recommended(AXIS).orElseThrow();

    assertThat(best).hasToString("GSP 38 SUITABLE");
    assertThat(selector.select(AXIS).candidates())
        .filteredOn(each -> each.verdict() == Verdict.SUITABLE)
        .hasSize(1);
    assertThat(best.ownerOf(best.check("own").orElseThrow())).isEqualTo(Rule.Owner.COMPANY);
  }

  @Test
  void itCannotPassWhatAMethodFails() {
    Assessment small =
        Axes.find(with("torque", trial -> Check.passed("torque", WHY)).select(AXIS), "GSP 16");

    assertThat(small.verdict()).isEqualTo(Verdict.UNSUITABLE);
    assertThat(small.ownerOf(small.checks().get(0))).isEqualTo(Rule.Owner.MAKER);
  }

  @Test
  void oneThatBreaksItsContractIsNamed() {
    List<Function<Trial, Check>> broken =
        List.of(
            trial -> null,
            trial -> trial.checks().get(1000),
            trial -> trial.methodChecks().remove(0),
            trial -> Check.passed("speed", WHY),
            trial ->
                Check.atMost(
                    "own",
                    Formula.of(Factor.ONE, "no braces", Factor.ONE),
                    Formula.of(Factor.ONE, "")));

    assertThat(broken)
        .allSatisfy(
            judge ->
                assertThatThrownBy(() -> with("own", judge).select(AXIS))
                    .isInstanceOf(MethodFailedException.class)
                    .hasMessageStartingWith("The rule own failed"));
    assertThatThrownBy(() -> with("speed", trial -> Check.passed("speed", WHY)))
        .hasMessageContainingAll("The rule speed", "two rules have this id");
  }

  private static Selector with(String id, Function<Trial, Check> judge) {
    return Selector.of(
        Axes.CATALOG,
        SelectionMethods.load(Rule.class.getClassLoader()).andRules(List.of(new Own(id, judge))));
  }
}
