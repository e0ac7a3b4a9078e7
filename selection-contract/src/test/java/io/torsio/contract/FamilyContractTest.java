package io.torsio.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.file.FamilyFile;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Temperature;
import io.torsio.quantity.Torque;
import io.torsio.selection.Check;
import io.torsio.selection.MethodFailedException;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.SelectionMethods;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each family or method here differs from a sound one by one mistake. */
class FamilyContractTest {
  private static final String FAMILY =
      """
      { "formatVersion": 1, "code": "TST", "name": "Test", "maker": "Nobody", "edition": "Invented",
        "method": "test", "temperature": { "max": 100 },
        "codes": { "complete": "{family} {size} A{motorBore} B{loadBore}" },
        "sizes": [{ "size": "1", "nominalTorque": 10, "maxTorque": 20, "inertia": 1e-5,
          "torsionalStiffness": 1000, "minBore": 5, "maxBore": 20,
          "length": 50, "hubLength": 20, "elementLength": 10 }],
        "texts": { "en": { "kind": "test coupling", "description": "For tests." } } }
      """;
  private static final Field<Factor> WEAR = Field.quantity("wear", Factor.of(1), Factor.of(5));
  private static final Map<String, String> ENGLISH =
      Map.of("check.carry", "Carrying", "field.wear", "Wear", "reason.worn", "Worn by {0}.");
  private static final Rule SOUND = demanding(FamilyContractTest::peak);

  private interface Rule extends BiFunction<Application, Coupling, Check> {}

  private record Method(Rule rule, Map<String, String> german) implements SelectionMethod {
    @Override
    public String id() {
      return "test";
    }

    @Override
    public List<Check> checks(Application axis, Coupling coupling) {
      return List.of(rule.apply(axis, coupling));
    }

    @Override
    public List<Field<?>> fields() {
      return List.of(WEAR);
    }

    @Override
    public Map<String, String> texts(String language) {
      return language.equals("de") ? german : ENGLISH;
    }
  }

  private static class Subject extends FamilyContract {
    private final Method method;

    Subject(String json, Method method) throws IOException {
      super(FamilyFile.read("t.json", new ByteArrayInputStream(json.getBytes(UTF_8))));
      this.method = method;
    }

    @Override
    protected SelectionMethods methods() {
      return SelectionMethods.of(List.of(method));
    }

    @Override
    protected List<Field<? extends Quantity>> harderWhenLarger() {
      return List.of(WEAR);
    }
  }

  @Test
  void theSoundFamilyAndMethodPass() throws IOException {
    FamilyContract sound = with(SOUND);
    sound.theFileHasNoFaults();
    sound.noFigureLooksMistyped();
    sound.everySizeTakesALightAxisAndNoneAPeakAboveItsMaximum();
    sound.aHarderAxisNeverGetsABetterVerdict();
    sound.anAxisGetsTheSameChecksWhateverCameBefore();
    sound.everyCodeReadsBack();
    sound.theTextsAreComplete();
  }

  @Test
  void aFaultOfFormatMethodOrCodeFailsWithItsPath() throws IOException {
    fails(with("\"maxTorque\": 20", "\"maxTorque\": 5")::theFileHasNoFaults, "sizes[0].maxTorque");
    fails(with("\"test\"", "\"tset\"")::theFileHasNoFaults, "method: There is no method");
    with("TST", "GSP").theFileHasNoFaults();
  }

  @Test
  void aLikelySlipFailsUnlessItIsConfirmed() throws IOException {
    String slipped = FAMILY.replace("\"length\": 50", "\"length\": 60");
    fails(new Subject(slipped, new Method(SOUND, ENGLISH))::noFigureLooksMistyped, "length");
    new Subject(slipped, new Method(SOUND, ENGLISH)) {
      @Override
      protected Set<String> confirmedFigures() {
        return Set.of("sizes[0].length");
      }
    }.noFigureLooksMistyped();
  }

  @Test
  void aMethodThatPassesOrFailsEverythingFails() throws IOException {
    fails(
        with(demanding(axis -> 0))::everySizeTakesALightAxisAndNoneAPeakAboveItsMaximum,
        "Suitable for a peak above T_Kmax");
    fails(
        with(demanding(axis -> 11))::everySizeTakesALightAxisAndNoneAPeakAboveItsMaximum,
        "Unsuitable for a hundredth");
  }

