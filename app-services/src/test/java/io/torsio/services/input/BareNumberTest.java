package io.torsio.services.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BareNumberTest {
  private static final InputFields FIELDS = Plugins.onClassPath().fields();
  private static final String SCREW =
      "peakTorque=9.54 mechanism=ball-screw mass=50 lead=10 screwDiameter=20 screwLength=500 velocity=0.2";
  private static final Map<String, String> AXES =
      Map.of(
          "screw",
          SCREW,
          "belt",
          "peakTorque=9.54 mechanism=belt mass=5 wheelDiameter=50",
          "table",
          "mechanism=rotary mass=5 tableDiameter=300 tableSpeed=60 accelerationTime=0.1",
          "move",
          SCREW + " accelerationTime=0.1",
          "struck",
          SCREW + " loadPeakTorque=20 motorInertia=0.0001");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      screw  | motorInertia     | 0.1908 | 1.74    | kg·m² | 1.74 kg·m² cannot be this motor’s rotor; did you mean 1.74 kg·cm²?
      table  | motorInertia     | 1      | 1.01    | kg·m² | 1.01 kg·cm²
      struck | loadInertia      | 0.1    | 24.3    | kg·m² | 24.3 kg·cm²
      struck | extraInertia     | 0.1    | 2       | kg·m² | 2 kg·cm²
      screw  | accelerationTime | 10     | 120     | s     | 120 ms
      move   | moveTime         | 60     | 61      | s     | 61 ms
      move   | cycleTime        | 300    | 1500    | s     | 1500 ms
      screw  | screwDiameter    | 2      | Ø0.04   | mm    | 0.04 m or 0.04 in
      screw  | screwLength      | 20     | 1       | mm    | 1 m or 1 in
      screw  | lead             | 0.2    | 1e-2    | mm    | 0.01 m
      belt   | wheelDiameter    | 4      | 2       | mm    | 2 in
      table  | tableDiameter    | 20     | 0,5     | mm    | 0.5 m
      screw  | velocity         | 10     | 15      | m/s   | 15 m/min or 15 mm/s
      screw  | radial           | 0      | 0.00005 | mm    | 0.00005 m
      screw  | axial            | -0.001 | -0.0003 | mm    | -0.0003 m
      screw  | maxTwist         | 10     | 15      | °     | 15 arcmin
      screw  | linearStiffness  | 10000  | 190000  | N/µm  | 190000 N/mm
      belt   | linearStiffness  | 100    | 500     | N/µm  | 500 N/mm
      """)
  void aNumberOutOfAllProportionNeedsItsUnit(
      String axis, String key, String stillTaken, String slip, String unit, String meant) {
    Field<?> field = FIELDS.find(key).orElseThrow();
    Quantity typed = (Quantity) draft(axis).put(field, slip).value(field).orElseThrow();

    assertThat(outOfProportion(draft(axis).put(field, stillTaken))).isEmpty();
    for (Object bare : List.of(slip, typed.value())) {
      assertThat(refusal(draft(axis).put(field, bare)))
          .startsWith(key + ": ")
          .contains(meant)
          .hasLineCount(1);
    }
    for (Draft withUnit :
        List.of(
            draft(axis).put(field, slip + " " + unit),
            draft(axis).put(FIELDS.reader(field, Language.ENGLISH).inUnit(unit), slip),
            draft(axis).put(field, typed))) {
      assertThat(outOfProportion(withUnit)).containsExactly(key);
    }
  }

  @Test
  void aFrictionAboveOneIsConfirmedInPercent() {
    assertThat(refusal(draft("screw").put(Fields.FRICTION, "1.2")))
        .contains("did you mean 1.2 %?", "\"120 %\"");
    assertThat(outOfProportion(draft("screw").put(Fields.FRICTION, "120 %")))
        .containsExactly("friction");
  }

  @Test
  void aLoadInertiaThatErrsToTheSafeSideIsTaken() {
    Draft draft =
        draft("struck").put(Fields.LOAD_PEAK_TORQUE, "9").put(Fields.LOAD_INERTIA, "24.3");

    assertThat(outOfProportion(draft)).isEmpty();
  }

  @Test
  void slipsComeWithTheOtherFaultsAndCauseNoneOfTheirOwn() {
    Draft draft =
        draft("screw")
            .put(Fields.ACCELERATION_TIME, "120")
            .put(Fields.MOVE_TIME, "1.2")
            .put(Fields.SCREW_LENGTH, "1")
            .put(Fields.MASS, "-1");

    assertThat(refusal(draft).lines())
        .map(line -> line.split(":")[0])
        .containsExactly("mass", "screwLength", "accelerationTime");
  }

  @Test
  void aLoadAloneIsRefusedAndWarnedOfAlike() {
    assertThatThrownBy(draft("screw").put(Fields.SCREW_LENGTH, "1")::load)
        .hasMessageContaining("bare-number");
    assertThat(draft("screw").put(Fields.SCREW_LENGTH, "1 mm").load().warnings())
        .map(Finding::field)
        .containsExactly("screwLength");
  }

  @ParameterizedTest
  @EnumSource
  void aQuantityThatTorsioWritesReadsBackExactlyInEveryLanguage(Language language) {
    for (Field<?> field : FIELDS.all()) {
      for (double number : new double[] {1.125, 0.125, 1e-9, 1 / 3.0, 12.345678901234567, 3000}) {
        Quantity value = field.dimension().of(number);
        if (field.kind() == Field.Kind.QUANTITY && field.faultOf(value).isEmpty()) {
          assertThat(
                  (Object)
                      FIELDS
                          .draft(language)
                          .put(field, FieldReader.asText(value))
                          .value(field)
                          .orElse(null))
              .as(field.key())
              .isEqualTo(value);
        }
      }
    }
  }

  private static Draft draft(String axis) {
    Draft draft = FIELDS.draft(Language.ENGLISH);
    for (String pair : AXES.get(axis).split(" ")) {
      draft.put(FIELDS.find(pair.split("=")[0]).orElseThrow(), pair.split("=")[1]);
    }
    return draft;
  }

  private static List<String> outOfProportion(Draft draft) {
    return draft.application().warnings().stream()
        .filter(warning -> warning.message().key().equals("note.out-of-proportion"))
        .map(Finding::field)
        .toList();
  }

  private static String refusal(Draft draft) {
    return catchThrowableOfType(InvalidInputException.class, draft::application).faults().stream()
        .map(fault -> fault.field() + ": " + Texts.of(Language.ENGLISH).get(fault.message()))
        .collect(Collectors.joining("\n"));
  }
}
