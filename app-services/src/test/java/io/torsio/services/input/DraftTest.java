package io.torsio.services.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.AngularError;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DraftTest {
  private static final InputFields FIELDS = Plugins.onClassPath().fields();

  @ParameterizedTest
  @CsvFileSource(
      resources = "/quantities.tsv",
      delimiter = '\t',
      quoteCharacter = '\0',
      numLinesToSkip = 1)
  void everyKindOfSpellingIsReadOrRefused(String key, String typed, String expected) {
    Field<?> field = FIELDS.find(key).orElseThrow();
    Draft draft = FIELDS.draft(Language.ENGLISH).put(field, typed);

    if (expected.startsWith("refused")) {
      assertThat(draft.faultsSoFar()).map(Finding::field).containsExactly(key);
    } else {
      assertThat(((Quantity) draft.value(field).orElseThrow()).value())
          .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "loadType, Ungleichmäßig, non-uniform",
    "loadType, UNGLEICHMAESSIG, non-uniform",
    "loadType, con urti, impact",
    "loadType, Non Uniform, non-uniform",
    "driveType, Werkzeugmaschine, machine-tool",
    "mechanism, cremagliera, rack",
    "sporadicPeaks, Ja, true",
    "sporadicPeaks, sì, true",
    "sporadicPeaks, Si, true",
    "sporadicPeaks, FALSCH, false",
    "sporadicPeaks, 0, false",
    "sporadicPeaks, -1, ",
    "sporadicPeaks, maybe, "
  })
  void choicesAreReadInAllThreeLanguages(String key, String typed, String id) {
    Field<?> field = FIELDS.find(key).orElseThrow();

    assertThat(
            FIELDS
                .draft(Language.ENGLISH)
                .put(field, typed)
                .value(field)
                .map(Object::toString)
                .orElse(null))
        .isEqualTo(id);
  }

  @Test
  void unreadableUnknownAndForbiddenValuesAreReportedTogetherAndOnce() {
    Draft draft =
        FIELDS
            .draft(Language.ENGLISH)
            .put(Fields.PEAK_TORQUE, "7 kg")
            .put(Fields.SPEED, -5.0)
            .put(Fields.MECHANISM, "lever")
            .put(Fields.MASS, "5");
    draft.field("raidal");
    Texts texts = Texts.of(Language.ENGLISH);

    assertThat(catchThrowableOfType(InvalidInputException.class, draft::application).faults())
        .map(fault -> fault.field() + ": " + texts.get(fault.message()))
        .containsExactly(
            "raidal: There is no such field. Did you mean \"radial\"?",
            "mechanism: \"lever\" is not a choice here. Choose one of: ball-screw, belt, rack, rotary, lead-screw, conveyor.",
            "peakTorque: \"7 kg\" is a mass, but a torque is needed, such as 7.16 Nm or 63 lb-in.",
            "speed: -5 rpm is not allowed. It must be at least 0 rpm.");
  }

  @Test
  void aPositionErrorTakesItsDimensionFromTheMechanism() {
    Draft draft =
        FIELDS
            .draft(Language.ENGLISH)
            .put(Fields.MAX_POSITION_ERROR, "0.5 arcmin")
            .put(Fields.PEAK_TORQUE, 1.0)
            .put(Fields.MASS, 1.0);

    assertThat(
            draft
                .copy()
                .put(Fields.MECHANISM, "rotary")
                .put(Fields.TABLE_DIAMETER, 99.0)
                .application()
                .get(Fields.MAX_POSITION_ERROR))
        .contains(new AngularError(30));
    assertThatThrownBy(
            draft.put(Fields.MECHANISM, "belt").put(Fields.WHEEL_DIAMETER, 99.0)::application)
        .hasMessageContaining("value.wrong-dimension");
  }

  @Test
  void everyFieldAndChoiceHasItsWords() {
    Texts texts = FIELDS.texts(Language.ENGLISH, UnitSystem.METRIC);
    for (Field<?> field : FIELDS.all()) {
      assertThat(texts.find("field." + field)).as(field.key()).isPresent();
      assertThat(texts.find("hint." + field)).as(field.key()).isPresent();
      assertThat(FIELDS.find(InputFields.flag(field.key()))).contains(field);
      if (field.kind() == Field.Kind.CHOICE) {
        assertThat(field.choices())
            .allMatch(choice -> texts.find("choice." + field + "." + choice).isPresent());
      }
    }
  }
}
