package io.torsio.documents.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.services.spi.Trace;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
  @ParameterizedTest
  @ValueSource(strings = {"NaN", "nan", "-nan(ind)", "1.#QNAN", "#N/A"})
  void aMissingValueIsAGapThatIsCountedAndLeftOutOfTheRms(String missing) throws IOException {
    Trace trace =
        Recordings.read(
            "t [s],Torque [Nm]\n0,?\n1,3\n2,3\n3,?\n4,?\n5,4\n6,4\n".replace("?", missing));

    assertThat(trace.recording().rmsTorque().value())
        .isCloseTo(Math.sqrt((9 + 16) / 2.0), within(1e-9));
    assertThat(trace.recording().samples()).isEqualTo(4);
    assertThat(Recordings.remarks(trace)).contains("(3, the first in line 2)", "lasting 3 s");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30, 150})
  void aHoleInEvenSamplesIsAGapWhereverItIs(int before) throws IOException {
    Trace trace =
        Recordings.read(
            samples(
                200,
                i ->
                    (i < before ? i : i + 10_000)
                        + ","
                        + (i == before - 1 || i == before ? 0 : 5)));

    assertThat(trace.recording().rmsTorque().value()).isBetween(4.9, 5.0);
    assertThat(Recordings.remarks(trace)).contains("1 in all", "before line " + (before + 2));
  }

  /** Three runs of 5 Nm start at 0, 10 and 20 s, and a lone sample of 0 Nm stands at 5 s. */
  @Test
  void aLoneSampleBetweenTwoHolesHidesNeitherThemNorALaterOne() throws IOException {
    Trace trace =
        Recordings.read(samples(300, i -> i == 100 ? "5000,0" : i / 100 * 10_000 + i % 100 + ",5"));

    assertThat(trace.recording().rmsTorque().value()).isCloseTo(5, within(1e-9));
    assertThat(Recordings.remarks(trace)).contains("3 in all");
  }

  /** 1 Nm for 0.1 s, a step from 1 to 5 Nm that takes 0.1 s, and then 5 Nm for 9.8 s. */
  @Test
  void samplingThatSlowsDownHasNoGaps() throws IOException {
    Trace trace = Recordings.read(samples(200, i -> i <= 100 ? i + ",1" : 100 * (i - 99) + ",5"));

    assertThat(trace.recording().rmsTorque().value())
        .isCloseTo(Math.sqrt((0.1 + 0.1 * (1 + 25) / 2 + 25 * 9.8) / 10), within(1e-9));
    assertThat(trace.remarks()).isEmpty();
  }

  @Test
  void theDwellOfAWrittenCycleAndASlowerChannelHaveNoGaps() throws IOException {
    Trace written = Recordings.read("t [s],Torque [Nm]\n0,2\n0.1,2\n0.2,2\n0.3,2\n9,2\n");
    Trace slower = Recordings.read(samples(100, i -> i + "," + (i % 4 == 0 ? "3" : "NaN")));

    assertThat(written.remarks()).isEmpty();
    assertThat(slower.recording().rmsTorque().value()).isCloseTo(3, within(1e-9));
    assertThat(Recordings.remarks(slower)).doesNotContain("lasting");
  }

  private static String samples(int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "t [ms],Torque [Nm]\n", "\n"));
  }
}
