package io.torsio.documents.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.services.spi.Trace;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes that exports have in the field. The rated torque is 2 Nm, and the lead 10 mm. */
class RealExportsTest {
  @ParameterizedTest
  @CsvSource({
    "degrees/s,720,120",
    "mm/s,250,1500",
    "m/min,15,1500",
    "m/s,1.250,7500",
    "rad·s⁻¹,3.14159265,30"
  })
  void aSpeedInAnyUnitBecomesTheMotors(String unit, String value, double rpm) throws IOException {
    Trace trace =
        Recordings.read(
            "Time (s),Feed (" + unit + "),Torque (Nm)\n0,0,0\n1," + value + ",3\n",
            "speedChannel",
            "Feed");

    assertThat(trace.recording().speed().orElseThrow().value()).isCloseTo(rpm, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"%,300%", "%,300 %", "% of rated,300", "% Nennmoment,300%"})
  void aShareOfTheRatedTorqueMayHaveItsSignInEveryCell(String unit, String value)
      throws IOException {
    assertThat(
            Recordings.read("Time [ms],Torque [" + unit + "]\n0,0\n10," + value + "\n")
                .recording()
                .peakTorque()
                .value())
        .isCloseTo(6, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "000", "000000"})
  void aCountSince1970ShowsItsUnitByItsSize(String zeros) throws IOException {
    Trace trace =
        Recordings.read(
            "timestamp,Torque [Nm]\n1750000000000?,1\n1750000000080?,2.6\n".replace("?", zeros));

    assertThat(trace.recording().duration().value()).isCloseTo(0.08, within(1e-6));
    assertThat(Recordings.remarks(trace)).contains("since 1970");
  }

  @Test
  void anIndexIsPartOfTheName() throws IOException {
    Trace trace =
        Recordings.read(
            "Time [s],effort[0],effort[1]\n0,1,2\n1,1,4\n",
            "torqueChannel",
            "effort[1]",
            "torqueUnit",
            "Nm");

    assertThat(trace.recording().peakTorque().value()).isEqualTo(4);
    assertThat(trace.remarks()).isEmpty();
    assertThat(trace.unread()).containsExactly("effort[0]");
  }

  @Test
  void halscopeStatesItsPeriodInTheFirstLine() throws IOException {
    Trace trace =
        Recordings.read(
            "# Sampling period is 500000 ns\nTorque;vel\n0.5;0\n2.6;3\n0.4;6\n",
            "torqueUnit",
            "Nm");

    assertThat(trace.recording().peakTorque().value()).isEqualTo(2.6);
    assertThat(trace.recording().duration().value()).isCloseTo(0.001, within(1e-12));
  }

  @Test
  void aScope2ExportOfOneChannelKeepsItsName() throws IOException {
    String export =
        "Name\tScope\nFile\tx.csv\nStartRecord\t1300\nEndRecord\t1301\n\n\nName\tTorque\nNetId\t1.2.3.4.1.1\nScaleFactor\t1,000\n\n0\t1,5\n1\t2,5\n";

    Trace trace = Recordings.read(export, "torqueUnit", "Nm");

    assertThat(trace.recording().peakTorque().value()).isEqualTo(2.5);
    assertThat(trace.remarks()).isEmpty();
  }
}
