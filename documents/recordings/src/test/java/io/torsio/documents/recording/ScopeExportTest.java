package io.torsio.documents.recording;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.documents.Refusals;
import io.torsio.quantity.Speed;
import io.torsio.selection.axis.Recording;
import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports are made up, in the exporter's layout. A bar stands for the separator. */
class ScopeExportTest {
  private static final String PREAMBLE =
      """
      Name|Scope Project
      File|C:\\scope\\axis.csv
      Starttime of export|133000000000000000|Samstag, 18. Juni 2022|06:26:40.000
      Endtime of export|133000000000040000|Samstag, 18. Juni 2022|06:26:40.004


      """;

  /** The speed is sampled half as often, so its columns end first. */
  private static final String OWN_TIMES =
      PREAMBLE
          + """
      Name|Act velo|Name|Torque
      SymbolComment||SymbolComment|
      Data-Type|REAL64|Data-Type|REAL64
      ScaleFactor|1|ScaleFactor|1
      Unit|rpm (Speed)|Unit|Ncm (Torque)
      Unit Offset|0|Unit Offset|0

      0|0|0|300
      2|1500|1|300
      4|700|2|-400.5
       | |3|-400.5
       | |4|300
      """;

  private static final String SHARED_TIME =
      PREAMBLE
          + """
      Name|Velo|Torque|Lag
      Unit|rpm (Speed)|Nm (Torque)|(None)

      0|1500|3|77
      4|700|4|88
      """;

  @ParameterizedTest
  @ValueSource(chars = {'\t', ' ', ':', ';', ','})
  void channelsWithTimesOfTheirOwnReadAlikeWithEachSeparatorAndEnd(char separator)
      throws IOException {
    for (String end : List.of("", "EOF")) {
      Trace trace =
          Recordings.read(OWN_TIMES.replace('|', separator) + end, "speedChannel", "Act velo");

      assertThat(trace.recording().samples()).isEqualTo(5);
      assertThat(trace.recording().duration().value()).isCloseTo(0.004, within(1e-12));
      assertThat(trace.recording().peakTorque().value()).isCloseTo(4.005, within(1e-12));
      assertThat(trace.recording().speed()).contains(new Speed(1500));
      assertThat(trace.remarks()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(chars = {'\t', ' ', ':', ';', ','})
  void channelsThatShareATimeKeepTheirUnitsAndValues(char separator) throws IOException {
    String export = SHARED_TIME.replace('|', separator);

    try (TraceFile file = Recordings.open(export)) {
      assertThat(file.channels())
          .map(Channel::toString)
          .containsExactly("Velo [rpm]", "Torque [Nm]", "Lag");
    }
    assertThat(Recordings.read(export).recording().peakTorque().value()).isEqualTo(4);
  }

  @Test
  void aNameThatHoldsTheSeparatorNeverShiftsAChannelOntoItsNeighbour() {
    assertThat(
            refusalOf(
                () ->
                    Recordings.read(
                        SHARED_TIME.replace("Velo", "Act velo").replace('|', ' '),
                        "torqueUnit",
                        "Nm")))
        .contains("export again with tabs");
  }

  @Test
  void aValueMissingBetweenBlanksIsRefused() {
    assertThat(refusalOf(() -> Recordings.read(SHARED_TIME.replace('|', ' ') + "8 5 99")))
        .contains("Line 12", "do not line up");
  }

  @Test
  void decimalCommasAndAHeaderOfNamesAloneAreRead() throws IOException {
    Recording duty =
        Recordings.read(
                "Name\tVelo\tName\tTorque\n0\t1\t0\t1,250\n1\t1\t0,5\t1,125", "torqueUnit", "Nm")
            .recording();

    assertThat(duty.peakTorque().value()).isEqualTo(1.25);
    assertThat(duty.duration().value()).isCloseTo(0.0005, within(1e-12));
  }

  @Test
  void aChannelThatScopeScalesIsPointedOut() throws IOException {
    Trace trace =
        Recordings.read(
            OWN_TIMES.replace("ScaleFactor|1\n", "ScaleFactor|0.1\n").replace('|', '\t'));

    assertThat(trace.remarks())
        .singleElement()
        .extracting(Refusals::line)
        .asString()
        .contains("\"Torque\" has a scale factor");
  }
}
