package io.torsio.documents.recording;

import static io.torsio.documents.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeColumnTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      00:59.5                     | 01:01.5
      9:59:59                     | 10:00:01
      10:00                       | 10:00:02
      09:59:58                    | 10:00
      23:59:59                    | 00:00:01
      10:00:00:250                | 10:00:02:250
      2026/02/28 23:59:59         | 2026/03/01 00:00:01
      2026-03-01T10:00:00+0100    | 2026-03-01 09:00:02 UTC
      1.3.26 23:59:59,5           | 2.3.26 00:00:01,5
      3/1/2026 11:59:59 PM        | 3/2/2026 12:00:01 AM
      01/03/2026 23:59:59         | 02/03/2026 00:00:01
      31-12-2025 23:59:59         | 01-01-2026 00:00:01
      28-Feb-2026 23:59:59        | 01-Mar-2026 00:00:01
      Feb 28, 2026, 11:59:59 AM   | Feb 28, 2026, 12:00:01 PM
      28. Februar 2026 23:59:59   | 1. März 2026 00:00:01
      DT#2026-03-01-10:00:00      | DT#2026-03-01-10:00:02
      """)
  void theUsualStampsAreTwoSecondsApart(String first, String second) throws IOException {
    assertThat(duration("Time\tTorque [Nm]\n" + first + "\t1\n" + second + "\t1\n")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noon", "10h00", "31.02.2026 10:00:00", "10:75:00"})
  void anUnknownTimeIsOneMessageWithTheKnownOnes(String time) {
    assertThat(refusalOf(() -> Recordings.read("Time;Torque [Nm]\n" + time + ";1\n")))
        .hasLineCount(1)
        .contains("Line 2: \"" + time + "\"", "mm:ss", "01.03.2026");
  }

  @Test
  void aJumpThatDependsOnTheOrderOfDayAndMonthIsRefused() {
    assertThat(refusalOf(() -> duration("t;Torque [Nm]\n1/3/2026 1:00:00;1\n5/3/2026 1:00:00;1\n")))
        .contains("Line 3");
  }

  @Test
  void aColumnOfDatesBelongsToItsTimes() throws IOException {
    assertThat(duration("Date;Time;Torque [Nm]\n1.3.2026;10:00:00;1\n2.3.2026;10:00:01;1\n"))
        .isEqualTo(86_401);
  }

  @Test
  void twoPartsAreMinutesAndSecondsUnlessHoursAreStated() throws IOException {
    String text = Recordings.sample("minutes-seconds.csv");
    String bare = text.replace(" [mm:ss]", "");

    assertThat(duration(text)).isEqualTo(70);
    assertThat(Recordings.read(text).remarks()).isEmpty();
    assertThat(Recordings.remarks(Recordings.read(bare))).contains("minutes and seconds");
    assertThat(duration(bare, "timeUnit", "hh:mm")).isEqualTo(4200);
  }

  @Test
  void theFinerOfTwoTimeColumnsIsUsedAndTheCoarseOneRefused() throws IOException {
    String text = Recordings.sample("whole-second-stamps.csv");
    Trace trace = Recordings.read(text);

    assertThat(trace.timeChannel()).isEqualTo("Time [ms]");
    assertThat(trace.recording().rmsTorque().value()).isCloseTo(10.84, within(0.2));
    assertThat(refusalOf(() -> Recordings.read(text, "timeChannel", "Timestamp")))
        .contains("Line 4", "2026-03-01 10:00:00", "State the sample time");
  }

  @Test
  void aRareRepeatIsPointedOut() throws IOException {
    String text = IntStream.range(0, 200).mapToObj(ms -> ms + ",1\n").collect(Collectors.joining());

    assertThat(Recordings.remarks(Recordings.read("t [ms],Torque [Nm]\n0,1\n0,1\n" + text)))
        .contains("Line 4: three or more samples");
  }

  @Test
  void aBareTIsTheTimeOnlyIfNothingElseIs() throws IOException {
    assertThat(duration("T,Torque [Nm]\n0,1\n3,1\n")).isEqualTo(3);
    assertThat(duration("T,Torque [Nm],Clock [ms]\n40,1,0\n41,1,500\n")).isEqualTo(0.5);
    assertThat(duration("T,t\n4,0\n5,7\n", "torqueChannel", "T", "torqueUnit", "Nm")).isEqualTo(7);
  }

  @Test
  void theOptionsSettleTheTimeOfATableThatNamesNone() throws IOException {
    String text = "Axis X\nTick;Torque [Nm]\n10;1\n30;1\n";

    assertThat(duration(text, "timeChannel", "tick", "timeUnit", "ms"))
        .isCloseTo(0.02, within(1e-12));
    assertThat(duration(text, "sampleTime", "4 ms")).isEqualTo(0.004);
    assertThat(duration("Torque [Nm]\n1\n2\n3\n", "sampleTime", "4 ms")).isEqualTo(0.008);
    assertThat(refusalOf(() -> duration(text, "sampleTime", "0 ms"))).contains("above 0");
    assertThat(refusalOf(() -> duration(text, "sampleTime", "1 s", "timeChannel", "Tick")))
        .contains("not both");
  }

  private static double duration(String text, String... options) throws IOException {
    return Recordings.read(text, options).recording().duration().value();
  }

  @Test
  void aSlashMayStandBeforeTheUnit() throws IOException {
    assertThat(Recordings.read("t / ms;Torque / Nm\n0;1\n500;1\n").recording().duration().value())
        .isEqualTo(0.5);
  }
}