  @Test
  void aMethodThatForgetsTheLoadsPeakFails() throws IOException {
    fails(
        with(demanding(axis -> axis.peakTorque().value()))
            ::everySizeTakesALightAxisAndNoneAPeakAboveItsMaximum,
        "loadPeakTorque=20.2");
  }

  @Test
  void aFactorThatDropsInTheHeatFails() throws IOException {
    Rule rule =
        demanding(
            axis -> {
              double heat = axis.get(Fields.TEMPERATURE).map(Temperature::value).orElse(20.0);
              return peak(axis) * (heat > 40 && heat <= 60 ? 3 : 1);
            });
    fails(with(rule)::aHarderAxisNeverGetsABetterVerdict, "A harder temperature turns UNSUITABLE");
  }

  @Test
  void anOwnFieldThatWorksTheWrongWayRoundFails() throws IOException {
    Rule rule = demanding(axis -> 5 * peak(axis) / axis.get(WEAR).map(Factor::value).orElse(1.0));
    fails(with(rule)::aHarderAxisNeverGetsABetterVerdict, "A harder wear");
  }

  @Test
  void aMethodThatRemembersFails() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    Rule rule = demanding(axis -> peak(axis) + calls.incrementAndGet() / 1000.0);
    fails(with(rule)::anAxisGetsTheSameChecksWhateverCameBefore, "the second time");
  }

  @Test
  void aMethodThatThrowsWithoutItsFieldFailsByName() throws IOException {
    FamilyContract subject = with(demanding(axis -> axis.get(WEAR).orElseThrow().value()));
    assertThatThrownBy(subject::aHarderAxisNeverGetsABetterVerdict)
        .isInstanceOf(MethodFailedException.class)
        .hasMessageContaining("test");
  }

  @Test
  void codesThatRunTogetherOrReadAsAnotherFamilysFail() throws IOException {
    fails(with(" B{loadBore}", "{loadBore}")::everyCodeReadsBack, "TST 1 A520 cannot be read");
    fails(
        with("{family} {size} A{motorBore} B", "GSP 30 F{motorBore} F")::everyCodeReadsBack,
        "GSP 30 F5 F20");
  }

  @Test
  void aCheckOrRemarkWithoutWordsFails() throws IOException {
    fails(
        with((axis, size) -> Check.failed("grip", Message.of("reason.worn", 1)))
            ::theTextsAreComplete,
        "check.grip");
    fails(with(noting(Message.of("reason.torn")))::theTextsAreComplete, "reason.torn");
    fails(with(noting(Message.of("reason.worn")))::theTextsAreComplete, "more placeholders");
  }

  @Test
  void aTranslationThatLosesItsNumberFails() throws IOException {
    Method method = new Method(SOUND, Map.of("reason.worn", "Abgenutzt."));
    fails(new Subject(FAMILY, method)::theTextsAreComplete, "other placeholders in de");
  }

  @Test
  void aFamilyWithNoEnglishToFallBackOnFails() throws IOException {
    fails(with("\"en\"", "\"de\"")::theTextsAreComplete, "texts.en.kind");
  }

  @Test
  void aFormulaWithTooFewOrTooManyOperandsFails() throws IOException {
    Torque one = new Torque(1);
    for (Formula demand :
        List.of(Formula.of(one, "{a} · {b}", one), Formula.of(one, "{a}", one, one))) {
      Rule rule = (axis, size) -> Check.atMost("carry", demand, Formula.of(one, "T"));
      fails(with(rule)::theTextsAreComplete, "one operand for each pair");
    }
  }

  private static double peak(Application axis) {
    return axis.peakTorque().max(axis.loadPeakTorque()).value();
  }

  private static Rule demanding(ToDoubleFunction<Application> torque) {
    return (axis, coupling) ->
        Check.atMost(
            "carry",
            Formula.of(new Torque(torque.applyAsDouble(axis)), "T"),
            Formula.of(coupling.nominalTorque(), "T_KN"));
  }

  private static Rule noting(Message note) {
    return (axis, coupling) -> SOUND.apply(axis, coupling).withNote(note);
  }

  private static FamilyContract with(Rule rule) throws IOException {
    return new Subject(FAMILY, new Method(rule, ENGLISH));
  }

  private static FamilyContract with(String sound, String broken) throws IOException {
    assertThat(FAMILY).contains(sound);
    return new Subject(FAMILY.replace(sound, broken), new Method(SOUND, ENGLISH));
  }

  private static void fails(Executable test, String reason) {
    assertThatThrownBy(test::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(reason);
  }
}
