package io.torsio.documents.recording;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.torsio.documents.Refusals;
import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.selection.axis.Recording;
import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s],Torque [Nm]\n0,3\n0.5,-4\n2,4",
        "Drive 7\n\nZeit;Torque\nms;Ncm\n0;300\n500;−400,0\n2000;400",
        "t_ms\tTorque_%\n0\t150\n500\t-200\n2\u00a0000\t200",
        "Timestamp,Torque (Nm)\n10:00:59,3\n10:00:59.5,-4\n10:01:01,4",
        "Zeit;Torque [Nm]\n31.12.2025 23:59:59,0;3\n31.12.2025 23:59:59,5;-4\n01.01.2026 00:00:01,0;4",
        "Time,Torque [Nm]\n2026-03-29T01:59:59+01:00,3\n2026-03-29T00:59:59.5Z,-4\n2026-03-29T03:00:01+02:00,4"
      })
  void oneRecordingGivesOneDutyHoweverItIsWritten(String text) throws IOException {
    Recording duty = Recordings.read(text).recording();

    assertThat(duty.samples()).isEqualTo(3);
    assertThat(duty.duration().value()).isCloseTo(2, within(1e-9));
    assertThat(duty.peakTorque().value()).isCloseTo(4, within(1e-9));
    // (12.5 · 0.5 + 16 · 1.5)/2 = 15.125
    assertThat(duty.rmsTorque().value()).isCloseTo(Math.sqrt(15.125), within(1e-9));
  }

  @Test
  void aRepeatedTimeColumnServesTheChannelAfterIt() throws IOException {
    assertThat(
            Recordings.read("t [s],Speed,t [s],Torque [Nm]\n0,0,0,1\n1,0,8,1")
                .recording()
                .duration()
                .value())
        .isEqualTo(8);
  }

  @Test
  void aTorquesUnitIsAskedForAndNeverGuessed() throws IOException {
    String text = "Time [s],Torque\n0,10\n1,10";

    assertThat(refusalOf(() -> Recordings.read(text)))
        .startsWith("torqueUnit: The file gives no unit");
    assertThat(Recordings.read(text, "torqueUnit", "lb-in").recording().peakTorque().value())
        .isCloseTo(1.129848, within(1e-6));
  }

  @Test
  void percentNeedsTheRatedTorque() throws IOException {
    try (TraceFile file = Recordings.open("Time [s],Torque [%]\n0,10\n1,10")) {
      assertThat(
              refusalOf(
                  () ->
                      file.read(
                          Map.of("torqueChannel", "torque"),
                          new AxisFigures(0, 0),
                          Language.ENGLISH)))
          .startsWith("ratedTorque: ");
    }
  }

  @Test
  void unitsThatAreAssumedOrOverruledArePointedOut() throws IOException {
    Trace trace =
        Recordings.read(
            "Time,Torque [Nm],n\n0,1,0\n1,1,5", "torqueUnit", "Ncm", "speedChannel", "n");

    assertThat(trace.remarks())
        .extracting(Finding::field)
        .containsExactlyInAnyOrder("torqueUnit", "speedUnit", "timeUnit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.5,1   | Line 4: the time 0.5 is before
      2,inf   | Line 4, column 2: "inf"
      ,2      | Line 4: "" in "Time" is no usable time
      2,1e99  | Line 4, column 2: "1e99"
      2,1,5   | Line 4: It has 3 cells
      """)
  void aBadSampleIsRefusedWithItsLine(String line, String message) {
    assertThat(refusalOf(() -> Recordings.read("Time [s],Torque [Nm]\n0,1\n1,1\n" + line)))
        .contains(message);
  }

  @Test
  void aMissingTimeColumnOrChannelIsRefused() {
    assertThat(refusalOf(() -> Recordings.read("Torque [Nm],Speed\n1,1"))).contains("time column");
    assertThat(refusalOf(() -> Recordings.read("Time,M [Nm],n\n0,1,1")))
        .contains("Choose one of: M [Nm], n");
  }

  @Test
  void aLonePeakIsKeptPointedOutAndSurvivesInTheCurve() throws IOException {
    Trace trace =
        Recordings.read(
            "Time [ms],Torque [Nm]\n"
                + IntStream.range(0, 5000)
                    .mapToObj(ms -> ms + (ms == 3333 ? ",-9" : ",1"))
                    .collect(Collectors.joining("\n")));

    assertThat(trace.recording().peakTorque().value()).isEqualTo(9);
    assertThat(trace.warnings())
        .singleElement()
        .extracting(Refusals::line)
        .asString()
        .contains("3.333 s is a single sample");
    assertThat(trace.curve()).hasSizeLessThanOrEqualTo(800).anyMatch(point -> point.low() == -9);
  }

  @Test
  void aRecordingsThousandsAreNotTakenForDecimals() throws IOException {
    assertThat(duty("t [s];M [Nm];n [rpm]\n0;6,5;900\n1;6;20.000\n").speed().orElseThrow().value())
        .isEqualTo(20_000);
    assertThat(duty("t [s];M [Nm];n [rpm]\n0;6;900\n1;6;20.000\n").speed().orElseThrow().value())
        .isEqualTo(20_000);
    assertThat(duty("t [s],M [Nm],n [rpm]\n0,6.5,900\n1,6,20.000\n").speed().orElseThrow().value())
        .isEqualTo(900);
    assertThatThrownBy(() -> duty("t [s];M [Nm];n [rpm]\n0;3,400;1\n1;6;1\n"))
        .hasMessageContaining("value.ambiguous");
    assertThatThrownBy(() -> duty("t [s];M [Nm];n [rpm]\ns;lb-ft;rpm\n0;3;1\n1;6;1\n"))
        .hasMessageContaining("batch.two-units");
  }

  private static Recording duty(String text) throws IOException {
    return Recordings.read(text, "torqueChannel", "M", "speedChannel", "n").recording();
  }
}
