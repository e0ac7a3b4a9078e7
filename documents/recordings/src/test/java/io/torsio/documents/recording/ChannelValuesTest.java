package io.torsio.documents.recording;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.i18n.Language;
import io.torsio.selection.axis.Recording;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelValuesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s]   Torque [Nm]   Motor speed\n     0             3    0\n     2          -4.5   10\n",
        "Axis X\n# t[s] Torque [Nm] n (rpm)\n0 3 0\n2 -4,5 10\n",
        "Time  Torque\n[s] [Nm]\n----  ------\n0     3\n2     -4.5\n",
        "Time stamp  Torque [Nm]\n2026-03-01 10:00:00  3\n2026-03-01 10:00:02  -4.5\n",
        "t [s]  n     Torque [Nm]\n0      100   3\n2            -4.5\n",
        "t [s],Torque [0.1%]\n0,1500\n2,-2250\n",
        "t [250 ms];Torque [1/10 Nm]\n0;30\n8;-45\n",
        "t;Torque\ns;0,01 Nm\n0;300\n2;-450\n",
        "t [s];Torque 0.1 Nm\n0;30\n2;-45\n",
        "t [s];Torque [Nm]\n0 s;3 Nm\n2000 ms;-450 Ncm\n"
      })
  void alignedColumnsAndScaledUnitsGiveOneDuty(String text) throws IOException {
    Recording duty = Recordings.read(text).recording();

    assertThat(duty.samples()).isEqualTo(2);
    assertThat(duty.duration().value()).isEqualTo(2);
    assertThat(duty.peakTorque().value()).isCloseTo(4.5, within(1e-9));
  }

  @Test
  void aValueBetweenBlanksThatFitsNoColumnIsRefused() {
    assertThat(refusalOf(() -> Recordings.read("t[s] n Torque[Nm]\n0 100 3\n2 4\n3 1 1\n")))
        .contains("Line 3: It has 2 values for 3 columns");
  }

  @Test
  void aSpeedsThousandsShowThoseOfTheTorque() throws IOException {
    assertThat(peak(Recordings.sample("thousands-points-recording.csv"), "torqueChannel", "Moment"))
        .isEqualTo(15);
  }

  @Test
  void theLanguageDecidesWhatTheFileDoesNotAndThatIsSaid() throws IOException {
    String text = "t [s];Torque [Nm]\n0;1\n1;1,500\n";
    Trace german = Recordings.read(text.getBytes(UTF_8), Language.GERMAN);

    assertThat(german.recording().peakTorque().value()).isEqualTo(1.5);
    assertThat(Recordings.remarks(german)).contains("Line 3: \"1,500\" is read as 1.5");
    assertThat(refusalOf(() -> peak(text))).contains("Line 3", "could be");
    assertThat(peak(text, "torqueUnit", "oz-in")).isCloseTo(10.59, within(0.01));
  }

  @Test
  void aSlowerChannelsEmptyCellsAreNotZeros() throws IOException {
    Trace trace = Recordings.read("t [s],Torque [Nm],n\n0,4,1\n1,,1\n2,4,1\n");

    assertThat(trace.recording().rmsTorque().value()).isEqualTo(4);
    assertThat(Recordings.remarks(trace)).contains("empty cells (1, the first in line 3)");
    assertThat(refusalOf(() -> peak("t [s],Torque [Nm],n\n0,4,\n1,4,\n", "speedChannel", "n")))
        .contains("\"n\" has no samples");
  }

  @ParameterizedTest
  @CsvSource({
    "A, 1.5, 6",
    "mA, 1.5 Nm/A, 0.006",
    "0.1 A, 150 Ncm/A, 0.6",
    "Arms, 1 Nm/Apk, 5.657",
    "A, 1 Nm/Arms, 4"
  })
  void aCurrentTimesTheTorqueConstantIsATorque(String unit, String constant, double torque)
      throws IOException {
    assertThat(peak("t [s],Torque [" + unit + "]\n0,1\n1,-4\n", "torqueConstant", constant))
        .isCloseTo(torque, within(1e-3));
  }

  @Test
  void aTorqueConstantGoesWithACurrentAndNothingElse() {
    String text = "t [s],Torque [A]\n0,1\n1,-4\n";

    assertThat(refusalOf(() -> peak(text))).startsWith("torqueConstant: \"Torque\" is a current");
    assertThat(refusalOf(() -> peak(text.replace("[A]", "[Nm]"), "torqueConstant", "2")))
        .contains("no current");
    assertThat(refusalOf(() -> peak(text, "torqueConstant", "60 V/krpm")))
        .contains("no torque constant");
  }

  @Test
  void aStatedEncodingGivesTheChannelsTheirNames() throws IOException {
    byte[] bytes = "t [s],トルク [Nm]\n0,1\n1,4\n".getBytes(Charset.forName("Shift_JIS"));

    assertThat(
            Recordings.read(
                    bytes, Language.ENGLISH, "torqueChannel", "トルク", "encoding", "Shift_JIS")
                .recording()
                .samples())
        .isEqualTo(2);
  }

  private static double peak(String text, String... options) throws IOException {
    return Recordings.read(text, options).recording().peakTorque().value();
  }

  @ParameterizedTest
  @CsvSource({"'t [s],Torque x10 [Nm]', Torque x10", "'Scale,10/t [s],Torque [Nm]', Torque"})
  void aScaleThatIsNoPartOfAUnitIsPointedOut(String head, String channel) throws IOException {
    Trace trace =
        Recordings.read(
            head.replace('/', '\n') + "\n0,1\n1,1\n", RecordingRequest.TORQUE_CHANNEL, channel);

    assertThat(Recordings.remarks(trace)).contains("may give a scale");
  }
}
