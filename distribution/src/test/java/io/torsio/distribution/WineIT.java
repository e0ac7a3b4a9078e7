package io.torsio.distribution;

import static io.torsio.distribution.Installation.ANSWER;
import static org.assertj.core.api.Assertions.assertThat;

import io.torsio.distribution.Installation.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Windows archive under Wine, in a Windows of its own that has no Java. It is reached through a
 * folder whose name has spaces, brackets, an ampersand and an umlaut.
 */
@EnabledIfSystemProperty(named = "wine", matches = ".+", disabledReason = "It needs -Pwine.")
class WineIT extends DeskTrials {
  private static final String FOLDER = "Müller & Co (x86)";

  /** Wine reads its arguments by LC_CTYPE. Windows has no LANG, and Wine would pass it on. */
  private static final String WINE =
      "env -u LANG -u JAVA_HOME LC_CTYPE=C.UTF-8 WINEDEBUG=-all"
          + " WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' ";

  @BeforeAll
  void install(@TempDir Path folder) throws Exception {
    unpack("wine", folder);
    Files.writeString(torsio.work().resolve("browser.cmd"), "@echo %~1>" + OPENED + "\r\n");
    Files.writeString(torsio.work().resolve("typed.cmd"), "@\"%SCRIPT%\" %*\r\n");
    // Without -p, Wine's services would stop and start again between two commands. The work is on
    // a drive of its own, since Z: is the host's root and has a dev folder that Windows has not.
    String setUp =
        """
        set -e
        mkdir "$HOME/.wine"
        %1$s wineserver -p120
        %1$s wine wineboot --init
        ln -s "${PWD%%/*}" "$HOME/.wine/dosdevices/w:"
        ln -s '%2$s' "$HOME/.wine/drive_c/%3$s"
        %1$s wine reg add 'HKCR\\http\\shell\\open\\command' /ve /d 'cmd /c browser.cmd %%1' /f
        %1$s wine reg delete 'HKCR\\http\\shell\\open\\ddeexec' /f || true
        """;
    Run run = torsio.run(setUp.formatted(WINE, torsio.home(), FOLDER));
    assertThat(run.exit()).as("Wine starts: %s", run.err()).isZero();
  }

  /** Ends the processes of this Windows alone, which is in the test's own HOME. */
  @AfterAll
  void shutDown() throws Exception {
    torsio.run(WINE + "wineserver -k; " + WINE + "wineserver -w");
  }

  @Override
  String launcher() {
    return cmd("JAVA_HOME='C:\\no java'", "C:\\" + FOLDER + "\\bin\\torsio.cmd");
  }

  @Override
  String starter() {
    return cmd("", "C:\\" + FOLDER + "\\Torsio.cmd");
  }

  @Test
  void aDoubleClickWithinTheArchiveAsksToUnpackIt() throws Exception {
    Path alone = Files.createDirectory(torsio.work().resolve("alone"));
    Files.copy(torsio.home().resolve("Torsio.cmd"), alone.resolve("Torsio.cmd"));

    Run run = torsio.run(cmd("", "alone\\Torsio.cmd"));

    assertThat(run.err()).contains("Unpack", "Entpacken", "Estrarre");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void afterAFailedStartTheWindowStaysOpen() throws Exception {
    Run run = torsio.run("JAVA_OPTS=-Xmx1k " + starter());

    assertThat(run.err()).contains("Java could not start");
    assertThat(run.out()).contains("Press any key");
  }

  @Test
  void thePlainArchiveRunsOnTheUsersJavaOrSaysThatThereIsNone(@TempDir Path folder)
      throws Exception {
    String plain = onDriveZ(Installation.in(folder).home().resolve("bin/torsio.cmd"));
    String javaHome = "JAVA_HOME='" + onDriveZ(torsio.home().resolve("runtime")) + "'";

    Run with = torsio.run(cmd(javaHome, plain) + SELECT);
    Run without = torsio.run(cmd("", plain) + SELECT);

    assertThat(with.out()).as(with.err()).contains(ANSWER);
    assertThat(without.err()).contains("Java 17 or later is needed");
    assertThat(without.exit()).isEqualTo(3);
  }

  /** As if typed: "cmd /c" drops a first word's quotes, and Wine's "call" makes any failure 1. */
  private static String cmd(String variables, String script) {
    return WINE + variables + " SCRIPT='" + script + "' wine cmd /c typed.cmd";
  }

  private static String onDriveZ(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }
}
