package io.torsio.services.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Quantity;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import io.torsio.services.Plugins;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedValueTest {
  private static final InputFields FIELDS = Plugins.onClassPath().fields();

  @ParameterizedTest
  @CsvFileSource(
      resources = "/printed-values.tsv",
      delimiter = '\t',
      quoteCharacter = '\0',
      numLinesToSkip = 1)
  void aValueIsReadAsPrintedOrRefusedForItsReason(String key, String typed, String expected) {
    Field<?> field = FIELDS.find(key).orElseThrow();
    Draft draft = draft().put(field, typed);

    if (expected.startsWith("value.")) {
      assertThat(draft.faultsSoFar())
          .as(typed)
          .map(fault -> fault.message().key())
          .containsExactly(expected);
    } else {
      assertThat(draft.faultsSoFar()).as(typed).isEmpty();
      assertThat(valueOf(draft, field))
          .as(typed)
          .isCloseTo(Double.parseDouble(expected), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "peakTorque, N・m, 7, 7",
    "peakTorque, oz/in, 269, 1.899557",
    "lead, mm/rev, 5, 5",
    "lead, TPI, 5, 5.08",
    "lead, TPI, 4 mm, 4",
    "startsPerHour, times/min, 20, 1200",
    "mass, kgf, ca. 50, 50"
  })
  void aColumnMayHaveTheSameUnits(String key, String unit, String cell, double expected) {
    Field<?> field = FIELDS.find(key).orElseThrow();

    assertThat(QuantityReader.isUnit(unit)).isTrue();
    assertThat(QuantityReader.isUnit(unit, field.dimension())).isTrue();
    assertThat(valueOf(draft().put(column(field, unit), cell), field))
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "loadInertia, kgf·m², gd2",
    "loadInertia, GD² kg·m², gd2",
    "loadInertia, ×10⁻⁴ kg·m² (GD2), gd2",
    "motorShaft, TPI, lead-only"
  })
  void aUnitThatMustNotBeOverlookedIsKnownAndRefused(String key, String unit, String reason) {
    assertThat(QuantityReader.isUnit(unit)).isTrue();
    assertThatThrownBy(() -> column(FIELDS.find(key).orElseThrow(), unit))
        .hasMessageContaining("value." + reason);
  }

  @Test
  void aSymbolBeforeABracketIsNoPrefixOfTheUnit() {
    assertThat(List.of("M (Nm)", "k [Nm/rad]", "m (m)")).noneMatch(QuantityReader::isUnit);
  }

  @Test
  void unitsThatAgreeOnlyInTheirNumberAreNotTheSame() {
    assertThat(column(Fields.LEAD, "TPI").hasUnitOf(column(Fields.LEAD, "in"))).isFalse();
    assertThat(column(Fields.PEAK_TORQUE, "%").hasUnitOf(column(Fields.PEAK_TORQUE, "Nm")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ca. 1.74", "~1.74", "1.74*", "1.74¹⁾", "1.74 (1.74)", "1.74 typ."})
  void noAdditionPassesForTheUnitOfAnImplausibleNumber(String typed) {
    Draft draft = draft().put(Fields.PEAK_TORQUE, 9.54).put(Fields.MOTOR_INERTIA, typed);

    assertThatThrownBy(draft::application).hasMessageContaining("input.bare-rotor");
  }

  @Test
  void aQualifiedNumberShowsAndFollowsItsTablesDecimalMark() {
    FieldReader reader = FIELDS.reader(Fields.PEAK_TORQUE, Language.ENGLISH);

    assertThat(reader.decimalMarkOf("max. 0,5")).contains(',');
    assertThat(reader.decimalMarkOf("ca. 1,273")).isEmpty();
    assertThat(valueOf(draft().put(reader.inTable(','), "ca. 1,273*"), Fields.PEAK_TORQUE))
        .isEqualTo(1.273);
  }

  @Test
  void aPeakInPercentIsThatShareOfTheRatedTorque() {
    Draft rated = draft().put(Fields.RATED_TORQUE, "2.5 Nm");
    FieldReader percent = column(Fields.PEAK_TORQUE, "%");

    assertThat(
            List.of(
                rated.copy().put(Fields.PEAK_TORQUE, "300 %"),
                rated.copy().put(Fields.PEAK_TORQUE, "max. 300％*"),
                rated.copy().put(column(Fields.PEAK_TORQUE, "lb-in"), "300%"),
                rated.copy().put(percent, 300.0),
                rated.copy().put(percent, "ca. 300"),
                rated.copy().put(percent, "7.5 Nm")))
        .map(draft -> draft.application().get(Fields.PEAK_TORQUE).orElseThrow().value())
        .containsOnly(7.5);
  }

  @Test
  void aPeakInPercentNeedsARatedTorqueOnlyOnceTheAxisIsComplete() {
    Draft draft = draft().put(Fields.PEAK_TORQUE, "300 %");

    assertThat(draft.faultsSoFar()).isEmpty();
    assertThat(faultsOf(draft))
        .map(fault -> fault.message().key())
        .containsExactly("input.share-needs-rated");
    assertThat(faultsOf(draft.put(Fields.RATED_TORQUE, "x")))
        .map(Finding::field)
        .containsExactly("ratedTorque");
    assertThat(faultsOf(draft.put(Fields.RATED_TORQUE, "-1")))
        .map(Finding::field)
        .containsExactly("ratedTorque");
  }

  @Test
  void twoValuesThatDisagreeAreBothNamed() {
    Finding fault = faultsOf(draft().put(Fields.PEAK_TORQUE, "7.16 (8.4) Nm")).get(0);

    assertThat(Texts.of(Language.ENGLISH).get(fault.message())).contains("7.16 Nm and 8.4 Nm");
  }

  private static Draft draft() {
    return FIELDS.draft(Language.ENGLISH);
  }

  private static FieldReader column(Field<?> field, String unit) {
    return FIELDS.reader(field, Language.ENGLISH).inUnit(unit);
  }

  private static double valueOf(Draft draft, Field<?> field) {
    return ((Quantity) draft.value(field).orElseThrow()).value();
  }

  private static List<Finding> faultsOf(Draft draft) {
    return catchThrowableOfType(InvalidInputException.class, draft::application).faults();
  }
}
