package io.torsio.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.CodeForm;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.file.FamilyFiles;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.quantity.Length;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderCodesTest {
  private static final Catalog CATALOG = FamilyFiles.builtInCatalog();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GSP 30 F20 F30     | GSP 30 F20 F30   | COMPLETE    | 1 GSP 30 MF 20, 1 GSP 30 MF 30, 1 GSP 30 S
      GSP-30-F12,7-F20   | GSP 30 F12.7 F20 | COMPLETE    | 1 GSP 30 MF 12.7, 1 GSP 30 MF 20, 1 GSP 30 S
      GSP 030 F20.0 F020 | GSP 30 F20 F20   | COMPLETE    | 2 GSP 30 MF 20, 1 GSP 30 S
      gsp30mf20          | GSP 30 MF 20     | HUB         | 1 GSP 30 MF 20
      GSP 16 MF 15.875   | GSP 16 MF 15.875 | HUB         | 1 GSP 16 MF 15.875
      GSP–30 M           | GSP 30 M         | PILOT_HUB   | 1 GSP 30 M
      gsp 30 s           | GSP 30 S         | ELEMENT     | 1 GSP 30 S
      GSP 30             | GSP 30           | DESIGNATION | 2 GSP 30 M, 1 GSP 30 S
      GSM20              | GSM 020          | COMPLETE    | 1 GSM 020
      gsmc-015           | GSMC 015         | COMPLETE    | 1 GSMC 015
      """)
  void everyFormIsReadLeniently(String typed, String canonical, CodeForm form, String parts) {
    OrderCode code = read(typed);

    assertThat(code.text()).isEqualTo(canonical);
    assertThat(code).hasToString(canonical);
    assertThat(code.form()).isEqualTo(form);
    assertThat(parts(code)).isEqualTo(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GPS 30 F20 F30    | 1  | ''                               | code.unknown-family [[GSP, GSM, GSMC]]
      GSMX 020          | 1  | ''                               | code.unknown-family [[GSP, GSM, GSMC]]
      GSM/C 020         | 4  | ''                               | code.unknown-size [GSM, [15, 20, 25]]
      hello             | 1  | ''                               | code.unknown-family [[GSP, GSM, GSMC]]
      GSP 37 F20 F30    | 5  | [GSP 30 F20 F30, GSP 38 F20 F30] | code.unknown-size [GSP, [16, 20, 30, 38, 45]]
      2x GSP 37 F20 F35 | 8  | GSP 38 F20 F35                   | code.unknown-size [GSP, [16, 20, 30, 38, 45]]
      GSM 024           | 5  | [GSM 020, GSM 025]               | code.unknown-size [GSM, [15, 20, 25]]
      GSP               | 4  | ''                               | code.unknown-size [GSP, [16, 20, 30, 38, 45]]
      GSP F20 F12       | 5  | ''                               | code.unknown-size [GSP, [16, 20, 30, 38, 45]]
      GSP 20 F25 F12    | 9  | GSP 30 F25 F12                   | code.bore-outside [GSP 20, 8.0, 20.0]
      GSP 20 MF 25      | 11 | ''                               | code.bore-outside [GSP 20, 8.0, 20.0]
      GSP 45 MF 46      | 11 | ''                               | code.bore-outside [GSP 45, 14.0, 45.0]
      GSMC 020 Ø19 Ø28  | 15 | GSMC 025 Ø19 Ø28                 | code.bore-outside-pilot [GSMC 020, 7.5, 25.0]
      GSP 30 MF 12.7004 | 11 | ''                               | code.bore-decimals
      GSM 020 F12       | 9  | ''                               | code.unknown-form [GSM 020, [GSM 020, GSM 020 Ø… Ø…]]
      GSM 020 Ø9/16     | 11 | ''                               | code.unknown-form [GSM 020, [GSM 020, GSM 020 Ø… Ø…]]
      GSM 020 10 12     | 14 | GSM 020 Ø10 Ø12                  | code.unknown-form [GSM 020, [GSM 020, GSM 020 Ø… Ø…]]
      GSP 30 F20        | 11 | ''                               | code.unknown-form [GSP 30, [GSP 30, GSP 30 F… F…, GSP 30 MF …, GSP 30 M, GSP 30 S]]
      GSP 30 F20 G30    | 12 | GSP 30 F20 F30                   | code.unknown-form [GSP 30, [GSP 30, GSP 30 F… F…, GSP 30 MF …, GSP 30 M, GSP 30 S]]
      Balg für GSP 30   | 1  | ''                               | code.unknown-front [Balg für]
      SERVOMATE GSP 30  | 1  | ''                               | code.unknown-front [SERVOMATE]
      SERVOPLUS 20 / GSP 30 | 1 | ''                            | code.unknown-front [SERVOPLUS 20 /]
      """)
  void aFaultyCodeGetsItsPlaceTheChoicesAndWhatIsNear(
      String typed, int place, String nearest, String reason) {
    List<Object> said = refusal(typed).arguments();

    assertThat(said.get(1)).isEqualTo(place);
    assertThat(said.get(2)).hasToString(reason);
    assertThat(said.size() > 3 ? said.get(3) : "").hasToString(nearest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2x GSP 38 F19 F24                   | 2x                       | GSP 38 F19 F24
      2xGSP38F19F24                       | 2x                       | GSP 38 F19 F24
      1 × GSP 30 MF 20                    | 1 ×                      | GSP 30 MF 20
      Pos. 10 2 Stk. GSP 30 F12,7 F20     | Pos. 10 2 Stk.           | GSP 30 F12.7 F20
      SERVOPLUS GSP 30 F20 F30            | SERVOPLUS                | GSP 30 F20 F30
      3 pz SIT SERVOMATE® GSM 020         | 3 pz SIT SERVOMATE®      | GSM 020
      GSP 30 F20/F30                      | ''                       | GSP 30 F20 F30
      GSP 30 Ø30 Ø20                      | ''                       | GSP 30 F30 F20
      GSMC 020 Ø20 Ø19                    | ''                       | GSMC 020 Ø20 Ø19
      gsmc20, ⌀12,7 mm / ø15.875mm        | ''                       | GSMC 020 Ø12.7 Ø15.875
      GSMC 020 dia.19 dia.20              | ''                       | GSMC 020 Ø19 Ø20
      """)
  void aLineOfADeliveryNoteIsRead(String typed, String front, String line) {
    assertThat(read(typed).line()).isEqualTo(line);
    assertThat(read(typed).front()).isEqualTo(front);
  }

  @Test
  void aShaftThatDoesNotFitIsNamedWithTheRange() {
    InvalidInputException refused =
        catchThrowableOfType(
            InvalidInputException.class,
            () -> OrderCode.forShafts(coupling("GSP 20"), new Length(19), new Length(21)));

    assertThat(refused.faults()).map(Finding::field).containsExactly("loadShaft");
    assertThat(refused).hasMessageContaining("code.bore-outside [GSP 20, 8.0, 20.0]");
  }

  @Test
  void aSpaceInsideANumberIsNotReadAway() {
    assertThat(refusal("GSP 30 MF 2 0").arguments().get(1)).isEqualTo(13);
  }

  @Test
  void aLetterIsNoBore() {
    assertThat(refusal("GSP 30 MF X").arguments().get(1)).isEqualTo(11);
  }

  @Test
  void aCodeIsCompleteOnceItHasEveryBoreThatItCarries() {
    Length bore = new Length(19);

    assertThat(OrderCode.of(coupling("GSP 20"), bore, bore).map(OrderCode::form))
        .contains(CodeForm.COMPLETE);
    assertThat(OrderCode.of(coupling("GSP 20"), null, bore).map(OrderCode::form))
        .contains(CodeForm.DESIGNATION);
    assertThat(OrderCode.of(coupling("GSM 020"), null, null).map(OrderCode::form))
        .contains(CodeForm.COMPLETE);
  }

  @Test
  void anEmptyOrEndlessCodeIsRefused() {
    assertThat(refusal(" - ").key()).isEqualTo("code.empty");
    assertThat(refusal("G".repeat(200)).key()).isEqualTo("code.nothing-near");
    assertThat(refusal("G".repeat(201)).key()).isEqualTo("code.too-long");
  }

  @Test
  void boresBelongToTheirSideOrTheirHub() {
    OrderCode whole = read("GSP 30 F20 F30");
    OrderCode hub = read("GSP 30 MF 20");

    assertThat(whole.motorBore()).contains(new Length(20));
    assertThat(whole.loadBore()).contains(new Length(30));
    assertThat(whole.hubBore()).isEmpty();
    assertThat(hub.hubBore()).contains(new Length(20));
    assertThat(hub.motorBore()).isEmpty();
    assertThat(hub.coupling().designation()).isEqualTo("GSP 30");
  }

  @Test
  void aSideWithoutAShaftGetsAPilotHubAndNoCompleteCode() {
    OrderCode code = OrderCode.of(coupling("GSP 20"), new Length(19), null).orElseThrow();

    assertThat(code.form()).isEqualTo(CodeForm.DESIGNATION);
    assertThat(parts(code)).isEqualTo("1 GSP 20 MF 19, 1 GSP 20 M, 1 GSP 20 S");
    assertThat(parts(OrderCode.of(coupling("GSP 20"), null, new Length(19)).orElseThrow()))
        .isEqualTo("1 GSP 20 M, 1 GSP 20 MF 19, 1 GSP 20 S");
  }

  @Test
  void aDiscCouplingKeepsItsBoresBesideTheCode() {
    OrderCode code =
        OrderCode.of(coupling("GSM 020"), new Length(19), new Length(16)).orElseThrow();
    OrderCode same =
        OrderCode.of(coupling("GSM 020"), new Length(19), new Length(16)).orElseThrow();
    OrderCode other =
        OrderCode.of(coupling("GSM 020"), new Length(19), new Length(14)).orElseThrow();

    assertThat(code.text()).isEqualTo("GSM 020");
    assertThat(code)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(other)
        .doesNotHaveSameHashCodeAs(other);
    assertThat(OrderCode.of(coupling("GSM 020"), null, null).orElseThrow().form())
        .isEqualTo(CodeForm.COMPLETE);
  }

  @Test
  void noCodeIsWrittenForABoreThatIsNotMade() {
    assertThat(OrderCode.of(coupling("GSP 20"), new Length(20.001), new Length(12))).isEmpty();
    assertThat(OrderCode.of(coupling("GSP 20"), new Length(12), new Length(7.999))).isEmpty();
    assertThat(OrderCode.of(coupling("GSM 020"), new Length(7.5), null)).isEmpty();
  }

  @Property(seed = "740", tries = 300)
  void everyCodeWrittenReadsBack(
      @ForAll @IntRange(max = 10) int size,
      @ForAll @IntRange(min = 140_000, max = 160_000) int motor,
      @ForAll @IntRange(min = 140_000, max = 160_000) int load) {
    Coupling coupling = CATALOG.couplings().get(size);
    OrderCode written =
        OrderCode.of(coupling, new Length(motor / 1e4), new Length(load / 1e4)).orElseThrow();

    assertThat(read("2 × " + written.line())).isEqualTo(written);
    assertThat(read(written.text()).coupling()).isSameAs(coupling);
    assertThat(read(written.text()).text())
        .isEqualTo(written.text())
        .doesNotContainPattern("\\.\\d{4}|\\.\\d*0\\b");
    for (Part part : written.parts()) {
      assertThat(read(part.code().text()).hubBore()).isEqualTo(part.code().hubBore());
    }
  }

  private static OrderCode read(String code) {
    return OrderCodes.of(CATALOG).read(code);
  }

  private static Coupling coupling(String designation) {
    return read(designation).coupling();
  }

  private static String parts(OrderCode code) {
    return String.join(
        ", ", code.parts().stream().map(part -> part.quantity() + " " + part.code()).toList());
  }

  private static Message refusal(String typed) {
    return catchThrowableOfType(InvalidInputException.class, () -> read(typed))
        .faults()
        .get(0)
        .message();
  }
}
