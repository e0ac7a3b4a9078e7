package io.torsio.distribution;

import static io.torsio.distribution.Installation.ANSWER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.distribution.Installation.Run;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;

/** What an archive with its own runtime must do on every system, with no other Java in reach. */
@TestInstance(Lifecycle.PER_CLASS)
abstract class DeskTrials {
  static final String SELECT = Installation.SELECT.replace("./torsio ", " ");

  /** Where the stand-in for a browser writes the address that it was given. */
  static final String OPENED = "opened.txt";

  private Path archive;
  Installation torsio;

  /** The shell's words that start the command line. */
  abstract String launcher();

  /** The shell's words for a double click. */
  abstract String starter();

  /** What the Maven profile of this name has packed: its {@code archive} and its {@code jdk}. */
  static Path packed(String profile, String key) throws IOException {
    Properties packed = new Properties();
    try (InputStream in = Files.newInputStream(Path.of(System.getProperty(profile)))) {
      packed.load(in);
    }
    return Path.of(packed.getProperty(key));
  }

  void unpack(String profile, Path folder) throws IOException {
    archive = packed(profile, "archive");
    torsio = Installation.of(archive, folder);
  }

  @Test
  void itIsUnderSixtyMegabytes() throws IOException {
    assertThat(Files.size(archive)).isLessThan(60_000_000);
  }

  @Test
  void noTwoNamesDifferOnlyInCase() throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().toLowerCase(Locale.ROOT)))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theRuntimeComesWithItsLicence() {
    assertThat(torsio.home().resolve("licences/RUNTIME.txt"))
        .content()
        .contains("runtime/legal/")
        .doesNotContain("@");
    assertThat(torsio.home().resolve("runtime/legal/java.base/LICENSE"))
        .content()
        .contains("GNU General Public License", "\"CLASSPATH\" EXCEPTION");
  }

  /** A misread "kg·cm²" would be refused, with status 2. */
  @Test
  void itUnderstandsUnitSignsAndSpeaksTheSystemsLanguage() throws Exception {
    Run run = torsio.run("JAVA_OPTS=-Duser.language=de LANG=de_DE.UTF-8 " + launcher() + SELECT);

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains(ANSWER, "Drehmoment");
    assertThat(run.exit()).isZero();
  }

  @Test
  void itsStatusTellsNoneSuitableFromBadInputAndFromAFailedStart() throws Exception {
    Run none = torsio.run(starter() + " select --peak-torque '5000 Nm'");
    Run bad = torsio.run(launcher() + " --lang it select --peak-torque molto");
    Run failed = torsio.run("JAVA_OPTS=-Xmx1k " + launcher() + SELECT);

    assertThat(List.of(none.exit(), bad.exit(), failed.exit())).containsExactly(1, 2, 3);
    assertThat(none.err()).isEmpty();
    assertThat(bad.err()).containsIgnoringCase("errore").contains("--peak-torque", "molto");
    assertThat(failed.err()).contains("Java could not start");
  }

  /** On no system is this code page in the runtime's base module. */
  @Test
  void itTakesATableInAForeignCodePageThroughAWorkbook() throws Exception {
    Files.writeString(
        torsio.work().resolve("my axes.csv"),
        "name,peakTorque,motorShaft,loadShaft\r\nČelní,7.16,19,12\r\nY,5000,19,12\r\n",
        Charset.forName("x-MacCentralEurope"));

    Run written =
        torsio.run(
            launcher() + " batch 'my axes.csv' --encoding x-MacCentralEurope -o 'my result.xlsx'");
    Run read = torsio.run(launcher() + " batch 'my result.xlsx'");

    assertThat(written.exit()).as(written.err()).isEqualTo(1);
    assertThat(read.out().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("name,"),
            row -> assertThat(row).startsWith("Čelní,").contains(",ok,", ANSWER),
            row -> assertThat(row).startsWith("Y,").contains(",none,"));
  }

  @Test
  void itWritesACalculationSheet() throws Exception {
    Run run = torsio.run(launcher() + SELECT.replace("select", "report") + " -o 'my sheet.pdf'");

    assertThat(run.exit()).as(run.err()).isZero();
    try (PDDocument sheet = Loader.loadPDF(torsio.work().resolve("my sheet.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(sheet).replace('\u00a0', ' '))
          .contains(ANSWER, "kg·cm²");
    }
  }

  @Test
  void itServesTheApi() throws Exception {
    Process server = start(launcher() + " serve --port 0");
    try {
      URI address = ServeIT.addressOf(server.inputReader(UTF_8));
      HttpRequest.Builder selection =
          HttpRequest.newBuilder(address.resolve("/api/v1/selections"))
              .header("Content-Type", "application/json")
              .POST(BodyPublishers.ofString(ServeIT.AXIS));

      assertThat(ServeIT.send(selection).body()).contains(ANSWER);
      assertThat(get(address.resolve("/metrics"))).contains("jvm_memory_used_bytes");
    } finally {
      stop(server);
    }
  }

  @Test
  void aDoubleClickOpensThePageAndClosingTheWindowEndsIt() throws Exception {
    Path shown = torsio.work().resolve("window.txt");
    Process window = start(starter() + " >window.txt 2>&1");
    try {
      URI page = URI.create(awaitText(torsio.work().resolve(OPENED), "/").strip());

      assertThat(page).hasHost("127.0.0.1");
      assertThat(get(page)).contains("<form", "peakTorque");

      window.destroyForcibly();
      for (int i = 0; i < 1200 && listens(page); i++) {
        Thread.sleep(100);
      }
      assertThat(listens(page)).isFalse();
      assertThat(shown)
          .content()
          .contains(page.toString(), "close this window")
          .doesNotContain("GET /", "No browser");
    } finally {
      stop(window);
    }
  }

  /** The file's text, once it holds this part. */
  static String awaitText(Path file, String part) throws Exception {
    for (int i = 0; i < 1200; i++) {
      if (Files.exists(file) && Files.readString(file).contains(part)) {
        return Files.readString(file);
      }
      Thread.sleep(100);
    }
    throw new AssertionError(file + " never held " + part);
  }

  private static boolean listens(URI page) {
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  Process start(String line) throws IOException {
    return torsio.shell("exec " + line).redirectErrorStream(true).start();
  }

  static String get(URI address) throws Exception {
    return ServeIT.send(HttpRequest.newBuilder(address)).body();
  }

  static void stop(Process process) throws InterruptedException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor(2, TimeUnit.MINUTES);
  }
}
