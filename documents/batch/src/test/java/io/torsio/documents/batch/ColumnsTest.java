package io.torsio.documents.batch;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      peakTorque              | 6
      --peak-torque           | 6
      T_AS                    | 6
      MAX. TORQUE             | 6
      Peak torque (T_AS)      | 6
      Spitzenmoment in Ncm    | 600
      Coppia di picco [mNm]   | 6000
      peak_torque_Ncm         | 600
      Peak torque (10⁻² Nm)   | 600
      Peak torque [Ncm]       | 6 Nm
      """)
  void aColumnIsKnownByAnyOfItsNamesAndKeepsItsUnit(String header, String sixNewtonMetres)
      throws IOException {
    assertThat(BatchRun.of("id;" + header + "\nx;" + sixNewtonMetres).column("utilisation"))
        .containsExactly("0.8");
  }

  @ParameterizedTest
  @CsvSource({"Ncm,600", "[Ncm],600", "in Ncm,600", "-,6"})
  void aRowOfUnitsIsNoAxis(String unit, String value) throws IOException {
    assertThat(BatchRun.of("id,peakTorque\n," + unit + "\nx," + value).column("utilisation"))
        .containsExactly("0.8");
  }

  @Test
  void unitsThatDisagreeOrDoNotFitRefuseTheFile() {
    assertThat(refusalOf(() -> BatchRun.of("Peak torque [Nm],Speed [kg]\nlb-in,\n6,3000")))
        .contains("two units, Nm and lb-in", "Speed [kg]: ");
  }

  @Test
  void theTablesOtherNumbersDecideWhatThreeDigitsAfterAMarkMean() throws IOException {
    assertThat(BatchRun.of("peakTorque;radial\n6,000;0,01").column("coupling"))
        .containsExactly("GSP 20");
    assertThat(BatchRun.of("peakTorque;radial\n6.000;0,01").column("status"))
        .containsExactly("none");
    assertThat(BatchRun.of("peakTorque;radial\n6,000;0").column("status")).containsExactly("error");
  }

  @Test
  void aColumnThatLooksLikeAFieldGetsAWarningAndANoteDoesNot() throws IOException {
    BatchRun run = BatchRun.of("peakTorque,Raidal,Stall [Nm],Supplier,Motor\n6,5 mm,9,Acme,750 W");

    assertThat(run.warnings()).hasSize(2);
    assertThat(run.warnings().get(0)).contains("Raidal", "looks like radial");
    assertThat(run.warnings().get(1)).contains("Stall [Nm]", "not used");
    assertThat(run.column("Supplier")).containsExactly("Acme");
  }

  @Test
  void twoColumnsForOneFieldAreRefusedUntilOneIsSetAside() throws IOException {
    String table = "Peak torque,Max torque\n6,110";

    assertThat(refusalOf(() -> BatchRun.of(table)))
        .contains("Both \"Peak torque\" and \"Max torque\"");
    assertThat(BatchRun.of(table, "Max torque=").column("coupling")).containsExactly("GSP 20");
  }

  @Test
  void aMappedColumnHasItsOwnUnitOrTheOneInTheMap() throws IOException {
    assertThat(BatchRun.of("Mk [Ncm]\n600", "Mk=peakTorque").column("utilisation"))
        .containsExactly("0.8");
    assertThat(BatchRun.of("Mk\n600", "mk=peakTorque [Ncm]").column("utilisation"))
        .containsExactly("0.8");
  }

  @Test
  void everyFaultOfAMapIsNamed() {
    assertThat(refusalOf(() -> BatchRun.of("a,b\n6,1", "a", "c=speed", "b=colour")))
        .contains("no equals sign", "no column \"c\"", "no field \"colour\"", "peak torque");
  }

  @Test
  void aTableWithoutAHeaderIsRefused() {
    assertThat(refusalOf(() -> BatchRun.of("6,3000\n7,3000"))).contains("No row names a field");
  }
}
