package io.torsio.documents.recording;

import static io.torsio.documents.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.torsio.i18n.Language;
import io.torsio.services.spi.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples are made up, in each tool's layout, and hold one move. */
class ToolFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plain.csv            | Time [ms]      | speedChannel=Speed
      column-T.csv         | Time [ms]      | speedChannel=Speed
      codesys-shape.csv    | Timestamp [µs] | speedChannel=Speed,torqueUnit=Nm
      tia-shape.csv        | X [ms]         | speedChannel=Speed
      rockwell-shape.csv   | Time           | speedChannel=Speed,torqueUnit=Nm
      sinumerik-shape.xml  | time [s]       | speedChannel=Speed,torqueChannel=Current,torqueConstant=1
      current-only.csv     | time [s]       | speedChannel=VL.FB,speedUnit=rps,torqueChannel=IL.FB,torqueConstant=1
      halsampler-shape.txt |                | speedChannel=3,torqueChannel=2,torqueUnit=Nm,sampleTime=10 ms
      halsampler-shape.txt | 1              | speedChannel=3,torqueChannel=2,torqueUnit=Nm,timeChannel=1,timeUnit=10 ms
      """)
  void everyToolGivesTheSameMoveAndNamesItsTime(String file, String time, String options)
      throws IOException {
    String text = Recordings.sample(file);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.strip().getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(Charset.forName("UTF-16")),
            packed(text.substring(0, 50), text.substring(50)))) {
      Trace trace = Recordings.read(bytes, Language.ENGLISH, options.split("[,=]", -1));

      assertThat(trace.timeChannel()).isEqualTo(time);
      assertThat(trace.recording().samples()).isEqualTo(8);
      assertThat(trace.recording().duration().value()).isCloseTo(0.07, within(1e-12));
      assertThat(trace.recording().peakTorque().value()).isEqualTo(7.5);
      // (1.5² + 6² + 6² + 1² + 7.5² + 7²)/7 = 180.5/7
      assertThat(trace.recording().rmsTorque().value())
          .isCloseTo(Math.sqrt(180.5 / 7), within(1e-9));
      assertThat(trace.recording().speed().orElseThrow().value()).isCloseTo(3000, within(1e-9));
      assertThat(Recordings.remarks(trace)).doesNotContain("cut off");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      plain.csv            | 60,-7        | torqueUnit=Nm
      plain.csv            | 60,-7.0,     | torqueUnit=Nm
      codesys-shape.csv    | ; 60000; -7. | torqueUnit=Nm
      rockwell-shape.csv   | 10:00:00;06  | torqueUnit=Nm
      sinumerik-shape.xml  | f1="-7.0     | torqueChannel=Current,torqueConstant=1
      halsampler-shape.txt | 6 -7.0       | torqueChannel=2,torqueUnit=Nm,sampleTime=10 ms
      """)
  void aFileThatIsCutOffIsReadUpToThereWithAWarning(String file, String end, String options)
      throws IOException {
    String text = Recordings.sample(file);
    Trace trace =
        Recordings.read(
            text.substring(0, text.indexOf(end) + end.length()), options.split("[,=]", -1));

    assertThat(trace.recording().samples()).isEqualTo(end.endsWith(",") ? 7 : 6);
    assertThat(Recordings.remarks(trace)).contains("is cut off");
  }

  @Test
  void codesysFlagsGiveTheTimeUnitOrItIsAskedFor() throws IOException {
    String text = Recordings.sample("codesys-shape.csv");

    assertThat(
            Recordings.read(text.replace("Flags; 32", "Flags; 17"), "torqueUnit", "Nm")
                .recording()
                .duration()
                .value())
        .isEqualTo(70);
    assertThat(
            refusalOf(
                () -> Recordings.read(text.replace("Flags; 32", "Flags; 1"), "torqueUnit", "Nm")))
        .startsWith("timeUnit: The file does not say");
  }

  @Test
  void aTagsAddressOrIndexIsNoUnit() throws IOException {
    try (TraceFile file = Recordings.open("Sample,X(ms),\"M[%IW112]\",a[1],b[%]\n0,0,1,1,1\n")) {
      assertThat(file.channels()).map(Channel::unit).containsExactly("", "", "%");
    }
  }

  @Test
  void halsamplerNeedsItsSampleTimeAndTellsOfLostSamples() throws IOException {
    String text = "0 1.000000 \noverrun\n7 2.000000 \n";

    assertThat(refusalOf(() -> Recordings.read(text, "torqueChannel", "2", "torqueUnit", "Nm")))
        .startsWith("sampleTime: The file has no time column");
    assertThat(
            Recordings.remarks(
                Recordings.read(
                    text, "torqueChannel", "2", "torqueUnit", "Nm", "sampleTime", "1 ms")))
        .contains("Line 2: \"overrun\"");
  }

  @Test
  void aSinumerikValueStandsUntilItChanges() throws IOException {
    String text =
        """
        <traceSession><dataSignal id="f1" description="Torque" interval="1"/>
        <rec time="0" f1="4"/><rec time="10" f1="0"/></traceSession>""";

    // (16 · 9 + 8 · 1)/10
    assertThat(Recordings.read(text, "torqueUnit", "Nm").recording().rmsTorque().value())
        .isCloseTo(Math.sqrt(15.2), within(1e-9));
  }

  @Test
  void xmlWithAnEntityOrPastALimitIsRefused() throws IOException {
    String text = Recordings.sample("sinumerik-shape.xml");
    for (String bad :
        List.of(
            text.replace("<traceSession", "<!DOCTYPE t [<!ENTITY e \"9\">]><traceSession")
                .replace("-7.500000", "&e;"),
            text.replace("-7.500000", "&e;"),
            text.replace("-7.500000", "7".repeat(2 << 20)),
            text.replace("</dataFrame>", "</wrong>"),
            text.replace("</dataFrame>", "<a>".repeat(100)))) {
      assertThat(
              refusalOf(
                  () -> Recordings.read(bad, "torqueChannel", "Current", "torqueConstant", "1")))
          .contains("the XML is damaged");
    }
  }

  @Test
  void gzipThatIsCutOffIsRefused() throws IOException {
    byte[] packed = packed(Recordings.sample("plain.csv"));

    assertThat(
            refusalOf(
                () -> Recordings.read(Arrays.copyOf(packed, packed.length - 20), Language.ENGLISH)))
        .contains("gzip file is damaged");
  }

  private static byte[] packed(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
