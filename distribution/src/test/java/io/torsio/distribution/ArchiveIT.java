package io.torsio.distribution;

import static io.torsio.distribution.Installation.ANSWER;
import static io.torsio.distribution.Installation.SELECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.torsio.distribution.Installation.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static Installation torsio;
  private static List<Path> unpacked;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    torsio = Installation.in(folder);
    unpacked = torsio.files();
  }

  /** Permissions do not stop root, who often runs builds. */
  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws IOException {
    assertThat(torsio.files()).isEqualTo(unpacked);
  }

  @Test
  void itSelectsWithoutLoadingWhatOnlyOtherCommandsNeed() throws Exception {
    Run run = torsio.run("JAVA_OPTS=-Xlog:class+load:file=classes.log " + SELECT);

    assertThat(run.out()).contains(ANSWER);
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
    assertThat(Files.readAllLines(torsio.work().resolve("classes.log")))
        .anyMatch(line -> line.contains(" io.torsio.selection.Selector "))
        .noneMatch(
            line ->
                line.matches(
                    ".* (org.apache.pdfbox|com.openhtmltopdf|org.dhatim|ch.qos.logback)\\..*"))
        .noneMatch(line -> line.contains(" org.eclipse.jetty.server.Server "));
  }

  /** The bellows of size 20 carry 15 Nm and the service factor is 2; nothing carries 5000 Nm. */
  @Test
  void itTakesATableThroughAWorkbook() throws Exception {
    Files.writeString(
        torsio.work().resolve("my axes.csv"),
        "name,peakTorque,motorShaft,loadShaft\nX,7.16,19,12\nY,5000,19,12\n");

    Run run = torsio.run("./torsio batch 'my axes.csv' -o result.xlsx; ./torsio batch result.xlsx");

    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("name,"),
            row -> assertThat(row).startsWith("X,").contains(",ok,", ANSWER),
            row -> assertThat(row).startsWith("Y,").contains(",none,"));
  }

  @Test
  void itWritesACalculationSheetWithoutTheMachinesFonts() throws Exception {
    Run run =
        torsio.run(
            "JAVA_OPTS='-Xlog:class+load:file=pdf.log -Duser.home='$HOME "
                + SELECT.replace("select", "report")
                + " -o sheet.pdf");

    assertThat(torsio.scratch().resolve(".pdfbox.cache")).doesNotExist();
    assertThat(Files.readAllLines(torsio.work().resolve("pdf.log")))
        .anyMatch(line -> line.contains(".PDType0Font "))
        .noneMatch(line -> line.contains(".FontFileFinder "));

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContainIgnoringCase("warn");
    try (PDDocument sheet = Loader.loadPDF(torsio.work().resolve("sheet.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(sheet).replace('\u00a0', ' ')).contains(ANSWER);
    }
  }

  @Test
  void bashCompletesCommandsAndFlags() throws Exception {
    Files.copy(
        torsio.home().resolve("completion/torsio.bash"), torsio.work().resolve("torsio.bash"));
    String complete =
        "bash -c '. ./torsio.bash; COMP_WORDS=(%s); COMP_CWORD=%d; COMP_LINE=${COMP_WORDS[*]}; _complete_torsio 2>/dev/null; echo \"${COMPREPLY[*]}\"'";

    assertThat(torsio.run(complete.formatted("torsio sel", 1)).out()).isEqualTo("select\n");
    assertThat(torsio.run(complete.formatted("torsio select --peak-t", 2)).out())
        .isEqualTo("--peak-torque\n");
    assertThat(torsio.run(complete.formatted("torsio select --rank st", 3)).out())
        .isEqualTo("stiffness\n");
    assertThat(torsio.run(complete.formatted("torsio serve --po", 2)).out()).isEqualTo("--port\n");
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(torsio.home().resolve("bin/torsio.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void everyForeignJarIsListedWithALicenceWhoseTextIsThere() throws IOException {
    Path licences = torsio.home().resolve("licences");
    List<String> listed = Files.readAllLines(licences.resolve("THIRD-PARTY.txt"));
    List<String> jars =
        unpacked.stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(".jar"))
            .filter(
                name ->
                    !name.matches(
                        "(app-.*|documents-.*|families-.*|distribution|catalog-model|motor-catalog|selection-core|order-codes|i18n)-[0-9].*"))
            .toList();

    assertThat(jars)
        .isNotEmpty()
        .allSatisfy(
            jar ->
                assertThat(listed)
                    .filteredOn(
                        line ->
                            line.replaceFirst(
                                    ".*\\([\\w.-]+:([\\w.-]+):([\\w.-]+) - .*", "$1-$2.jar")
                                .equals(jar))
                    .singleElement()
                    .matches(
                        line ->
                            line.contains("(Public Domain)")
                                || Files.exists(
                                    licences.resolve(
                                        line.replaceFirst(
                                            "\\s*\\((.*?)(-only|-or-later)?\\).*", "$1.txt")))));
  }

  @Test
  void itHoldsTheTwoFacesOfTheSheetWithTheirLicence() throws IOException {
    List<String> faces = new ArrayList<>();
    for (Path file : unpacked) {
      if (file.toString().endsWith(".jar")) {
        try (ZipFile jar = new ZipFile(file.toFile())) {
          jar.stream()
              .map(entry -> entry.getName().replaceFirst(".*/", ""))
              .filter(name -> name.startsWith("DejaVu"))
              .forEach(faces::add);
        }
      }
    }

    assertThat(faces)
        .containsExactlyInAnyOrder("DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf");
    assertThat(torsio.home().resolve("licences/dejavu/LICENSE")).content().contains("Bitstream");
    assertThat(torsio.home().resolve("licences/THIRD-PARTY.txt"))
        .content()
        .doesNotContain("jasperreports");
  }

  @Test
  void itsBillOfMaterialsListsExactlyItsJars() throws IOException {
    assumeFalse(
        "offline=true".equals(System.getProperty("maven.mode")),
        "CycloneDX writes none when Maven is offline");
    JsonNode bill =
        new ObjectMapper().readTree(torsio.home().resolve("licences/torsio.cdx.json").toFile());

    assertThat(bill.get("bomFormat").asText()).isEqualTo("CycloneDX");
    assertThat(
            Stream.concat(
                    bill.get("components").valueStream(), Stream.of(bill.at("/metadata/component")))
                .map(jar -> jar.get("name").asText() + "-" + jar.get("version").asText() + ".jar"))
        .containsExactlyInAnyOrder(torsio.home().resolve("lib").toFile().list());
  }
}
