package io.torsio.documents.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A rated torque of 1.9 Nm is taken to peak at 6.65 Nm. GSP 20 takes a peak of 7.5 Nm and 11,900
 * rpm.
 */
class UnusedColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
Peak torque 25C [Nm]  | 9.4    | peakTorque
Boost torque (cold)   | 9.4    | peakTorque
Boost [Ncm]           | 940    | peakTorque
Jam                   | 9.4 Nm | peakTorque
Haltemoment kurz      | 9.4    | peakTorque
Peak torqe            | 9.4    | peakTorque
Peak                  | 9.4    | peakTorque
Crash Nm              | 9.4    | peakTorque
boost_ncm             | 940    | peakTorque
Overspeed             | 30000  | speed
Rapid [1/min]         | 30000  | speed
Speed at 400 V        | 30000  | speed
""")
  void aColumnThatWouldChangeTheVerdictIsAnErrorUntilItIsMappedOrDismissed(
      String name, String value, String field) throws IOException {
    String table = "Rated torque;" + name + "\n1.9;" + value;

    BatchRun run = BatchRun.of(table);

    assertThat(run.column("status")).containsExactly("error");
    assertThat(run.column("message").get(0)).contains(name + "=" + field, "GSP 20 is not suitable");
    assertThat(run.parts().lines()).hasSize(1);
    assertThat(BatchRun.of(table, name + "=").column("coupling")).containsExactly("GSP 20");
    assertThat(
            BatchRun.of(table, name + "=" + field + (name.endsWith(")") ? " [Nm]" : ""))
                .column("coupling"))
        .doesNotContain("GSP 20");
  }

  @Test
  void aWarningStandsOnceAndInTheRowsThatItBearsOn() throws IOException {
    BatchRun run = BatchRun.of("Peak torque,Boost [Nm],Cable [m]\n6,7,5\n6,9.4,5\n6,,5");

    assertThat(run.warnings()).hasSize(2);
    assertThat(run.column("status")).containsOnly("ok");
    assertThat(run.column("message"))
        .extracting(message -> message.contains("Boost"))
        .containsExactly(false, true, false);
    assertThat(run.column("message")).noneMatch(message -> message.contains("Cable"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Vmax",
        "Weight [kg]",
        "Current at rated power [A]",
        "Motor shaft length",
        "Load",
        "Torque constant [Nm/A]",
        "Speed 2 [mm/s]",
        "Radial 2 [N]"
      })
  void aHintProposesNoFieldOfAnotherDimensionOrMeaning(String name) throws IOException {
    BatchRun run = BatchRun.of("Rated torque," + name + "\n1.9,40");

    assertThat(run.column("status")).containsExactly("ok");
    assertThat(run.warnings()).noneMatch(warning -> warning.contains("looks like"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Qty per machine", "Stück je Maschine", "Quantity/machine", "Q.tà per macchina"})
  void aQuantityForEachMachineIsTheQuantity(String name) throws IOException {
    assertThat(BatchRun.of("Peak torque,Motor shaft,Load shaft," + name + "\n7.16,19,12,4").parts())
        .contains("GSP 20 S,4,");
  }

  @Test
  void anyOtherCountIsWarnedOf() throws IOException {
    assertThat(BatchRun.of("Peak torque,Qty per year\n7,400").warnings())
        .singleElement()
        .asString()
        .contains("looks like quantity");
  }

  /** 750 W at 1400 rpm is 5.12 Nm, and 3.5 times that is more than the 17.5 Nm of GSP 30. */
  @Test
  void anOutputPowerIsTheMotorsPower() throws IOException {
    assertThat(BatchRun.of("Output Power (kW),Rated speed (rpm)\n0.75,1400").column("coupling"))
        .containsExactly("GSP 38");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rated torque;Peak torque 25C [Nm]\n1.9;9.4 / 8.1",
        "Rated torque;Peak torque 25C [Nm]\n1.9;#N/A",
        "Rated torque;Foo;Unit\n1.9;9.4;Nm",
        "Holding torque;Peak torque 25C [Nm]\n1;9.4"
      })
  void aCellThatMayBeThePeakIsNeverPassedOver(String table) throws IOException {
    assertThat(BatchRun.of(table).column("status")).containsExactly("error");
  }

  @Test
  void aColumnThatIsFilledOnlyFarDownIsTriedThere() throws IOException {
    List<String> statuses =
        BatchRun.of("Rated torque;Peak torque 25C [Nm]\n" + "1.9;\n".repeat(1100) + "1.9;9.4")
            .column("status");
    assertThat(statuses.subList(1099, 1101)).containsExactly("ok", "error");
  }
}
