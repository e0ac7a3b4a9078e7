package io.torsio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of motors and recordings as people have saved them. */
class SavedTablesTest {
  @TempDir Path folder;

  @Test
  void aMotorTableIsReadWithTheSettingsOfAList() throws IOException {
    Path table =
        Files.write(
            folder.resolve("m.csv"),
            "Motory\n\nNázev;Řada;Mk [Ncm]\nQX 310;QX;980\n".getBytes("windows-1250"));

    Run run =
        Run.of(
            "select --motor QX310 --format json --motors {} --motors-encoding windows-1250 --motors-map Název=type --motors-map Mk=peakTorque",
            table);

    assertThat(peakOf(run)).isCloseTo(9.8, within(1e-9));
  }

  @Test
  void theSheetWithTheMotorsIsFoundOrNamed() throws IOException {
    Path table = resource("second-sheet.xlsx");

    assertThat(peakOf(Run.of("select --motor SM86 --format json --motors {}", table)))
        .isEqualTo(6.5);
    assertThat(Run.of("select --motor SM86 --motors {} --motors-sheet Nowhere", table).err())
        .contains("Nowhere", "Chart");
  }

  @Test
  void aStallTorqueOfManyTimesTheRatedOneIsThePeak() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("m.csv"), "Type,Rated torque [Nm],Stall torque [Nm]\nDC 1,0.21,2.3\n");

    assertThat(peakOf(Run.of("select --motor DC1 --format json --motors {}", table)))
        .isEqualTo(2.3);
  }

  /** Torsio would assume 3.5 · 2 Nm = 7 Nm. */
  @Test
  void aColumnThatMayHoldAHigherPeakMustBeMappedOrDismissed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("m.csv"),
            "Type,Rated torque [Nm],Detent [Nm],Tp [Nm]\nA1,2,0.1,9.4\nA2,2,0.1,9.9\n");
    String command = "select --motor A1 --format json --motors {}";

    assertThat(Run.of(command, table).err())
        .containsOnlyOnce("Tp [Nm]=peakTorque")
        .doesNotContain("Detent [Nm]=peakTorque");
    assertThat(peakOf(Run.of(command + " --motors-map Tp=peakTorque", table))).isEqualTo(9.4);
    assertThat(peakOf(Run.of(command + " --motors-map Tp=", table))).isEqualTo(7);
  }

  @Test
  void theTypeIsFoundBehindAVendorAndARowMayBeRepeated() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("m.csv"),
            "Vendor,Order code,Cont. stall torque [Nm],Peak stall torque [Nm]\n"
                + "Acme,AX-1,2,8.5\n".repeat(2));

    assertThat(peakOf(Run.of("select --motor AX-1 --format json --motors {}", table)))
        .isEqualTo(8.5);
  }

  @Test
  void aRecordingsOtherSheetsAreNamed() throws IOException {
    Path runs = resource("runs-on-sheets.xlsx");

    Run named =
        Run.of("trace {} --torque-channel Torque --sheet \"Full load\" --format json", runs);

    assertThat(Run.of("trace {} --torque-channel Torque", runs).err())
        .contains("Half load, Full load", "--sheet");
    assertThat(named.json().get("peakTorque").asDouble()).isEqualTo(11.6);
    assertThat(named.err()).isEmpty();
  }

  @Test
  void aNumberBesideARecordingsHeaderIsNoChannel() throws IOException {
    JsonNode duty =
        Run.of("trace {} --torque-channel Torque --format json", resource("number-in-header.xlsx"))
            .json();

    assertThat(duty.get("peakTorque").asDouble()).isEqualTo(6.4);
    assertThat(duty.get("unreadChannels")).isEmpty();
  }

  /** 250 mm/s on a lead of 10 mm is 1500 rpm, and the motor turns twice as fast. */
  @Test
  void aFeedNeedsTheLeadAndASpeedThatIsNotReadIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("r.csv"), "t [s],Feed [mm/s],n [rpm],T [Nm]\n0,0,0,3\n1,250,3000,3\n");
    String feed = "trace {} --torque-channel T --speed-channel Feed --format json";

    assertThat(Run.of(feed, file).err()).contains("--lead");
    assertThat(Run.of(feed + " --lead 10 --gear-ratio 2", file).json().get("speed").asDouble())
        .isCloseTo(3000, within(1e-6));
    assertThat(Run.of("select --trace {} --torque-channel T --format json", file).out())
        .contains("not read: n [rpm]");
  }

  @Test
  void aWarningAboutAColumnDoesNotStandOnASheet() throws IOException {
    Path axes = Files.writeString(folder.resolve("a.csv"), "Axis,Peak torque,Raidal\nX,7,0.1\n");

    Run run = Run.of("batch {} --reports {}", axes, folder.resolve("sheets"));

    assertThat(run.out()).contains("looks like radial");
    try (Stream<Path> sheets = Files.list(folder.resolve("sheets"));
        PDDocument sheet = Loader.loadPDF(sheets.findFirst().orElseThrow().toFile())) {
      assertThat(new PDFTextStripper().getText(sheet)).contains("GSP 20").doesNotContain("Raidal");
    }
  }

  private static double peakOf(Run run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return Streams.stream(run.json().get("derived"))
        .filter(each -> each.get("field").asText().equals("peakTorque"))
        .findFirst()
        .orElseThrow()
        .get("value")
        .asDouble();
  }

  private Path resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }
}
