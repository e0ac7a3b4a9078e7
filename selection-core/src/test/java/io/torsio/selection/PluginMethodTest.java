package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.catalog.Coupling;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PluginMethodTest {
  private static final Field<Factor> HARDNESS =
      Field.quantity("hardness", Factor.of(80), Factor.of(98));

  record Method(String id, List<Field<?>> fields, Function<Application, List<Check>> rule)
      implements SelectionMethod {
    @Override
    public List<Check> checks(Application application, Coupling coupling) {
      return rule.apply(application);
    }

    @Override
    public Set<String> figures() {
      return Set.of("shore");
    }

    @Override
    public Set<String> factorTables() {
      return Set.of("serviceFactor");
    }

    @Override
    public Map<String, String> texts(String language) {
      return language.equals("en")
          ? Map.of("check.a", "A", "check.b", "B")
          : Map.of("check.a", language);
    }
  }

  @Test
  void aMethodThatThrowsOrDecidesNothingYieldsNoVerdict() {
    List<Function<Application, List<Check>>> broken =
        List.of(
            axis -> {
              throw new ArithmeticException();
            },
            axis -> {
              throw new NoClassDefFoundError();
            },
            axis -> null,
            axis -> List.of(),
            axis -> List.of(Check.skipped("a", HARDNESS)));

    for (Function<Application, List<Check>> rule : broken) {
      assertThatThrownBy(() -> best(rule))
          .isInstanceOfSatisfying(
              MethodFailedException.class, e -> assertThat(e.method()).isEqualTo("service-factor"));
    }
  }

  @Test
  void aFormulaThatCannotBeWrittenIsItsMethodsFault() {
    Formula braceless = Formula.of(Factor.ONE, "k", Factor.ONE);
    Check check =
        best(axis -> List.of(Check.atMost("a", braceless, Formula.of(Factor.ONE, ""))))
            .checks()
            .get(0);

    assertThatThrownBy(() -> check.formula(Object::toString))
        .hasMessageContainingAll("method service-factor", "more operands than pairs of braces");
  }

  @Test
  void theAllowedPeakIsFoundForRulesThatAreNoStraightLines() {
    Assessment concave =
        best(
            axis ->
                List.of(
                    Check.atMost(
                        "root",
                        Formula.of(Factor.of(Math.sqrt(axis.peakTorque().value())), "r"),
                        Formula.of(Factor.of(2), ""))));
    Assessment cliff =
        best(
            axis ->
                List.of(
                    axis.peakTorque().value() > 3
                        ? Check.failed("cliff", Message.of("no"))
                        : Check.unconfirmed("cliff", Message.of("maybe"))));
    Assessment endless =
        best(
            axis ->
                List.of(
                    Check.atMost("any", Formula.of(Torque.ZERO, ""), Formula.of(Torque.ZERO, ""))));

    assertThat(Axes.figure(concave, "allowedPeakTorque")).isCloseTo(4, withinPercentage(1e-4));
    assertThat(Axes.figure(cliff, "allowedPeakTorque")).isCloseTo(3, withinPercentage(1e-4));
    assertThat(Axes.figure(endless, "allowedPeakTorque"))
        .isEqualTo(endless.coupling().maxTorque().value());
    assertThat(endless.checks().get(0).utilisation()).isEmpty();
  }

  @Test
  void aFailureThatTorqueDoesNotCauseGetsNoRemedy() {
    assertThat(
            best(axis ->
                    List.of(
                        Check.atMost(
                            "own", Formula.of(Factor.of(2), ""), Formula.of(Factor.ONE, ""))))
                .remedies())
        .isEmpty();
  }

  @Test
  void methodsBringFieldsAndTextsWithEnglishAsTheFallBack() {
    Field<String> colour = Field.choice("colour", List.of("red", "blue"));
    SelectionMethods methods =
        SelectionMethods.of(
            List.of(method("a", HARDNESS), method("b", HARDNESS, colour, Field.yesNo("oily"))));

    assertThat(methods.fields())
        .hasSize(Fields.all().size() + 3)
        .map(Field::key)
        .endsWith("hardness", "colour", "oily");
    assertThat(methods.texts("de")).isEqualTo(Map.of("check.a", "de", "check.b", "B"));
    assertThat(colour.faultOf("red")).isEmpty();
    assertThat(colour.faultOf("green")).isPresent();
    assertThatThrownBy(() -> Axes.builder("peakTorque=1").set(HARDNESS, Factor.of(99)).build())
        .hasMessageContaining("hardness: input.at-least-at-most");
  }

  @Test
  void aSizeMayCarryTheFiguresThatItsMethodReads() {
    String figures = "\"size\": \"20\", \"figures\": {\"shore\": 92, \"colour\": 1},";

    assertThat(
            SelectionMethods.of(List.of(method("service-factor")))
                .faultsOf(Axes.changed(0, "\"size\": \"20\",", figures).families().get(0)))
        .map(fault -> fault.field())
        .containsExactly("sizes[size=20].figures.colour");
  }

  /** GSP 16 has a T_KN of 5 Nm and a T_Kmax of 10 Nm. */
  @Test
  void aMethodCannotSwitchThePhysicalChecksOff() {
    Formula none = Formula.of(Torque.ZERO, "");
    Method lenient =
        new Method(
            "service-factor",
            List.of(),
            axis ->
                List.of(
                    Check.atMost("blocked-axis", none, none),
                    Check.atMost("transmitted-torque", none, none)));
    Selector selector = Selector.of(Axes.changed(0), SelectionMethods.of(List.of(lenient)));
    Function<String, Assessment> smallest =
        fields -> Axes.find(selector.select(Axes.axis(fields)), "GSP 16");

    assertThat(smallest.apply("peakTorque=9").verdict()).isEqualTo(Verdict.SUITABLE);
    assertThat(smallest.apply("peakTorque=9").assumptions())
        .map(Finding::field)
        .contains("steadyTorque");
    for (String harder :
        List.of("peakTorque=11", "peakTorque=9 steadyTorque=1", "recordedPeakTorque=6")) {
      assertThat(smallest.apply(harder).verdict()).as(harder).isEqualTo(Verdict.UNSUITABLE);
    }
  }

  @Test
  void aMethodKeepsAKeyThatTorsioTookAfterItsFirstRelease() {
    Field<Torque> alike = Field.quantity("steadyTorque", Torque.ZERO, new Torque(50));
    Field<Factor> other = Field.quantity("linearStiffness", Factor.ONE, Factor.of(9));
    SelectionMethods methods = SelectionMethods.of(List.of(method("a", alike, other)));
    Application axis =
        Axes.builder("peakTorque=9").set(alike, new Torque(4)).set(other, Factor.of(2)).build();

    assertThat(methods.fields()).hasSameSizeAs(Fields.all()).endsWith(alike, other);
    assertThat(SelectionMethods.of(List.of(method("a", Field.yesNo("motor")))).fields())
        .hasSameSizeAs(Fields.all());
    assertThat(axis.get(other)).contains(Factor.of(2));
    assertThat(axis.get(Fields.LINEAR_STIFFNESS)).isEmpty();
    assertThat(axis.get(Fields.STEADY_TORQUE)).contains(new Torque(4));
  }

  @Test
  void aMethodsFieldWithTheKeyOfAnInstallationFieldAddsNoCheck() {
    Field<Factor> own = Field.quantity("shaftGap", Factor.ONE, Factor.of(900));
    Application axis = Axes.builder("peakTorque=2").set(own, Factor.of(500)).build();

    assertThat(SelectionMethods.of(List.of(method("a", own))).fields()).hasSameSizeAs(Fields.all());
    assertThat(Axes.SELECTOR.select(axis).recommended()).isPresent();
  }

  @Test
  void methodsThatClashAreRefused() {
    for (Method second :
        List.of(
            method("a"),
            method("b", Field.yesNo("hardness")),
            method("b", Field.yesNo("speed")),
            method("b", Field.yesNo("peakTorque")),
            method("b", Field.yesNo("Two words")))) {
      assertThatThrownBy(() -> SelectionMethods.of(List.of(method("a", HARDNESS), second)))
          .isInstanceOf(MethodFailedException.class);
    }
  }

  private static Method method(String id, Field<?>... fields) {
    return new Method(id, List.of(fields), axis -> List.of());
  }

  private static Assessment best(Function<Application, List<Check>> rule) {
    SelectionMethods methods =
        SelectionMethods.of(List.of(new Method("service-factor", List.of(), rule)));
    return Selector.of(Axes.changed(0), methods).best(Axes.axis("peakTorque=1"));
  }
}
